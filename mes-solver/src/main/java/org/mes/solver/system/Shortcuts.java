package org.mes.solver.system;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.mes.api.carrier.Table;
import org.mes.api.model.Change;
import org.mes.api.schema.ElementType;

/** Turns changes of a case into new values of fixed variables, where that is all they amount to. */
public final class Shortcuts {
    private final EquationSystem system;

    public Shortcuts(EquationSystem system) {
        this.system = system;
    }

    /** The new value per variable; empty if any change needs the case assembled anew. */
    public Optional<Map<Integer, Double>> fixedValues(List<Change> changes) {
        Map<Integer, Double> values = new HashMap<>();
        Set<String> outages = new HashSet<>();
        for (Change change : changes) {
            Cell cell = system.find(change.element(), change.field());
            int variable = cell == null ? -1 : cell.binding().given().at(cell.row());
            if (cell != null
                    && variable >= 0
                    && system.isFixed(variable)
                    && change.value() instanceof Double value
                    && cell.binding().field().allows(value)) {
                values.put(variable, value);
            } else if (change.equals(Change.outage(change.element())) && system.serviceSwitch(change.element()) >= 0) {
                values.put(system.serviceSwitch(change.element()), 0.0);
                outages.add(change.element());
            } else {
                return Optional.empty();
            }
        }
        return outages.isEmpty() || changesNoTopology(outages) ? Optional.of(values) : Optional.empty();
    }

    private boolean changesNoTopology(Set<String> outages) {
        return system.source().units().stream()
                        .flatMap(unit -> unit.inputs().stream())
                        .noneMatch(input -> outages.contains(input.element()))
                && system.source().sections().stream()
                        .allMatch(section -> islandsWithout(section, outages) == section.islands());
    }

    private static int islandsWithout(org.mes.solver.validate.ValidSection section, Set<String> outages) {
        int[] parent = IntStream.range(0, section.nodes().size()).toArray();
        int islands = parent.length;
        for (Table table : section.tables()) {
            if (table.type().category() == ElementType.Category.LINK) {
                int[] from = table.nodes(ElementType.FROM);
                int[] to = table.nodes(ElementType.TO);
                for (int row = 0; row < table.size(); row++) {
                    int one = root(parent, from[row]);
                    int other = root(parent, to[row]);
                    if (one != other && !outages.contains(table.id(row))) {
                        parent[one] = other;
                        islands--;
                    }
                }
            }
        }
        return islands;
    }

    private static int root(int[] parent, int node) {
        int at = node;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }
}
