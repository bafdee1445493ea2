package org.mes.solver.sparse.order;

import java.util.Arrays;
import org.mes.solver.linear.SparsePattern;

/**
 * The graph of the diagonal blocks B that are worth ordering: that of B + B', or of B'B for pivots anywhere. Columns
 * with the same rows, as a bus's angle and voltage have, share a vertex, which quarters the edges of a power grid.
 */
final class ColumnGraph {
    private static final int NONE = -1;

    /** A longer row is not joined up, which would take quadratic space. */
    private static final int LONGEST_CLIQUE = 100;

    final int vertices;

    /** The number of columns of each vertex. */
    final int[] weight;

    /** Per vertex, where its neighbours begin, and how many it has. */
    final int[] start;

    final int[] length;
    final int[] neighbours;

    private final SparsePattern pattern;
    private final int[] columnOfRow;
    private final int[] blockOfColumn;
    private final int[] vertexOfColumn;
    private final int[] firstColumn;
    private final int[] nextColumn;
    private int[] edges;
    private int ends;

    ColumnGraph(SparsePattern pattern, int[] columnOfRow, int[] columnAt, int[] blockStart, Ordering.Pivots pivots) {
        this.pattern = pattern;
        this.columnOfRow = columnOfRow;
        blockOfColumn = new int[columnAt.length];
        Arrays.fill(blockOfColumn, NONE);
        for (int block = 0; block + 1 < blockStart.length; block++) {
            for (int i = blockStart[block];
                    blockStart[block + 1] - blockStart[block] > 2 && i < blockStart[block + 1];
                    i++) {
                blockOfColumn[columnAt[i]] = block;
            }
        }
        vertexOfColumn = new int[columnAt.length];
        firstColumn = new int[columnAt.length];
        nextColumn = new int[columnAt.length];
        weight = new int[columnAt.length];
        vertices = groupColumns();
        edges = new int[64];
        if (pivots == Ordering.Pivots.ON_DIAGONAL) {
            linkThroughEntries();
        } else {
            linkThroughRows();
        }
        start = new int[vertices + 2];
        length = new int[vertices];
        neighbours = listNeighbours();
    }

    /** A well mixed number, so that equal sums of these mean equal sets. */
    static long fingerprint(int index) {
        long mixed = (index + 1) * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L;
        return mixed ^ (mixed >>> 32);
    }

    int firstColumn(int vertex) {
        return firstColumn[vertex];
    }

    /** The next column of the same vertex, or -1. */
    int nextColumn(int column) {
        return nextColumn[column];
    }

    int block(int column) {
        return blockOfColumn[column];
    }

    private int groupColumns() {
        int[] columnStart = pattern.columnStart();
        int[] rowIndex = pattern.rowIndex();
        long[] rowsOf = new long[blockOfColumn.length];
        int count = 0;
        for (int column = 0; column < rowsOf.length; column++) {
            int block = blockOfColumn[column];
            if (block == NONE) {
                continue;
            }
            long rows = 0;
            for (int entry = columnStart[column]; entry < columnStart[column + 1]; entry++) {
                int other = columnOfRow[rowIndex[entry]];
                rows += blockOfColumn[other] == block ? fingerprint(other) : 0;
            }
            // A twin holds its own matched row, so it is among this column's neighbours.
            int vertex = count;
            for (int entry = columnStart[column]; vertex == count && entry < columnStart[column + 1]; entry++) {
                int other = columnOfRow[rowIndex[entry]];
                vertex = rowsOf[other] == rows ? vertexOfColumn[other] : count;
            }
            nextColumn[column] = vertex == count ? NONE : firstColumn[vertex];
            count += vertex == count ? 1 : 0;
            rowsOf[column] = rows;
            vertexOfColumn[column] = vertex;
            firstColumn[vertex] = column;
            weight[vertex]++;
        }
        return count;
    }

    private void linkThroughEntries() {
        int[] columnStart = pattern.columnStart();
        int[] seenBy = new int[vertices];
        for (int vertex = 0; vertex < vertices; vertex++) {
            int column = firstColumn[vertex];
            seenBy[vertex] = vertex + 1;
            for (int entry = columnStart[column]; entry < columnStart[column + 1]; entry++) {
                int other = columnOfRow[pattern.rowIndex()[entry]];
                if (blockOfColumn[other] == blockOfColumn[column] && seenBy[vertexOfColumn[other]] != vertex + 1) {
                    seenBy[vertexOfColumn[other]] = vertex + 1;
                    link(vertex, vertexOfColumn[other]);
                }
            }
        }
    }

    private void linkThroughRows() {
        int[] columnStart = pattern.columnStart();
        // Each row's vertices so far, as a list threaded through the entries.
        int[] lastEntry = new int[columnOfRow.length];
        int[] rowLength = new int[columnOfRow.length];
        int[] previousEntry = new int[pattern.entries()];
        int[] vertexOfEntry = new int[pattern.entries()];
        int[] seenBy = new int[vertices];
        Arrays.fill(lastEntry, NONE);
        for (int entry = 0; entry < previousEntry.length; entry++) {
            rowLength[pattern.rowIndex()[entry]]++;
        }
        for (int vertex = 0; vertex < vertices; vertex++) {
            int column = firstColumn[vertex];
            seenBy[vertex] = vertex + 1;
            for (int entry = columnStart[column]; entry < columnStart[column + 1]; entry++) {
                int row = pattern.rowIndex()[entry];
                if (blockOfColumn[columnOfRow[row]] != blockOfColumn[column]) {
                    continue;
                }
                if (rowLength[row] > LONGEST_CLIQUE) {
                    link(vertex, vertexOfColumn[columnOfRow[row]]);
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
            edges = Arrays.copyOf(edges, Math.max(2 * ends, 8 * vertices));
        }
        edges[ends++] = one;
        edges[ends++] = other;
    }

    /** Sorts the edges' ends by vertex, without repeats or loops. What that frees is left as room to spare. */
    private int[] listNeighbours() {
        for (int end = 0; end < ends; end++) {
            start[edges[end] + 2]++;
        }
        for (int vertex = 0; vertex < vertices; vertex++) {
            start[vertex + 2] += start[vertex + 1];
        }
        int[] list = new int[ends + vertices];
        for (int end = 0; end < ends; end++) {
            list[start[edges[end] + 1]++] = edges[end ^ 1];
        }
        int[] seenBy = new int[vertices];
        int kept = 0;
        for (int vertex = 0; vertex < vertices; vertex++) {
            int first = kept;
            seenBy[vertex] = vertex + 1;
            for (int i = start[vertex]; i < start[vertex + 1]; i++) {
                int other = list[i];
                list[kept] = other;
                kept += seenBy[other] == vertex + 1 ? 0 : 1;
                seenBy[other] = vertex + 1;
            }
            start[vertex] = first;
            length[vertex] = kept - first;
        }
        start[vertices] = kept;
        return list;
    }
}
