package org.mes.solver.jacobian;

import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mes.api.carrier.Table;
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

    /** Empty unless the part has as many equations as unknowns. The values are the Jacobian's without outages. */
    static Optional<HeldPart> of(EquationSystem system, Jacobian jacobian, Removal removal, double[] intact) {
        IdentityHashMap<Place, BitSet> cutOff = new IdentityHashMap<>();
        for (Place place : system.places()) {
            Table table = place.table();
            if (table != null) {
                cutOff.put(place, removal.cutOff(table));
            }
        }
        BitSet equations = system.equations().of(cutOff);
        BitSet variables = system.variables().of(cutOff);
        SparsePattern pattern = jacobian.pattern();
        IntStream.Builder entries = IntStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        boolean[] heldRow = new boolean[pattern.rows()];
        equations.stream().forEach(row -> heldRow[row] = true);
        int[] rowIndex = pattern.rowIndex();
        for (int entry = 0; entry < rowIndex.length; entry++) {
            if (heldRow[rowIndex[entry]]) {
                entries.add(entry);
                values.add(0);
            }
        }
        // Later values replace earlier ones.
        int unknowns = 0;
        for (int column = 0; column < pattern.columns(); column++) {
            if (variables.get(jacobian.unknown(column))) {
                unknowns++;
                for (int entry = pattern.columnStart()[column]; entry < pattern.columnStart()[column + 1]; entry++) {
                    entries.add(entry);
                    values.add(heldRow[rowIndex[entry]] ? intact[entry] : 0);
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
