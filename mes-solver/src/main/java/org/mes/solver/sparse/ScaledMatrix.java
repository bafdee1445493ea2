package org.mes.solver.sparse;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mes.solver.linear.SparsePattern;

/** A matrix whose rows are scaled to sum to about one in size, so that pivots can be compared. */
final class ScaledMatrix {
    final SparsePattern pattern;
    final double[] values;
    private final double[] rowScale;

    ScaledMatrix(SparsePattern pattern) {
        this.pattern = pattern;
        rowScale = new double[pattern.rows()];
        values = new double[pattern.entries()];
    }

    /** Takes new values and scales them afresh; false if a row is zero or not finite. */
    boolean equilibrate(double[] given) {
        int[] rowIndex = pattern.rowIndex();
        Arrays.fill(rowScale, 0);
        for (int entry = 0; entry < values.length; entry++) {
            rowScale[rowIndex[entry]] += Math.abs(given[entry]);
        }
        boolean regular = true;
        for (int row = 0; row < rowScale.length; row++) {
            boolean scalable = rowScale[row] >= Double.MIN_NORMAL && rowScale[row] < Double.MAX_VALUE / 4;
            regular &= scalable;
            // The next values keep this scale, and that of a zero row would make them overflow.
            int exponent = scalable ? Math.getExponent(rowScale[row]) : 0;
            // A power of two scales without rounding, so rows that cancel exactly still do.
            rowScale[row] = Double.longBitsToDouble((long) (Double.MAX_EXPONENT - exponent) << 52);
        }
        set(given);
        return regular;
    }

    /** Takes new values and keeps the scales. */
    void set(double[] given) {
        int[] rowIndex = pattern.rowIndex();
        for (int entry = 0; entry < values.length; entry++) {
            values[entry] = given[entry] * rowScale[rowIndex[entry]];
        }
    }

    void scaleRows(double[] vector) {
        for (int row = 0; row < rowScale.length; row++) {
            vector[row] *= rowScale[row];
        }
    }

    void subtractProduct(double[] x, double[] from) {
        int[] start = pattern.columnStart();
        int[] rowIndex = pattern.rowIndex();
        for (int column = 0; column < pattern.columns(); column++) {
            for (int entry = start[column]; entry < start[column + 1]; entry++) {
                from[rowIndex[entry]] -= values[entry] * x[column];
            }
        }
    }

    void subtractTransposedProduct(double[] x, double[] from) {
        int[] start = pattern.columnStart();
        int[] rowIndex = pattern.rowIndex();
        for (int column = 0; column < pattern.columns(); column++) {
            for (int entry = start[column]; entry < start[column + 1]; entry++) {
                from[column] -= values[entry] * x[rowIndex[entry]];
            }
        }
    }

    /**
     * The column of each row, if every column holds more than a share of the row that prefers it, or else has one entry
     * alone. Null if not.
     */
    int @Nullable [] largeDiagonal(int[] preferredColumnOfRow, double share) {
        int[] start = pattern.columnStart();
        int[] rowIndex = pattern.rowIndex();
        int[] columnOfRow = new int[pattern.rows()];
        Arrays.fill(columnOfRow, -1);
        for (int column = 0; column < pattern.columns(); column++) {
            int entry = start[column];
            boolean alone = start[column + 1] - entry == 1;
            while (!alone && entry < start[column + 1] && preferredColumnOfRow[rowIndex[entry]] != column) {
                entry++;
            }
            if (entry == start[column + 1]
                    || !(Math.abs(values[entry]) > (alone ? 0 : share))
                    || columnOfRow[rowIndex[entry]] >= 0) {
                return null;
            }
            columnOfRow[rowIndex[entry]] = column;
        }
        return columnOfRow;
    }

    /** The entries that exceed a share of their column. */
    SparsePattern entriesAbove(double share) {
        int[] start = pattern.columnStart();
        int[] rowIndex = pattern.rowIndex();
        int[] keptStart = new int[start.length];
        int[] keptRows = new int[values.length];
        int kept = 0;
        for (int column = 0; column < pattern.columns(); column++) {
            double sum = 0;
            for (int entry = start[column]; entry < start[column + 1]; entry++) {
                sum += Math.abs(values[entry]);
            }
            double least = share * sum;
            for (int entry = start[column]; entry < start[column + 1]; entry++) {
                keptRows[kept] = rowIndex[entry];
                kept += Math.abs(values[entry]) > least ? 1 : 0;
            }
            keptStart[column + 1] = kept;
        }
        return new SparsePattern(pattern.rows(), pattern.columns(), keptStart, keptRows);
    }
}
