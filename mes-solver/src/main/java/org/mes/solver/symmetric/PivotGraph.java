package org.mes.solver.symmetric;

import java.util.Arrays;
import org.mes.solver.linear.SparsePattern;
import org.mes.solver.sparse.order.SymmetricOrdering;

/**
 * A matrix's graph in which two rows that may need each other as a 2 by 2 pivot share a vertex (Duff and Pralet, 2005),
 * with its elimination tree under a minimum degree ordering.
 */
final class PivotGraph {
    final int vertices;
    final int[] vertexOfRow;
    final Buckets rowsOfVertex;
    final SparsePattern edges;

    /** The vertices in the order of elimination, each subtree in one piece. */
    final int[] order;

    /** The parent of each vertex, or -1. */
    final int[] parent;

    PivotGraph(SymmetricMatrix matrix, int[] partner) {
        vertexOfRow = new int[matrix.size];
        int count = 0;
        for (int row = 0; row < matrix.size; row++) {
            vertexOfRow[row] = partner[row] >= 0 && partner[row] < row ? vertexOfRow[partner[row]] : count++;
        }
        vertices = count;
        rowsOfVertex = new Buckets(vertexOfRow, vertices);
        edges = edgesOf(matrix);
        int[] byDegree = SymmetricOrdering.of(edges);
        parent = eliminationTree(byDegree);
        order = postorder(byDegree);
    }

    private SparsePattern edgesOf(SymmetricMatrix matrix) {
        int entries = matrix.rows.length;
        int[] ends = new int[2 * entries];
        for (int entry = 0; entry < entries; entry++) {
            ends[2 * entry] = vertexOfRow[matrix.rows[entry]];
            ends[2 * entry + 1] = vertexOfRow[matrix.columns[entry]];
        }
        Buckets byVertex = new Buckets(ends, vertices);
        int[] start = new int[vertices + 1];
        int[] neighbours = new int[ends.length + vertices];
        int[] seenBy = new int[vertices];
        int kept = 0;
        for (int vertex = 0; vertex < vertices; vertex++) {
            neighbours[kept++] = vertex;
            seenBy[vertex] = vertex + 1;
            for (int i = byVertex.start[vertex]; i < byVertex.start[vertex + 1]; i++) {
                int other = ends[byVertex.members[i] ^ 1];
                if (seenBy[other] != vertex + 1) {
                    seenBy[other] = vertex + 1;
                    neighbours[kept++] = other;
                }
            }
            start[vertex + 1] = kept;
        }
        return new SparsePattern(vertices, vertices, start, Arrays.copyOf(neighbours, kept));
    }

    /** After Liu, 1990. */
    private int[] eliminationTree(int[] sequence) {
        int[] parents = new int[vertices];
        int[] ancestor = new int[vertices];
        boolean[] eliminated = new boolean[vertices];
        Arrays.fill(parents, -1);
        Arrays.fill(ancestor, -1);
        for (int vertex : sequence) {
            for (int i = edges.columnStart()[vertex]; i < edges.columnStart()[vertex + 1]; i++) {
                int below = edges.rowIndex()[i];
                while (below >= 0 && eliminated[below]) {
                    int next = ancestor[below];
                    ancestor[below] = vertex;
                    if (next < 0) {
                        parents[below] = vertex;
                    }
                    below = next;
                }
            }
            eliminated[vertex] = true;
        }
        return parents;
    }

    private int[] postorder(int[] sequence) {
        int[] subtree = new int[vertices];
        for (int vertex : sequence) {
            subtree[vertex]++;
            if (parent[vertex] >= 0) {
                subtree[parent[vertex]] += subtree[vertex];
            }
        }
        int[] result = new int[vertices];
        int[] childrenEnd = new int[vertices];
        int rootsEnd = vertices;
        for (int i = vertices - 1; i >= 0; i--) {
            int vertex = sequence[i];
            int end = parent[vertex] < 0 ? rootsEnd : childrenEnd[parent[vertex]];
            if (parent[vertex] < 0) {
                rootsEnd -= subtree[vertex];
            } else {
                childrenEnd[parent[vertex]] -= subtree[vertex];
            }
            result[end - 1] = vertex;
            childrenEnd[vertex] = end - 1;
        }
        return result;
    }
}
