package org.mes.solver.topology;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.mes.api.schema.ElementType;
import org.mes.solver.checked.ValidSection;

/**
 * Finds where a fluid can go round. A consumer behind a broken supply pipe is still joined to the network by its return
 * pipe, so the islands do not show that it is cut off; and a ring with a pump runs although it has no source.
 */
final class Circulation {
    /** @param drives whether it moves the fluid, as a plant or a pump does */
    private record Link(String id, int from, int to, boolean exchanges, boolean drives) {}

    private final List<List<Link>> linksAt = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final BitSet terminals = new BitSet();
    /** Where plants set the direction, consumers and plants let the fluid pass forwards only. */
    private boolean hasPlants;

    private Circulation(SectionTopology topology) {
        for (int node = 0; node < topology.nodes.first.length; node++) {
            linksAt.add(new ArrayList<>());
        }
        for (SectionTopology.Rows rows : topology.connected()) {
            ElementType.Exchange exchange = rows.table.type().exchange();
            boolean supplies = exchange == ElementType.Exchange.SUPPLIES;
            hasPlants |= supplies
                    && (rows.table.size() > 0 || !rows.table.switchedOff().isEmpty());
            for (int row : rows.thatAre(Presence.ACTIVE)) {
                if (!rows.isLink()) {
                    terminals.set(rows.first[row]);
                    continue;
                }
                Link link = new Link(
                        rows.table.id(row),
                        rows.first[row],
                        rows.last[row],
                        exchange != ElementType.Exchange.NONE,
                        supplies || rows.table.type().isCirculator());
                links.add(link);
                linksAt.get(link.from).add(link);
                linksAt.get(link.to).add(link);
            }
        }
    }

    private static boolean hasLinks(ValidSection section, Predicate<ElementType> wanted) {
        return section.tables().stream()
                .anyMatch(table -> table.type().category() == ElementType.Category.LINK
                        && table.size() > 0
                        && wanted.test(table.type()));
    }

    /** The consumers and plants that lie on no loop through a plant or pump, and on no path between terminals. */
    static List<String> stranded(ValidSection section) {
        return hasLinks(section, type -> type.exchange() != ElementType.Exchange.NONE)
                ? new Circulation(new SectionTopology(section)).stranded()
                : List.of();
    }

    private List<String> stranded() {
        List<BitSet> circuits = new ArrayList<>(List.of(between(terminals)));
        for (Link link : links) {
            if (link.drives && circuits.stream().noneMatch(circuit -> circuit.get(link.to))) {
                circuits.add(between(only(link.to)));
            }
        }
        return links.stream()
                .filter(link -> link.exchanges && circuits.stream().noneMatch(circuit -> liesIn(circuit, link)))
                .map(Link::id)
                .toList();
    }

    /** Those of some parts that need no source: no terminals, a fixed pressure, and a pump with a way round. */
    static BitSet closedCircuits(SectionTopology topology, BitSet parts) {
        BitSet closed = new BitSet();
        if (!hasLinks(topology.section, ElementType::isCirculator)) {
            return closed;
        }
        Circulation circulation = new Circulation(topology);
        BitSet candidates = topology.partsWithFixedLevel();
        candidates.and(parts);
        circulation.terminals.stream().map(topology::part).forEach(candidates::clear);
        for (Link pump : circulation.links) {
            int part = topology.part(pump.from);
            if (pump.drives && candidates.get(part) && !closed.get(part) && circulation.hasWayRound(pump)) {
                closed.set(part);
            }
        }
        return closed;
    }

    /** A booster in a meshed supply line has a way round too, but one that passes no consumer. */
    private boolean hasWayRound(Link pump) {
        BitSet downstream = reach(only(pump.to), true, link -> !link.equals(pump));
        if (!downstream.get(pump.from)) {
            return false;
        }
        BitSet circuit = between(only(pump.to));
        List<Link> exchangers = downstream.stream()
                .boxed()
                .flatMap(node -> linksAt.get(node).stream())
                .filter(Link::exchanges)
                .toList();
        return exchangers.isEmpty() || exchangers.stream().anyMatch(link -> liesIn(circuit, link));
    }

    private static boolean liesIn(BitSet circuit, Link link) {
        return circuit.get(link.from) && circuit.get(link.to);
    }

    private static BitSet only(int node) {
        BitSet nodes = new BitSet();
        nodes.set(node);
        return nodes;
    }

    private BitSet between(BitSet ends) {
        BitSet nodes = reach(ends, true, any -> true);
        nodes.and(reach(ends, false, any -> true));
        return nodes;
    }

    private BitSet reach(BitSet start, boolean downstream, Predicate<Link> passable) {
        BitSet reached = (BitSet) start.clone();
        Deque<Integer> open = start.stream().boxed().collect(Collectors.toCollection(ArrayDeque::new));
        while (!open.isEmpty()) {
            int node = open.remove();
            for (Link link : linksAt.get(node)) {
                int next = link.from == node ? link.to : link.from;
                boolean forwards = (link.from == node) == downstream;
                if (!reached.get(next) && (forwards || !link.exchanges || !hasPlants) && passable.test(link)) {
                    reached.set(next);
                    open.add(next);
                }
            }
        }
        return reached;
    }
}
