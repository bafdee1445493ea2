package org.mes.solver.topology;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mes.api.carrier.Table;
import org.mes.solver.checked.ValidCase;
import org.mes.solver.checked.ValidSection;
import org.mes.solver.lists.Lists;

/** Finds once which links of a case lie on a loop, so that taking one of them out needs no search for what it cuts off. */
public final class LoopLinks {
    private record Link(Table table, int row) {}

    private final ValidCase source;
    private final Map<String, Link> links = new HashMap<>();

    public LoopLinks(ValidCase source) {
        this.source = source;
        for (ValidSection valid : source.sections()) {
            SectionTopology section = new SectionTopology(valid);
            section.findParts();
            // A part that runs without a source, as a closed circuit does, may need its very loop.
            if (section.partsWithoutSource().isEmpty()) {
                add(section);
            }
        }
        source.units().forEach(unit -> unit.needs().forEach(links::remove));
        source.units().forEach(unit -> unit.inputs().forEach(input -> links.remove(input.element())));
    }

    private void add(SectionTopology section) {
        List<SectionTopology.Rows> tables = Lists.filter(section.connected(), SectionTopology.Rows::isLink);
        int[] from =
                tables.stream().flatMapToInt(rows -> Arrays.stream(rows.first)).toArray();
        int[] to =
                tables.stream().flatMapToInt(rows -> Arrays.stream(rows.last)).toArray();
        BitSet onLoops = onLoops(section.nodes.first.length, from, to);
        int link = 0;
        for (SectionTopology.Rows rows : tables) {
            for (int row = 0; row < rows.first.length; row++, link++) {
                if (onLoops.get(link) && !section.section.carrier().supplies(rows.table, row)) {
                    links.put(rows.table.id(row), new Link(rows.table, row));
                }
            }
        }
    }

    /** The links that are no bridges, by a depth-first search (Tarjan, 1974). */
    static BitSet onLoops(int nodes, int[] from, int[] to) {
        // The ends at each node as a list. End 2 i + 1 is link i at its from node, and 2 i + 2 at its to node.
        int[] unvisited = new int[nodes];
        int[] next = new int[2 * from.length + 1];
        for (int end = 1; end < next.length; end++) {
            int node = (end % 2 == 1 ? from : to)[(end - 1) / 2];
            next[end] = unvisited[node];
            unvisited[node] = end;
        }
        BitSet onLoops = new BitSet();
        int[] depth = new int[nodes];
        int[] highest = new int[nodes];
        int[] enteredBy = new int[nodes];
        for (int root = 0; root < nodes; root++) {
            if (depth[root] > 0) {
                continue;
            }
            depth[root] = 1;
            enteredBy[root] = -1;
            for (int node = root; node != root || unvisited[root] > 0; ) {
                int end = unvisited[node];
                int link = end == 0 ? enteredBy[node] : (end - 1) / 2;
                int other = from[link] + to[link] - node;
                unvisited[node] = next[end];
                if (end == 0) {
                    onLoops.set(link, highest[node] < depth[node]);
                    highest[other] = Math.min(highest[other], highest[node]);
                    node = other;
                } else if (depth[other] == 0) {
                    depth[other] = depth[node] + 1;
                    highest[other] = depth[other];
                    enteredBy[other] = link;
                    node = other;
                } else if (link != enteredBy[node]) {
                    onLoops.set(link);
                    highest[node] = Math.min(highest[node], depth[other]);
                }
            }
        }
        return onLoops;
    }

    /** Empty if the outages need the case assembled anew. */
    public Optional<Removal> removal(Set<String> outages) {
        Link link = outages.size() == 1 ? links.get(outages.iterator().next()) : null;
        return link == null ? Removal.of(source, outages) : Optional.of(Removal.ofRow(outages, link.table, link.row));
    }
}
