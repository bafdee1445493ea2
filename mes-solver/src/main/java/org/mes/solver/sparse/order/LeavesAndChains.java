package org.mes.solver.sparse.order;

/**
 * Eliminates the vertices with at most two neighbours, which minimum degree would take first too, at a fraction of its
 * cost. Of a tree nothing remains.
 */
final class LeavesAndChains {
    private static final int NONE = -1;

    /** Searching a longer list of neighbours for each of them would take quadratic time. */
    private static final int LONGEST_SEARCH = 32;

    private final int[] lists;
    private final int[] start;
    private final int[] length;
    private final int[] weight;

    /** Per vertex, how many of its neighbours remain. */
    private final int[] left;

    private long lowerEntries;

    /** Changes the graph's lists, and sets the weight of what it eliminates to zero. */
    LeavesAndChains(ColumnGraph graph, int[] weight) {
        this.weight = weight;
        lists = graph.neighbours;
        start = graph.start;
        length = graph.length;
        left = length.clone();
    }

    /** Lists the eliminated vertices in their order, and returns their number. */
    int eliminate(int[] order) {
        int count = 0;
        // Leaves fill nothing, so they all go before any chain.
        for (int most = 1; most <= 2; most++) {
            for (int first = 0; first < left.length; first++) {
                int vertex = first;
                while (vertex != NONE && weight[vertex] > 0 && left[vertex] <= most) {
                    int one = neighbour(vertex, 0, NONE);
                    int other = neighbour(vertex, 1, one);
                    if (other != NONE && Math.max(length[one], length[other]) > LONGEST_SEARCH) {
                        break;
                    }
                    remove(vertex, one, other);
                    order[count++] = vertex;
                    vertex = other != NONE && left[other] < left[one] ? other : one;
                }
            }
        }
        return count;
    }

    long lowerEntries() {
        return lowerEntries;
    }

    private int neighbour(int vertex, int found, int known) {
        if (left[vertex] <= found) {
            return NONE;
        }
        int i = start[vertex];
        while (weight[lists[i]] == 0 || lists[i] == known) {
            i++;
        }
        return lists[i];
    }

    private void remove(int vertex, int one, int other) {
        long columns = weight[vertex];
        weight[vertex] = 0;
        lowerEntries += columns * (columns - 1) / 2;
        if (one != NONE) {
            lowerEntries += columns * (weight[one] + (other == NONE ? 0 : weight[other]));
        }
        if (other != NONE && placeOf(other, one) == NONE) {
            lists[placeOf(vertex, one)] = other;
            lists[placeOf(vertex, other)] = one;
        } else if (one != NONE) {
            left[one]--;
            if (other != NONE) {
                left[other]--;
            }
        }
    }

    private int placeOf(int wanted, int vertex) {
        int i = start[vertex];
        int end = i + length[vertex];
        while (i < end && lists[i] != wanted) {
            i++;
        }
        return i < end ? i : NONE;
    }
}
