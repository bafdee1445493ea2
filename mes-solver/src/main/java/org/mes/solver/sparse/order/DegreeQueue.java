package org.mes.solver.sparse.order;

import java.util.Arrays;

/** Variables in one linked list for each degree, so that one of the lowest degree is found at once. */
final class DegreeQueue {
    private static final int NONE = -1;

    private final int[] first;
    private final int[] next;
    private final int[] previous;
    private int lowest;

    DegreeQueue(int size, int largestDegree) {
        first = new int[largestDegree + 1];
        next = new int[size];
        previous = new int[size];
        Arrays.fill(first, NONE);
    }

    void add(int variable, int degree) {
        next[variable] = first[degree];
        previous[variable] = NONE;
        if (first[degree] != NONE) {
            previous[first[degree]] = variable;
        }
        first[degree] = variable;
        lowest = Math.min(lowest, degree);
    }

    void remove(int variable, int degree) {
        if (previous[variable] == NONE) {
            first[degree] = next[variable];
        } else {
            next[previous[variable]] = next[variable];
        }
        if (next[variable] != NONE) {
            previous[next[variable]] = previous[variable];
        }
    }

    int removeLowest() {
        while (first[lowest] == NONE) {
            lowest++;
        }
        int variable = first[lowest];
        remove(variable, lowest);
        return variable;
    }
}
