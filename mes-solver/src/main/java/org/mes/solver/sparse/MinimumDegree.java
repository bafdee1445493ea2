package org.mes.solver.sparse;

import java.util.Arrays;

/**
 * The approximate minimum degree ordering (Amestoy, Davis and Duff, 1996). An eliminated variable becomes an
 * <em>element</em>, which stands for the clique of its neighbours; variables with the same neighbours merge into one
 * of greater weight.
 */
final class MinimumDegree {
    private static final int NONE = -1;
    private static final int[] EMPTY = {};

    /** For a variable its elements and then its variables; for an element its variables. */
    private final int[][] adjacent;

    private final int[] length;
    private final int[] elementCount;
    /** How many variables this one stands for; zero once merged or eliminated. */
    private final int[] weight;
    /** For a variable a bound on its external degree; for an element the weight of its variables. */
    private final int[] degree;
    /** The weight of an element's variables outside the pivot's clique. */
    private final int[] outside;

    private final boolean[] absorbed;
    private final int[] seenByPivot;
    private final int[] comparedWith;
    private final int[] nextMerged;
    private final int[] lastMerged;
    private final int[] clique;
    private final long[] signatures;
    private final DegreeQueue queue;
    private final int[] order;
    private int ordered;
    private int sparseCount;
    private int comparison;

    private MinimumDegree(int[][] neighbours) {
        int size = neighbours.length;
        adjacent = neighbours;
        length = new int[size];
        elementCount = new int[size];
        weight = new int[size];
        degree = new int[size];
        outside = new int[size];
        absorbed = new boolean[size];
        seenByPivot = new int[size];
        comparedWith = new int[size];
        nextMerged = new int[size];
        lastMerged = new int[size];
        clique = new int[size];
        signatures = new long[size];
        queue = new DegreeQueue(size);
        order = new int[size];
        sparseCount = size;
        Arrays.fill(seenByPivot, NONE);
        Arrays.fill(nextMerged, NONE);
        // Nearly full rows go last unexamined: updating them at every step would take quadratic time.
        double dense = 10 * Math.sqrt(size);
        for (int variable = 0; variable < size; variable++) {
            length[variable] = neighbours[variable].length;
            degree[variable] = length[variable];
            lastMerged[variable] = variable;
            if (length[variable] > dense) {
                order[--sparseCount] = variable;
            } else {
                weight[variable] = 1;
                queue.add(variable, degree[variable]);
            }
        }
    }

    /** The elimination order of an undirected graph without loops or repeated edges. Uses up its argument. */
    static int[] order(int[][] neighbours) {
        var graph = new MinimumDegree(neighbours);
        while (graph.ordered < graph.sparseCount) {
            graph.eliminate(graph.queue.removeLowest());
        }
        return graph.order;
    }

    private void eliminate(int pivot) {
        emit(pivot);
        int count = gatherClique(pivot);
        measureElements(pivot, count);
        for (int i = 0; i < count; i++) {
            signatures[i] = ((long) update(clique[i], pivot) << Integer.SIZE) | clique[i];
        }
        mergeTwins(count);
        int kept = 0;
        int cliqueWeight = 0;
        for (int i = 0; i < count; i++) {
            if (weight[clique[i]] > 0) {
                cliqueWeight += weight[clique[i]];
                clique[kept++] = clique[i];
            }
        }
        for (int i = 0; i < kept; i++) {
            int variable = clique[i];
            degree[variable] = Math.min(degree[variable] + cliqueWeight, sparseCount - ordered) - weight[variable];
            queue.add(variable, degree[variable]);
        }
        adjacent[pivot] = Arrays.copyOf(clique, kept);
        length[pivot] = kept;
        degree[pivot] = cliqueWeight;
    }

    private void emit(int variable) {
        for (int member = variable; member != NONE; member = nextMerged[member]) {
            order[ordered++] = member;
        }
        weight[variable] = 0;
    }

    private int gatherClique(int pivot) {
        int count = gather(pivot, elementCount[pivot], pivot, 0);
        for (int i = 0; i < elementCount[pivot]; i++) {
            int element = adjacent[pivot][i];
            count = gather(element, 0, pivot, count);
            absorb(element);
        }
        return count;
    }

    private int gather(int owner, int from, int pivot, int gathered) {
        int count = gathered;
        for (int i = from; i < length[owner]; i++) {
            int variable = adjacent[owner][i];
            if (weight[variable] > 0 && seenByPivot[variable] != pivot) {
                seenByPivot[variable] = pivot;
                queue.remove(variable, degree[variable]);
                clique[count++] = variable;
            }
        }
        return count;
    }

    private void absorb(int element) {
        absorbed[element] = true;
        adjacent[element] = EMPTY;
        length[element] = 0;
    }

    private void measureElements(int pivot, int count) {
        for (int i = 0; i < count; i++) {
            int variable = clique[i];
            for (int k = 0; k < elementCount[variable]; k++) {
                int element = adjacent[variable][k];
                if (seenByPivot[element] != pivot) {
                    seenByPivot[element] = pivot;
                    outside[element] = degree[element];
                }
                outside[element] -= weight[variable];
            }
        }
    }

    /** Replaces what the pivot's clique covers by the pivot, and returns a hash of the other neighbours. */
    private int update(int variable, int pivot) {
        int[] list = adjacent[variable];
        int kept = 0;
        long external = 0;
        int hash = 0;
        for (int i = 0; i < elementCount[variable]; i++) {
            int element = list[i];
            if (absorbed[element] || outside[element] == 0) {
                absorb(element);
            } else {
                external += outside[element];
                hash += element;
                list[kept++] = element;
            }
        }
        int elements = kept;
        for (int i = elementCount[variable]; i < length[variable]; i++) {
            int other = list[i];
            if (weight[other] > 0 && seenByPivot[other] != pivot) {
                external += weight[other];
                hash += other;
                list[kept++] = other;
            }
        }
        if (kept == 0) {
            emit(variable);
            return 0;
        }
        // There is room: the pivot, or an element it absorbed, has just left the list.
        list[kept] = list[elements];
        list[elements] = pivot;
        elementCount[variable] = elements + 1;
        length[variable] = kept + 1;
        degree[variable] = (int) Math.min(degree[variable], external);
        return hash;
    }

    private void mergeTwins(int count) {
        Arrays.sort(signatures, 0, count);
        for (int i = 0; i < count; i++) {
            int variable = (int) signatures[i];
            long hash = signatures[i] >> Integer.SIZE;
            for (int k = i + 1; weight[variable] > 0 && k < count && signatures[k] >> Integer.SIZE == hash; k++) {
                int twin = (int) signatures[k];
                if (weight[twin] > 0 && sameNeighbours(variable, twin)) {
                    weight[variable] += weight[twin];
                    weight[twin] = 0;
                    nextMerged[lastMerged[variable]] = twin;
                    lastMerged[variable] = lastMerged[twin];
                }
            }
        }
    }

    private boolean sameNeighbours(int first, int second) {
        if (length[first] != length[second]) {
            return false;
        }
        comparison++;
        for (int i = 0; i < length[first]; i++) {
            comparedWith[adjacent[first][i]] = comparison;
        }
        for (int i = 0; i < length[second]; i++) {
            if (comparedWith[adjacent[second][i]] != comparison) {
                return false;
            }
        }
        return true;
    }
}
