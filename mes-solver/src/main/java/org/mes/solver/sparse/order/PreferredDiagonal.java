package org.mes.solver.sparse.order;

import java.util.Arrays;
import java.util.BitSet;
import org.mes.solver.linear.SparsePattern;

/**
 * Pairs rows with the columns that they prefer, even where the matrix has no entry. A mass balance does not hold its own
 * pressure, but does once its links' flows are eliminated, and the factors then follow the graph of the network.
 */
public final class PreferredDiagonal {
    private static final int NONE = -1;

    final int[] columnOfRow;

    /** The columns that fill in what the diagonal lacks, and so go first. */
    public final BitSet leading = new BitSet();

    public PreferredDiagonal(
            SparsePattern pattern, Matching matching, int[] preferredColumnOfRow, int[] blockOfColumn) {
        int size = blockOfColumn.length;
        columnOfRow = new int[size];
        int[] rowOfColumn = new int[size];
        Arrays.fill(columnOfRow, NONE);
        Arrays.fill(rowOfColumn, NONE);
        for (int row = 0; row < size; row++) {
            int column = preferredColumnOfRow[row];
            if (column >= 0
                    && rowOfColumn[column] == NONE
                    && blockOfColumn[column] == blockOfColumn[matching.columnOfRow(row)]) {
                columnOfRow[row] = column;
                rowOfColumn[column] = row;
            }
        }
        // From each other row, matched and preferred pairs by turns lead to a column that is left over.
        for (int row = 0; row < size; row++) {
            if (columnOfRow[row] == NONE) {
                int column = matching.columnOfRow(row);
                while (rowOfColumn[column] != NONE) {
                    column = matching.columnOfRow(rowOfColumn[column]);
                }
                columnOfRow[row] = column;
                rowOfColumn[column] = row;
            }
        }
        findLeading(pattern, blockOfColumn);
    }

    private void findLeading(SparsePattern pattern, int[] blockOfColumn) {
        int[] start = pattern.columnStart();
        int[] rowIndex = pattern.rowIndex();
        boolean[] hasPivot = new boolean[columnOfRow.length];
        for (int column = 0; column < hasPivot.length; column++) {
            for (int entry = start[column]; entry < start[column + 1]; entry++) {
                hasPivot[column] |= columnOfRow[rowIndex[entry]] == column;
            }
        }
        for (int column = 0; column < hasPivot.length; column++) {
            for (int entry = start[column]; hasPivot[column] && entry < start[column + 1]; entry++) {
                int other = columnOfRow[rowIndex[entry]];
                if (!hasPivot[other] && blockOfColumn[other] == blockOfColumn[column]) {
                    leading.set(column);
                }
            }
        }
    }
}
