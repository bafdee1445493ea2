package org.mes.solver.sparse.order;

import java.util.Arrays;
import org.mes.solver.linear.SparsePattern;

/** The undirected graph of the diagonal blocks B: that of B + B', or of B'B for pivots anywhere. */
final class ColumnGraph {
    private static final int NONE = -1;

    /** A longer row is not joined up, which would take quadratic space. */
    private static final int LONGEST_CLIQUE = 100;

    final MergedColumns merged;
    final int[] block;

    /** Per vertex, where its neighbours begin, and how many it has. */
    final int[] start;

    final int[] length;
    final int[] neighbours;
    private int[] edges;
    private int ends;

    ColumnGraph(SparsePattern pattern, MergedColumns merged, int[] blockOfColumn, Ordering.Pivots pivots) {
        this.merged = merged;
        int vertices = merged.vertices;
        block = new int[vertices];
        for (int vertex = 0; vertex < vertices; vertex++) {
            block[vertex] = blockOfColumn[merged.firstColumn(vertex)];
        }
        edges = new int[2 * merged.firstEdge[vertices] + 2];
        if (pivots == Ordering.Pivots.ON_DIAGONAL) {
            linkThroughEntries();
        } else {
            linkThroughRows(pattern);
        }
        start = new int[vertices + 2];
        length = new int[vertices];
        neighbours = listNeighbours();
    }

    private void linkThroughEntries() {
        for (int edge = 0, vertex = 0; edge < merged.firstEdge[block.length]; edge++) {
            while (edge == merged.firstEdge[vertex + 1]) {
                vertex++;
            }
            if (block[merged.target[edge]] == block[vertex]) {
                link(vertex, merged.target[edge]);
            }
        }
    }

    private void linkThroughRows(SparsePattern pattern) {
        int[] columnStart = pattern.columnStart();
        // Each row's vertices so far, as a list threaded through the entries.
        int[] lastEntry = new int[pattern.rows()];
        int[] rowLength = new int[pattern.rows()];
        int[] previousEntry = new int[pattern.entries()];
        int[] vertexOfEntry = new int[pattern.entries()];
        int vertices = block.length;
        int[] seenBy = new int[vertices];
        Arrays.fill(lastEntry, NONE);
        for (int entry = 0; entry < previousEntry.length; entry++) {
            rowLength[pattern.rowIndex()[entry]]++;
        }
        for (int vertex = 0; vertex < vertices; vertex++) {
            int column = merged.firstColumn(vertex);
            seenBy[vertex] = vertex + 1;
            for (int entry = columnStart[column]; entry < columnStart[column + 1]; entry++) {
                int row = pattern.rowIndex()[entry];
                if (block[merged.vertexOfRow[row]] != block[vertex]) {
                    continue;
                }
                if (rowLength[row] > LONGEST_CLIQUE) {
                    link(vertex, merged.vertexOfRow[row]);
                    continue;
                }
                for (int other = lastEntry[row]; other != NONE; other = previousEntry[other]) {
                    if (seenBy[vertexOfEntry[other]] != vertex + 1) {
                        seenBy[vertexOfEntry[other]] = vertex + 1;
                        link(vertex, vertexOfEntry[other]);
                    }
                }
                vertexOfEntry[entry] = vertex;
                previousEntry[entry] = lastEntry[row];
                lastEntry[row] = entry;
            }
        }
    }

    private void link(int one, int other) {
        if (ends == edges.length) {
            edges = Arrays.copyOf(edges, 2 * ends);
        }
        edges[ends++] = one;
        edges[ends++] = other;
    }

    /** Sorts the edges' ends by vertex, without repeats or loops. What that frees is left as room to spare. */
    private int[] listNeighbours() {
        int vertices = block.length;
        for (int end = 0; end < ends; end++) {
            start[edges[end] + 2]++;
        }
        for (int vertex = 0; vertex < vertices; vertex++) {
            start[vertex + 2] += start[vertex + 1];
        }
        int[] list = new int[ends + vertices];
        int[] owner = new int[ends];
        for (int end = 0; end < ends; end++) {
            int place = start[edges[end] + 1]++;
            list[place] = edges[end ^ 1];
            owner[place] = edges[end];
        }
        int[] seenBy = new int[vertices];
        int kept = 0;
        for (int place = 0; place < ends; place++) {
            int vertex = owner[place];
            int other = list[place];
            seenBy[vertex] = vertex + 1;
            int isNew = seenBy[other] == vertex + 1 ? 0 : 1;
            seenBy[other] = vertex + 1;
            list[kept] = other;
            kept += isNew;
            length[vertex] += isNew;
        }
        for (int vertex = 0; vertex < vertices; vertex++) {
            start[vertex + 1] = start[vertex] + length[vertex];
        }
        return list;
    }
}
