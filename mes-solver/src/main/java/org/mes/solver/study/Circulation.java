package org.mes.solver.study;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import org.mes.api.schema.ElementType;
import org.mes.solver.checked.ColumnTable;
import org.mes.solver.checked.ValidSection;

/**
 * Finds the consumers and plants between two nodes through which nothing can circulate. One behind a broken supply pipe
 * is still joined to the network by its return pipe, so the islands do not show it.
 */
final class Circulation {
    private final List<List<Integer>> downstream = new ArrayList<>();
    private final List<List<Integer>> upstream = new ArrayList<>();
    private final List<ColumnTable> exchangers;
    private final BitSet terminals = new BitSet();

    private Circulation(ValidSection section, List<ColumnTable> exchangers) {
        this.exchangers = exchangers;
        for (int node = 0; node < section.nodes().size(); node++) {
            downstream.add(new ArrayList<>());
            upstream.add(new ArrayList<>());
        }
        for (ColumnTable table : section.tables()) {
            if (table.type().category() == ElementType.Category.TERMINAL) {
                Arrays.stream(table.nodes(ElementType.NODE)).forEach(terminals::set);
            } else if (table.type().category() == ElementType.Category.LINK) {
                int[] from = table.nodes(ElementType.FROM);
                int[] to = table.nodes(ElementType.TO);
                for (int row = 0; row < table.size(); row++) {
                    join(from[row], to[row]);
                    if (table.type().exchange() == ElementType.Exchange.NONE) {
                        join(to[row], from[row]);
                    }
                }
            }
        }
    }

    static List<String> stranded(ValidSection section) {
        List<ColumnTable> exchangers = section.tables().stream()
                .filter(table -> table.type().category() == ElementType.Category.LINK
                        && table.type().exchange() != ElementType.Exchange.NONE
                        && table.size() > 0)
                .toList();
        return exchangers.isEmpty() ? List.of() : new Circulation(section, exchangers).stranded();
    }

    private void join(int from, int to) {
        downstream.get(from).add(to);
        upstream.get(to).add(from);
    }

    /** Flow passes a link that lies on a loop through a plant, or on a path from one terminal to another. */
    private List<String> stranded() {
        List<BitSet> circuits = new ArrayList<>(List.of(between(terminals)));
        for (ColumnTable table : exchangers) {
            if (table.type().exchange() == ElementType.Exchange.SUPPLIES) {
                for (int outlet : table.nodes(ElementType.TO)) {
                    if (circuits.stream().noneMatch(circuit -> circuit.get(outlet))) {
                        BitSet start = new BitSet();
                        start.set(outlet);
                        circuits.add(between(start));
                    }
                }
            }
        }
        List<String> stranded = new ArrayList<>();
        for (ColumnTable table : exchangers) {
            for (int row = 0; row < table.size(); row++) {
                int from = table.nodes(ElementType.FROM)[row];
                int to = table.nodes(ElementType.TO)[row];
                if (circuits.stream().noneMatch(circuit -> circuit.get(from) && circuit.get(to))) {
                    stranded.add(table.id(row));
                }
            }
        }
        return stranded;
    }

    private BitSet between(BitSet ends) {
        BitSet nodes = reach(ends, downstream);
        nodes.and(reach(ends, upstream));
        return nodes;
    }

    private static BitSet reach(BitSet start, List<List<Integer>> neighbours) {
        BitSet reached = (BitSet) start.clone();
        Deque<Integer> open = start.stream().boxed().collect(Collectors.toCollection(ArrayDeque::new));
        while (!open.isEmpty()) {
            for (int next : neighbours.get(open.remove())) {
                if (!reached.get(next)) {
                    reached.set(next);
                    open.add(next);
                }
            }
        }
        return reached;
    }
}
