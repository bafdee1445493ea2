package org.mes.solver.sparse;

import java.util.Arrays;
import org.mes.solver.linear.SparsePattern;

/** Permutations that put a full matching on the diagonal of a block triangular form, and keep each block's fill low. */
final class Ordering {
    /** The original column at each position. */
    final int[] columnAt;
    /** The original row at each position. */
    final int[] rowAt;
    /** The position of each original row. */
    final int[] positionOfRow;
    /** The first position of each block, followed by the size of the matrix. */
    final int[] blockStart;

    Ordering(SparsePattern pattern, Matching matching) {
        var form = new BlockTriangularForm(pattern, matching);
        columnAt = form.columns();
        blockStart = form.blockStart();
        rowAt = new int[columnAt.length];
        positionOfRow = new int[columnAt.length];
        placeRows(matching);
        for (int block = 0; block + 1 < blockStart.length; block++) {
            int from = blockStart[block];
            int to = blockStart[block + 1];
            if (to - from > 2) {
                int[] columns = Arrays.copyOfRange(columnAt, from, to);
                int[] order = MinimumDegree.order(symmetricGraph(pattern, from, to));
                for (int i = 0; i < order.length; i++) {
                    columnAt[from + i] = columns[order[i]];
                }
            }
        }
        placeRows(matching);
    }

    private void placeRows(Matching matching) {
        for (int position = 0; position < columnAt.length; position++) {
            rowAt[position] = matching.rowOfColumn(columnAt[position]);
            positionOfRow[rowAt[position]] = position;
        }
    }

    /** The graph of a diagonal block plus its transpose. */
    private int[][] symmetricGraph(SparsePattern pattern, int from, int to) {
        int[] start = pattern.columnStart();
        int[][] neighbours = new int[to - from][];
        Arrays.setAll(neighbours, node -> new int[8]);
        int[] count = new int[neighbours.length];
        for (int node = 0; node < neighbours.length; node++) {
            int column = columnAt[from + node];
            for (int entry = start[column]; entry < start[column + 1]; entry++) {
                int other = positionOfRow[pattern.rowIndex()[entry]] - from;
                if (other >= 0 && other != node) {
                    link(neighbours, count, node, other);
                    link(neighbours, count, other, node);
                }
            }
        }
        int[] seenBy = new int[neighbours.length];
        Arrays.fill(seenBy, -1);
        for (int node = 0; node < neighbours.length; node++) {
            int[] list = neighbours[node];
            int kept = 0;
            for (int i = 0; i < count[node]; i++) {
                if (seenBy[list[i]] != node) {
                    seenBy[list[i]] = node;
                    list[kept++] = list[i];
                }
            }
            neighbours[node] = Arrays.copyOf(list, kept);
        }
        return neighbours;
    }

    private static void link(int[][] neighbours, int[] count, int node, int other) {
        if (count[node] == neighbours[node].length) {
            neighbours[node] = Arrays.copyOf(neighbours[node], 2 * count[node]);
        }
        neighbours[node][count[node]++] = other;
    }
}
