package org.mes.solver.linear;

/** Where the entries of a sparse matrix stand, in compressed-column form. The arrays are shared: do not change them. */
public final class SparsePattern {
    private final int rows;
    private final int columns;
    private final int[] columnStart;
    private final int[] rowIndex;

    /**
     * Describes a matrix. The rows of a column may come in any order; entries that share a place add up.
     *
     * @param rows the number of rows
     * @param columns the number of columns
     * @param columnStart the first entry of each column, followed by the number of entries
     * @param rowIndex the row of each entry
     * @throws IllegalArgumentException if the arrays do not describe a matrix of this size
     */
    public SparsePattern(int rows, int columns, int[] columnStart, int[] rowIndex) {
        if (rows < 0 || columns < 0 || columnStart.length != columns + 1) {
            throw new IllegalArgumentException(
                    columnStart.length + " column starts do not fit a " + rows + " by " + columns + " matrix");
        }
        if (columnStart[0] != 0 || columnStart[columns] > rowIndex.length) {
            throw new IllegalArgumentException("Column starts must run from 0 to the number of entries");
        }
        for (int column = 0; column < columns; column++) {
            if (columnStart[column] > columnStart[column + 1]) {
                throw new IllegalArgumentException("Column " + column + " ends before it starts");
            }
        }
        for (int entry = 0; entry < columnStart[columns]; entry++) {
            if (rowIndex[entry] < 0 || rowIndex[entry] >= rows) {
                throw new IllegalArgumentException(
                        "Row " + rowIndex[entry] + " is outside a matrix of " + rows + " rows");
            }
        }
        this.rows = rows;
        this.columns = columns;
        this.columnStart = columnStart;
        this.rowIndex = rowIndex;
    }

    /** {@return the number of rows} */
    public int rows() {
        return rows;
    }

    /** {@return the number of columns} */
    public int columns() {
        return columns;
    }

    /** {@return the first entry of each column, followed by the number of entries} */
    public int[] columnStart() {
        return columnStart;
    }

    /** {@return the row of each entry} */
    public int[] rowIndex() {
        return rowIndex;
    }

    /** {@return the number of stored entries} */
    public int entries() {
        return columnStart[columns];
    }
}
