package org.mes.solver.validate;

import java.util.Arrays;

/** The sets of active nodes that active links join. Nodes are counted among the active ones. */
final class Islands {
    private final int[] newNode;
    private final int[] island;
    private int count;

    Islands(SectionDraft section) {
        newNode = section.nodes().newRows();
        int nodes = 0;
        for (int node : newNode) {
            nodes = Math.max(nodes, node + 1);
        }
        int[] parent = new int[nodes];
        Arrays.setAll(parent, node -> node);
        for (TableDraft table : section.connected()) {
            int[] from = table.firstNodes();
            int[] to = table.lastNodes();
            for (int row = 0; row < from.length; row++) {
                if (from[row] != to[row] && table.isActive(row)) {
                    int a = root(parent, newNode[from[row]]);
                    int b = root(parent, newNode[to[row]]);
                    parent[Math.max(a, b)] = Math.min(a, b);
                }
            }
        }
        island = new int[nodes];
        for (int node = 0; node < nodes; node++) {
            // A parent always comes before its child.
            island[node] = parent[node] == node ? count++ : island[parent[node]];
        }
    }

    private static int root(int[] parent, int start) {
        int node = start;
        while (parent[node] != node) {
            parent[node] = parent[parent[node]];
            node = parent[node];
        }
        return node;
    }

    int count() {
        return count;
    }

    int of(int node) {
        return island[node];
    }

    /** The island of an active node, by its row among all nodes. */
    int ofRow(int row) {
        return island[newNode[row]];
    }
}
