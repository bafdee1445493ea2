package org.mes.api.carrier;

import java.util.Arrays;

/**
 * The sets of nodes that some links join, such as the pressure levels between regulators or the buses behind closed
 * switches: a union-find. Nodes are numbered from 0, and each begins as a set of its own.
 */
public final class NodeSets {
    private int[] parent;
    private int size;
    private int count;

    /** Sets of one node each. */
    public NodeSets(int nodes) {
        parent = new int[nodes];
        Arrays.setAll(parent, node -> node);
        size = nodes;
        count = nodes;
    }

    /** Adds a node as a set of its own, and returns its number. */
    public int add() {
        if (size == parent.length) {
            parent = Arrays.copyOf(parent, 2 * size + 1);
        }
        parent[size] = size;
        count++;
        return size++;
    }

    /** Joins the sets of two nodes. Returns false if they were one set already, so that the link closes a loop. */
    public boolean join(int one, int other) {
        int first = first(one);
        int second = first(other);
        if (first == second) {
            return false;
        }
        parent[Math.max(first, second)] = Math.min(first, second);
        count--;
        return true;
    }

    /** The lowest node in the set of a node. Two nodes are joined if they have the same. */
    public int first(int member) {
        int node = member;
        while (parent[node] != node) {
            parent[node] = parent[parent[node]];
            node = parent[node];
        }
        return node;
    }

    /** The number of sets. */
    public int count() {
        return count;
    }

    /** Per node, the number of its set: from 0 to below {@link #count}, in the order of the sets' lowest nodes. */
    public int[] numbers() {
        int[] numbers = new int[size];
        int next = 0;
        for (int node = 0; node < numbers.length; node++) {
            numbers[node] = parent[node] == node ? next++ : numbers[parent[node]];
        }
        return numbers;
    }
}
