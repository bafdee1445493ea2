package org.mes.solver.jacobian;

import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mes.solver.linear.SparsePattern;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.Place;
import org.mes.solver.topology.Removal;

/**
 * The equations and unknowns of a part that outages have cut off. They stay in the system, so that its ordering and
 * pivots do, but as solved equations apart from the rest, with the derivatives that they had while supplied.
 */
final class HeldPart {
    static final HeldPart NONE = new HeldPart(new BitSet(), new int[0], new double[0]);

    private final BitSet equations;
    private final int[] rows;
    private final int[] entries;
    private final double[] values;

    private HeldPart(BitSet equations, int[] entries, double[] values) {
        this.equations = equations;
        rows = equations.stream().toArray();
        this.entries = entries;
        this.values = values;
    }

    /** Empty unless the part has as many equations as unknowns. The Jacobian must hold the intact state. */
    static Optional<HeldPart> of(EquationSystem system, Jacobian jacobian, Removal removal) {
        IdentityHashMap<Place, BitSet> cutOff = new IdentityHashMap<>();
        system.tablePlaces().forEach((table, place) -> cutOff.put(place, removal.cutOff(table)));
        BitSet equations = system.equations().of(cutOff);
        BitSet variables = system.variables().of(cutOff);
        SparsePattern pattern = jacobian.pattern();
        double[] intact = jacobian.values();
        IntStream.Builder entries = IntStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        int unknowns = 0;
        for (int column = 0; column < pattern.columns(); column++) {
            boolean held = variables.get(jacobian.unknown(column));
            unknowns += held ? 1 : 0;
            for (int entry = pattern.columnStart()[column]; entry < pattern.columnStart()[column + 1]; entry++) {
                boolean heldRow = equations.get(pattern.rowIndex()[entry]);
                if (held || heldRow) {
                    entries.add(entry);
                    values.add(held && heldRow ? intact[entry] : 0);
                }
            }
        }
        return unknowns == equations.cardinality()
                ? Optional.of(new HeldPart(
                        equations, entries.build().toArray(), values.build().toArray()))
                : Optional.empty();
    }

    BitSet equations() {
        return equations;
    }

    void clearResiduals(double[] residuals) {
        for (int row : rows) {
            residuals[row] = 0;
        }
    }

    void setDerivatives(double[] into) {
        for (int i = 0; i < entries.length; i++) {
            into[entries[i]] = values[i];
        }
    }
}
