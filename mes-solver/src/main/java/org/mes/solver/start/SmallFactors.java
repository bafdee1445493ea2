package org.mes.solver.start;

import java.util.Arrays;
import org.mes.solver.linear.SparsePattern;

/** Dense LU with scaled partial pivoting, for a matrix so small that ordering it would take longer than this. */
final class SmallFactors {
    static final int MOST_ROWS = 32;

    private final SparsePattern pattern;

    /** L below the diagonal and U on and above it, with the rows in the order of their pivots. */
    private final double[][] rows;

    private final double[] rowSize;
    private final int[] swappedWith;

    SmallFactors(SparsePattern pattern) {
        this.pattern = pattern;
        rows = new double[pattern.rows()][];
        // Java leaves an array of two dimensions to a slow call.
        for (int row = 0; row < rows.length; row++) {
            rows[row] = new double[rows.length];
        }
        rowSize = new double[rows.length];
        swappedWith = new int[rows.length];
    }

    /** False if the matrix is singular or not finite. */
    boolean factor(double[] values) {
        fill(values);
        for (int step = 0; step < rows.length; step++) {
            if (!choosePivot(step)) {
                return false;
            }
            double[] pivotRow = rows[step];
            for (int row = step + 1; row < rows.length; row++) {
                double[] below = rows[row];
                if (below[step] != 0) {
                    double multiple = below[step] / pivotRow[step];
                    below[step] = multiple;
                    for (int column = step + 1; column < rows.length; column++) {
                        below[column] -= multiple * pivotRow[column];
                    }
                }
            }
        }
        return true;
    }

    private void fill(double[] values) {
        Arrays.fill(rowSize, 0);
        for (double[] row : rows) {
            Arrays.fill(row, 0);
        }
        for (int column = 0; column < rows.length; column++) {
            for (int entry = pattern.columnStart()[column]; entry < pattern.columnStart()[column + 1]; entry++) {
                rows[pattern.rowIndex()[entry]][column] = values[entry];
                rowSize[pattern.rowIndex()[entry]] += Math.abs(values[entry]);
            }
        }
    }

    /** A row that is not finite is never chosen, so it is left for a step that finds no pivot. */
    private boolean choosePivot(int step) {
        int best = step;
        double largest = 0;
        for (int row = step; row < rows.length; row++) {
            double share = rows[row][step] == 0 ? 0 : Math.abs(rows[row][step]) / rowSize[row];
            if (share > largest) {
                largest = share;
                best = row;
            }
        }
        double[] chosen = rows[best];
        rows[best] = rows[step];
        rows[step] = chosen;
        rowSize[best] = rowSize[step];
        swappedWith[step] = best;
        return largest > 0;
    }

    /** Overwrites the right-hand side with the solution. */
    void solve(double[] b) {
        for (int row = 0; row < rows.length; row++) {
            double sum = b[swappedWith[row]];
            b[swappedWith[row]] = b[row];
            for (int column = 0; column < row; column++) {
                sum -= rows[row][column] * b[column];
            }
            b[row] = sum;
        }
        for (int row = rows.length - 1; row >= 0; row--) {
            double sum = b[row];
            for (int column = row + 1; column < rows.length; column++) {
                sum -= rows[row][column] * b[column];
            }
            b[row] = sum / rows[row][row];
        }
    }
}
