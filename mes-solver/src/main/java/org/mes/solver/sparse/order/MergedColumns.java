package org.mes.solver.sparse.order;

import java.util.Arrays;
import org.mes.solver.linear.SparsePattern;

/**
 * A square pattern as a directed graph, in which each row stands with the column on its diagonal. Neighbouring rows
 * whose columns have the same entries, as a bus's angle and voltage have, share a vertex, which quarters the edges of a
 * power grid.
 */
final class MergedColumns {
    final int[] columnOfRow;
    final int vertices;
    final int[] vertexOfRow;

    /** Per vertex, its first row, followed by the number of rows. */
    final int[] firstRow;

    /** Per vertex, its first edge, followed by the number of edges. */
    final int[] firstEdge;

    /** Per edge, the vertex that has a row in the other's columns. Edges may repeat. */
    final int[] target;

    MergedColumns(SparsePattern pattern, int[] columnOfRow) {
        this.columnOfRow = columnOfRow;
        int[] start = pattern.columnStart();
        int[] rowIndex = pattern.rowIndex();
        vertexOfRow = new int[columnOfRow.length];
        firstRow = new int[columnOfRow.length + 1];
        int count = 0;
        int mostEdges = 0;
        for (int row = 0; row < columnOfRow.length; row++) {
            int column = columnOfRow[row];
            if (row == 0 || !haveSameRows(pattern, column, columnOfRow[row - 1])) {
                firstRow[count++] = row;
                mostEdges += start[column + 1] - start[column];
            }
            vertexOfRow[row] = count - 1;
        }
        vertices = count;
        firstRow[vertices] = columnOfRow.length;
        firstEdge = new int[vertices + 1];
        target = new int[mostEdges];
        int edges = 0;
        for (int vertex = 0; vertex < vertices; vertex++) {
            int column = columnOfRow[firstRow[vertex]];
            int previous = vertex;
            for (int entry = start[column]; entry < start[column + 1]; entry++) {
                int other = vertexOfRow[rowIndex[entry]];
                target[edges] = other;
                edges += other != previous && other != vertex ? 1 : 0;
                previous = other;
            }
            firstEdge[vertex + 1] = edges;
        }
    }

    private static boolean haveSameRows(SparsePattern pattern, int one, int other) {
        int[] start = pattern.columnStart();
        int[] rows = pattern.rowIndex();
        return Arrays.equals(rows, start[one], start[one + 1], rows, start[other], start[other + 1]);
    }

    int weight(int vertex) {
        return firstRow[vertex + 1] - firstRow[vertex];
    }

    int firstColumn(int vertex) {
        return columnOfRow[firstRow[vertex]];
    }
}
