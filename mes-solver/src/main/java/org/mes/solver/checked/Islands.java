package org.mes.solver.checked;

import org.mes.api.carrier.NodeSets;

/** The sets of nodes that links join, numbered in the order of their first nodes. */
public final class Islands {
    private final int[] island;
    private final int count;

    public Islands(NodeSets sets) {
        island = sets.numbers();
        count = sets.count();
    }

    public int count() {
        return count;
    }

    public int of(int node) {
        return island[node];
    }
}
