package org.mes.solver.system;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.mes.api.carrier.Table;
import org.mes.api.model.Change;
import org.mes.api.schema.Field;
import org.mes.solver.fields.CommonFields;
import org.mes.solver.lazy.Lazy;
import org.mes.solver.topology.LoopLinks;
import org.mes.solver.topology.Removal;

/** Turns changes of a case into new values of fixed variables, where that is all they amount to. */
public final class Shortcuts {
    private static final String IN_SERVICE = Change.outage("").field();

    private final EquationSystem system;

    /** The steps of a series change the same quantities in the same order, so each is looked up once. */
    private String[] elements = new String[0];

    private Field[] fields = new Field[0];
    private int[] variables = new int[0];
    private final Lazy<LoopLinks> loopLinks;

    public Shortcuts(EquationSystem system) {
        this.system = system;
        loopLinks = new Lazy<>(() -> new LoopLinks(system.source()));
    }

    /** Writes the changes into the variables; empty if any needs the case assembled anew. */
    public Optional<Removal> apply(List<Change> changes, double[] x) {
        if (elements.length < changes.size()) {
            elements = Arrays.copyOf(elements, changes.size());
            fields = Arrays.copyOf(fields, changes.size());
            variables = Arrays.copyOf(variables, changes.size());
        }
        Set<String> outages = new HashSet<>();
        int position = 0;
        for (Change change : changes) {
            boolean applied =
                    change.field().equals(IN_SERVICE) ? setService(change, outages) : setQuantity(change, position, x);
            if (!applied) {
                return Optional.empty();
            }
            position++;
        }
        if (outages.isEmpty()) {
            return Optional.of(Removal.NONE);
        }
        return outages.stream().anyMatch(element -> system.serviceSwitch(element) >= 0)
                ? loopLinks.get().removal(outages).filter(removal -> keepsReferences(removal) && switchOut(removal, x))
                : Optional.empty();
    }

    private boolean setQuantity(Change change, int position, double[] x) {
        if (!Objects.equals(elements[position], change.element())
                || !fields[position].name().equals(change.field())) {
            Cell cell = system.find(change.element(), change.field());
            int variable = cell == null ? -1 : cell.binding().given().at(cell.row());
            if (cell == null || variable < 0 || !system.isFixed(variable)) {
                // A price plays no part in a load flow.
                return cell == null
                        && change.field().startsWith(CommonFields.PRICE_PREFIX)
                        && change.value() instanceof Double
                        && system.takesPart(change.element());
            }
            elements[position] = change.element();
            fields[position] = cell.binding().field();
            variables[position] = variable;
        }
        if (change.value() instanceof Double value && fields[position].allows(value)) {
            x[variables[position]] = value;
            return true;
        }
        return false;
    }

    private boolean setService(Change change, Set<String> outages) {
        if (change.value().equals(false)) {
            outages.add(change.element());
            return true;
        }
        return change.value().equals(true) && !outages.contains(change.element()) && system.takesPart(change.element());
    }

    private boolean keepsReferences(Removal removal) {
        return system.references().stream()
                .allMatch(reference ->
                        removal
                                .cutOff(system.source()
                                        .sections()
                                        .get(reference.section())
                                        .nodes())
                                .stream()
                                .noneMatch(node ->
                                        system.isPinned(reference.variables().at(node))));
    }

    /** What lies in a part that is cut off needs no switch. */
    private boolean switchOut(Removal removal, double[] x) {
        for (Place place : system.places) {
            Table table = place.table();
            if (table == null) {
                break;
            }
            BitSet off = removal.off(table);
            for (int row = off.nextSetBit(0); row >= 0; row = off.nextSetBit(row + 1)) {
                int variable = place.serviceSwitch(row);
                if (variable >= 0) {
                    x[variable] = 0;
                } else if (!removal.cutOff(table).get(row)) {
                    return false;
                }
            }
        }
        return true;
    }
}
