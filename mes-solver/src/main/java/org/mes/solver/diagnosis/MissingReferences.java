package org.mes.solver.diagnosis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mes.api.model.Problem;
import org.mes.api.model.Suggestion;
import org.mes.api.schema.ElementType;
import org.mes.solver.checked.ColumnTable;
import org.mes.solver.checked.ValidSection;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.topology.Supply;

/** The islands in which no node has a fixed pressure or angle, so that only the differences are known. */
final class MissingReferences {
    private record Island(int section, int index) {}

    private final EquationSystem system;
    private final Map<Island, List<EquationSystem.Reference>> missing = new LinkedHashMap<>();
    private int count;

    MissingReferences(EquationSystem system) {
        this.system = system;
        for (EquationSystem.Reference reference : system.references()) {
            ValidSection section = system.source().sections().get(reference.section());
            BitSet lacking = new BitSet();
            lacking.set(0, section.islands());
            for (int node = 0; node < section.nodes().size() && !lacking.isEmpty(); node++) {
                if (system.isPinned(reference.variables().at(node))) {
                    lacking.clear(section.island(node));
                }
            }
            count += lacking.cardinality();
            for (int island = lacking.nextSetBit(0); island >= 0; island = lacking.nextSetBit(island + 1)) {
                missing.computeIfAbsent(new Island(reference.section(), island), any -> new ArrayList<>())
                        .add(reference);
            }
        }
    }

    int count() {
        return count;
    }

    /** How many of these islands have no terminal. In each, one balance follows from the others for lack of a reference. */
    int closedCircuits() {
        Set<Island> closed = new HashSet<>(missing.keySet());
        for (int index = 0; index < system.source().sections().size() && !closed.isEmpty(); index++) {
            ValidSection section = system.source().sections().get(index);
            for (ColumnTable table : section.tables()) {
                if (table.type().category() == ElementType.Category.TERMINAL) {
                    for (int node : table.firstNodes()) {
                        closed.remove(new Island(index, section.island(node)));
                    }
                }
            }
        }
        return closed.size();
    }

    /** Takes the variables that these errors explain out of a set. */
    void clearFrom(BitSet variables) {
        for (EquationSystem.Reference reference : system.references()) {
            ValidSection section = system.source().sections().get(reference.section());
            for (int node = 0; node < section.nodes().size() && count > 0; node++) {
                Island island = new Island(reference.section(), section.island(node));
                if (missing.getOrDefault(island, List.of()).contains(reference)) {
                    variables.clear(reference.variables().at(node));
                }
            }
        }
    }

    /** One error for each island. */
    List<Problem> problems() {
        if (missing.isEmpty()) {
            return List.of();
        }
        Supply supply = Supply.of(system.source());
        List<int[]> bestNodes = system.source().sections().stream()
                .map(section -> bestNodes(section, supply))
                .toList();
        List<Problem> problems = new ArrayList<>();
        missing.forEach((island, references) -> {
            ValidSection section = system.source().sections().get(island.section);
            String node = section.nodes().id(bestNodes.get(island.section)[island.index]);
            List<String> quantities = references.stream()
                    .map(reference -> reference.quantity().name())
                    .toList();
            String message = "No node of the " + section.carrier().name() + " network around " + node + " has a fixed "
                    + String.join(" or ", quantities) + ", so only the differences are known. Fix the "
                    + Wording.list(quantities) + " of " + node + ", or of another node.";
            problems.add(Problem.error("no-reference", message, List.of(node))
                    .suggesting(quantities.stream()
                            .map(quantity -> new Suggestion(Suggestion.Action.FIX, node, quantity))
                            .toList()));
        });
        return problems;
    }

    /** Per island, the node of a supply that balances it, or else of any supply, or else the first. */
    private static int[] bestNodes(ValidSection section, Supply supply) {
        int[] best = new int[section.islands()];
        int[] merit = new int[best.length];
        for (int node = section.nodes().size() - 1; node >= 0; node--) {
            best[section.island(node)] = node;
        }
        for (ColumnTable table : section.tables()) {
            if (table.type().exchange() == ElementType.Exchange.SUPPLIES) {
                int[] nodes = table.firstNodes();
                for (int row = 0; row < nodes.length; row++) {
                    int own = supply.balances(table.id(row)) ? 2 : 1;
                    int island = section.island(nodes[row]);
                    if (own > merit[island]) {
                        merit[island] = own;
                        best[island] = nodes[row];
                    }
                }
            }
        }
        return best;
    }
}
