package org.mes.gas.start;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mes.gas.network.Flows;
import org.mes.gas.network.LinkLaws;

/** The links at each node. */
final class LinkEnds {
    /** One end of a link: the direction is 1 at {@code from} and -1 at {@code to}. */
    record End(
            LinkLaws laws,
            int row,
            int direction,
            int other,
            @Nullable End next) {}

    private final @Nullable End[] ends;

    LinkEnds(int nodes, List<LinkLaws> all) {
        ends = new End[nodes];
        for (LinkLaws laws : all) {
            Flows links = laws.links();
            for (int row = 0; row < links.size; row++) {
                ends[links.from[row]] = new End(laws, row, 1, links.to[row], ends[links.from[row]]);
                ends[links.to[row]] = new End(laws, row, -1, links.from[row], ends[links.to[row]]);
            }
        }
    }

    @Nullable
    End first(int node) {
        return ends[node];
    }

    /** Per node, the fewest links between it and another; -1 in other islands. */
    int[] distancesFrom(int origin) {
        int[] distance = new int[ends.length];
        Arrays.fill(distance, -1);
        int[] queue = new int[ends.length];
        queue[0] = origin;
        distance[origin] = 0;
        for (int done = 0, reached = 1; done < reached; done++) {
            for (End end = ends[queue[done]]; end != null; end = end.next) {
                if (distance[end.other] < 0) {
                    distance[end.other] = distance[queue[done]] + 1;
                    queue[reached++] = end.other;
                }
            }
        }
        return distance;
    }
}
