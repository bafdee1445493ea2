package org.mes.solver.sparse.order;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The approximate minimum degree ordering (Amestoy, Davis and Duff, 1996). An eliminated variable becomes an
 * <em>element</em>, which stands for the clique of its neighbours; variables with the same neighbours merge into one
 * of greater weight.
 */
final class MinimumDegree {
    private static final int NONE = -1;

    /** For a variable its elements and then its variables; for an element its variables. */
    private int[] lists;

    private int used;
    private final int[] start;
    private final int[] length;
    private final int[] elementCount;

    /** How many columns a variable stands for; zero once merged or eliminated. */
    private final int[] weight;

    /** For a variable a bound on its external degree; for an element the weight of its variables. */
    private final int[] degree;

    /** The weight of an element's variables outside the pivot's clique. */
    private final int[] outside;

    /** The element that absorbed an element, or the variable that a variable joined. */
    private final int[] parent;

    private final int[] seenByPivot;
    private final int[] clique;
    private final long[] signatures;

    /** A hash table of the places in the clique, by signature. */
    private final int[] bySignature;

    private final DegreeQueue queue;

    /** The variables in the order in which they left, so each before its parent. */
    private final int[] departed;

    private int departures;
    private int remainingWeight;
    private long lowerEntries;

    private MinimumDegree(ColumnGraph graph) {
        int size = graph.merged.vertices;
        lists = graph.neighbours;
        start = graph.start;
        length = graph.length;
        weight = new int[size];
        for (int vertex = 0; vertex < size; vertex++) {
            weight[vertex] = graph.merged.weight(vertex);
        }
        used = start[size];
        elementCount = new int[size];
        degree = new int[size];
        outside = new int[size];
        parent = new int[size];
        seenByPivot = new int[size];
        clique = new int[size];
        signatures = new long[size];
        bySignature = new int[tableSize(size)];
        queue = new DegreeQueue(size, graph.merged.columnOfRow.length);
        departed = new int[size];
        Arrays.fill(seenByPivot, NONE);
        Arrays.fill(parent, NONE);
    }

    /** Eliminates a graph's vertices, those of the leading columns first. Uses up its lists. */
    static MinimumDegree of(ColumnGraph graph, BitSet leading) {
        var ordering = new MinimumDegree(graph);
        if (leading.isEmpty()) {
            ordering.eliminateFirst(new LeavesAndChains(graph, ordering.weight));
        }
        ordering.queueVariables();
        for (int vertex = 0; !leading.isEmpty() && vertex < graph.merged.vertices; vertex++) {
            if (leading.get(graph.merged.firstColumn(vertex)) && ordering.weight[vertex] > 0) {
                ordering.queue.remove(vertex, ordering.degree[vertex]);
                ordering.eliminate(vertex);
            }
        }
        while (ordering.remainingWeight > 0) {
            ordering.eliminate(ordering.queue.removeLowest());
        }
        return ordering;
    }

    /** About how many entries L has if the pivots stay on the diagonal. */
    long lowerEntries() {
        return lowerEntries;
    }

    private void eliminateFirst(LeavesAndChains first) {
        departures = first.eliminate(departed);
        lowerEntries = first.lowerEntries();
    }

    private void queueVariables() {
        // Nearly full rows go last unexamined: updating them at every step would take quadratic time.
        double dense = 10 * Math.sqrt(degree.length);
        int last = degree.length;
        for (int variable = 0; variable < degree.length; variable++) {
            if (length[variable] > dense && weight[variable] > 0) {
                departed[--last] = variable;
                weight[variable] = 0;
            }
        }
        for (int variable = 0; variable < degree.length; variable++) {
            if (weight[variable] > 0) {
                for (int i = start[variable]; i < start[variable] + length[variable]; i++) {
                    degree[variable] += weight[lists[i]];
                }
                remainingWeight += weight[variable];
                queue.add(variable, degree[variable]);
            }
        }
    }

    private void eliminate(int pivot) {
        int before = remainingWeight;
        remainingWeight -= weight[pivot];
        weight[pivot] = 0;
        int count = gatherClique(pivot);
        measureElements(pivot, count);
        for (int i = 0; i < count; i++) {
            signatures[i] = update(clique[i], pivot);
        }
        if (count > 1) {
            mergeTwins(count);
        }
        departed[departures++] = pivot;
        if (used + count > lists.length) {
            lists = Arrays.copyOf(lists, 2 * lists.length);
        }
        start[pivot] = used;
        int cliqueWeight = 0;
        for (int i = 0; i < count; i++) {
            if (weight[clique[i]] > 0) {
                cliqueWeight += weight[clique[i]];
                lists[used++] = clique[i];
            }
        }
        for (int i = start[pivot]; i < used; i++) {
            int variable = lists[i];
            degree[variable] = Math.min(degree[variable] + cliqueWeight, remainingWeight) - weight[variable];
            queue.add(variable, degree[variable]);
        }
        length[pivot] = used - start[pivot];
        degree[pivot] = cliqueWeight;
        long pivots = (long) before - remainingWeight;
        lowerEntries += pivots * cliqueWeight + pivots * (pivots - 1) / 2;
    }

