package org.mes.solver.sparse;

import java.util.Arrays;
import org.mes.solver.linear.SparsePattern;

/** Permutations that put a full matching on the diagonal of a block triangular form, and keep each block's fill low. */
final class Ordering {
    /** Where the pivots are expected. */
    enum Pivots {
        /** Gives the least fill, as long as few pivots leave the diagonal. */
        ON_DIAGONAL,
        /** Bounds the fill whichever rows are chosen (George and Ng, 1987). */
        ANYWHERE
    }

    /** A longer row is not joined up, which would take quadratic space. */
    private static final int LONGEST_CLIQUE = 100;

    /** The original column at each position. */
    final int[] columnAt;
    /** The original row at each position. */
    final int[] rowAt;
    /** The position of each original row. */
    final int[] positionOfRow;
    /** The first position of each block, followed by the size of the matrix. */
    final int[] blockStart;

    Ordering(SparsePattern pattern, Matching matching, Pivots pivots) {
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
                int[] order = MinimumDegree.order(graph(pattern, from, to, pivots));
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

    /** The graph of a diagonal block B: that of B + B', or of B'B for any pivots. */
    private int[][] graph(SparsePattern pattern, int from, int to, Pivots pivots) {
        int[] start = pattern.columnStart();
        int size = to - from;
        var columnsOfRow = new Lists(size);
        for (int node = 0; node < size; node++) {
            int column = columnAt[from + node];
            for (int entry = start[column]; entry < start[column + 1]; entry++) {
                int row = positionOfRow[pattern.rowIndex()[entry]] - from;
                if (row >= 0) {
                    columnsOfRow.add(row, node);
                }
            }
        }
        var neighbours = new Lists(size);
        int[][] rows = columnsOfRow.distinctOthers();
        for (int row = 0; row < size; row++) {
            int[] columns = rows[row];
            boolean clique = pivots == Pivots.ANYWHERE && columns.length <= LONGEST_CLIQUE;
            for (int i = 0; i < columns.length; i++) {
                neighbours.link(row, columns[i]);
                for (int k = 0; clique && k < i; k++) {
                    neighbours.link(columns[k], columns[i]);
                }
            }
        }
        return neighbours.distinctOthers();
    }

    /** A growing list of nodes for each node. */
    private static final class Lists {
        private final int[][] lists;
        private final int[] count;

        Lists(int size) {
            lists = new int[size][8];
            count = new int[size];
        }

        void add(int node, int other) {
            if (count[node] == lists[node].length) {
                lists[node] = Arrays.copyOf(lists[node], 2 * count[node]);
            }
            lists[node][count[node]++] = other;
        }

        void link(int first, int second) {
            add(first, second);
            add(second, first);
        }

        /** Ends the growth: each list without repeats and without its own node. */
        int[][] distinctOthers() {
            int[] seenBy = new int[lists.length];
            Arrays.fill(seenBy, -1);
            for (int node = 0; node < lists.length; node++) {
                int[] list = lists[node];
                int kept = 0;
                seenBy[node] = node;
                for (int i = 0; i < count[node]; i++) {
                    if (seenBy[list[i]] != node) {
                        seenBy[list[i]] = node;
                        list[kept++] = list[i];
                    }
                }
                lists[node] = Arrays.copyOf(list, kept);
            }
            return lists;
        }
    }
}
