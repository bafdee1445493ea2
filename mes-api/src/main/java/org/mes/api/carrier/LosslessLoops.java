package org.mes.api.carrier;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The loops among lossless links, such as open valves or closed switches. Equal potentials leave the flow around such
 * a loop open. So the link that closes it takes, in place of its own equation, that the signed flows around the loop
 * sum to zero: the limit of equal small resistances, in which parallel links share alike.
 */
public final class LosslessLoops {
    private final int[] from;
    private final int[] to;
    private final int[] parentLink;
    private final int[] depth;

    /** Finds the loops of the links that run between these nodes. */
    public LosslessLoops(int nodes, int[] from, int[] to) {
        this.from = from.clone();
        this.to = to.clone();
        parentLink = new int[nodes];
        depth = new int[nodes];
        int[] firstEnd = new int[nodes];
        int[] nextEnd = new int[2 * from.length];
        Arrays.fill(firstEnd, -1);
        Arrays.fill(parentLink, -1);
        for (int end = nextEnd.length - 1; end >= 0; end--) {
            int node = end % 2 == 0 ? from[end / 2] : to[end / 2];
            nextEnd[end] = firstEnd[node];
            firstEnd[node] = end;
        }
        // Breadth first, which keeps the loops short.
        int[] queue = new int[nodes];
        int head = 0;
        int tail = 0;
        for (int root : from) {
            if (depth[root] == 0) {
                depth[root] = 1;
                queue[tail++] = root;
            }
            while (head < tail) {
                int node = queue[head++];
                for (int end = firstEnd[node]; end >= 0; end = nextEnd[end]) {
                    int other = otherEnd(end / 2, node);
                    if (depth[other] == 0) {
                        depth[other] = depth[node] + 1;
                        parentLink[other] = end / 2;
                        queue[tail++] = other;
                    }
                }
            }
        }
    }

    /** Whether a link closes a loop. */
    public boolean closesLoop(int link) {
        return parentLink[from[link]] != link && parentLink[to[link]] != link;
    }

    /** The loop that a link closes, itself first. A link drawn against the loop is given as {@code ~link}. */
    public int[] loop(int link) {
        IntStream.Builder loop = IntStream.builder().add(link);
        int ahead = to[link];
        int behind = from[link];
        while (ahead != behind) {
            if (depth[ahead] >= depth[behind]) {
                int step = parentLink[ahead];
                loop.add(from[step] == ahead ? step : ~step);
                ahead = otherEnd(step, ahead);
            } else {
                int step = parentLink[behind];
                loop.add(to[step] == behind ? step : ~step);
                behind = otherEnd(step, behind);
            }
        }
        return loop.build().toArray();
    }

    private int otherEnd(int link, int node) {
        return from[link] == node ? to[link] : from[link];
    }
}