    private int gatherClique(int pivot) {
        int count = gather(start[pivot] + elementCount[pivot], start[pivot] + length[pivot], pivot, 0);
        for (int i = start[pivot]; i < start[pivot] + elementCount[pivot]; i++) {
            int element = lists[i];
            if (parent[element] == NONE) {
                count = gather(start[element], start[element] + length[element], pivot, count);
                parent[element] = pivot;
            }
        }
        return count;
    }

    private int gather(int from, int to, int pivot, int gathered) {
        int count = gathered;
        for (int i = from; i < to; i++) {
            int variable = lists[i];
            if (weight[variable] > 0 && seenByPivot[variable] != pivot) {
                seenByPivot[variable] = pivot;
                queue.remove(variable, degree[variable]);
                clique[count++] = variable;
            }
        }
        return count;
    }

    private void measureElements(int pivot, int count) {
        for (int i = 0; i < count; i++) {
            int variable = clique[i];
            for (int k = start[variable]; k < start[variable] + elementCount[variable]; k++) {
                int element = lists[k];
                outside[element] =
                        (seenByPivot[element] == pivot ? outside[element] : degree[element]) - weight[variable];
                seenByPivot[element] = pivot;
            }
        }
    }

    /** Replaces what the pivot's clique covers by the pivot, and returns a fingerprint of the other neighbours. */
    private long update(int variable, int pivot) {
        int[] list = lists;
        int first = start[variable];
        int firstVariable = first + elementCount[variable];
        int kept = first;
        long external = 0;
        long signature = 0;
        for (int i = first; i < firstVariable; i++) {
            int element = list[i];
            if (parent[element] == NONE && outside[element] == 0) {
                parent[element] = pivot;
            } else if (parent[element] == NONE) {
                external += outside[element];
                signature += fingerprint(element);
                list[kept++] = element;
            }
        }
        int afterElements = kept;
        for (int i = firstVariable; i < first + length[variable]; i++) {
            int other = list[i];
            if (weight[other] > 0 && seenByPivot[other] != pivot) {
                external += weight[other];
                signature += fingerprint(other);
                list[kept++] = other;
            }
        }
        if (kept == first) {
            remainingWeight -= weight[variable];
            join(variable, pivot);
            return 0;
        }
        // There is room: the pivot, or an element it absorbed, has just left the list.
        list[kept] = list[afterElements];
        list[afterElements] = pivot;
        elementCount[variable] = afterElements + 1 - first;
        length[variable] = kept + 1 - first;
        degree[variable] = (int) Math.min(degree[variable], external);
        return signature;
    }

    /** A well mixed number, so that equal sums of these mean equal sets. */
    private static long fingerprint(int index) {
        long mixed = (index + 1) * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L;
        return mixed ^ (mixed >>> 32);
    }

    private void mergeTwins(int count) {
        int mask = tableSize(count) - 1;
        Arrays.fill(bySignature, 0, mask + 1, NONE);
        for (int i = 0; i < count; i++) {
            if (weight[clique[i]] > 0) {
                int slot = (int) signatures[i] & mask;
                while (bySignature[slot] != NONE && signatures[bySignature[slot]] != signatures[i]) {
                    slot = (slot + 1) & mask;
                }
                if (bySignature[slot] == NONE) {
                    bySignature[slot] = i;
                } else {
                    weight[clique[bySignature[slot]]] += weight[clique[i]];
                    join(clique[i], clique[bySignature[slot]]);
                }
            }
        }
    }

    private static int tableSize(int count) {
        return 4 * Integer.highestOneBit(count);
    }

    /** Has a variable eliminated right after another. */
    private void join(int variable, int other) {
        weight[variable] = 0;
        length[variable] = NONE;
        parent[variable] = other;
        departed[departures++] = variable;
    }

    /** Puts each subtree of elements in one piece, which keeps the factorisation's work close together in memory. */
    int[] postorder() {
        int size = departed.length;
        int[] subtree = new int[size];
        int[] joined = new int[size];
        for (int vertex : departed) {
            subtree[vertex]++;
            if (parent[vertex] != NONE) {
                subtree[parent[vertex]] += subtree[vertex];
                joined[parent[vertex]] += length[vertex] == NONE ? subtree[vertex] : 0;
            }
        }
        // A vertex's place follows its absorbed elements' and precedes that of the variables that joined it.
        int[] order = new int[size];
        int[] before = new int[size];
        int[] after = new int[size];
        int rootsBegin = size;
        for (int i = size - 1; i >= 0; i--) {
            int vertex = departed[i];
            int end;
            if (parent[vertex] == NONE) {
                end = rootsBegin;
                rootsBegin -= subtree[vertex];
            } else {
                int[] ends = length[vertex] == NONE ? after : before;
                end = ends[parent[vertex]];
                ends[parent[vertex]] -= subtree[vertex];
            }
            after[vertex] = end;
            before[vertex] = end - joined[vertex] - 1;
            order[before[vertex]] = vertex;
        }
        return order;
    }
}
