package org.mes.solver.sparse.frontal;

import java.util.Arrays;

/**
 * One dense front, stored by columns. Its leading rows and columns are complete, and so can hold pivots. Elimination
 * leaves L with the pivots on and below the diagonal, U with a unit diagonal above it, and the update in the rest.
 */
final class DenseFront {
    /** Each column has an array of its own, because the JIT vectorises only loops that use one index throughout. */
    double[][] values = new double[0][];

    int[] rows = new int[0];
    int[] columns = new int[0];
    int size;
    int pivots;

    /** Per column, how many pivots have been applied to it. */
    private int[] applied = new int[0];

    private double[] inversePivots = new double[0];

    /** Starts again with zeros. */
    void reset(int newSize) {
        if (newSize > rows.length) {
            int room = newSize + newSize / 4;
            values = new double[room][room];
            rows = new int[room];
            columns = new int[room];
            applied = new int[room];
            inversePivots = new double[room];
        }
        size = newSize;
        pivots = 0;
        for (int column = 0; column < newSize; column++) {
            Arrays.fill(values[column], 0, newSize, 0);
            applied[column] = 0;
        }
    }

    /** Eliminates each complete column that has a pivot of at least a share of its largest entry. */
    void eliminate(int complete, double threshold) {
        int before = -1;
        while (pivots > before && pivots < complete) {
            before = pivots;
            for (int column = pivots; column < complete; column++) {
                update(column);
                int row = pivotRow(values[column], column, complete, threshold);
                if (row >= 0) {
                    takePivot(row, column);
                }
            }
        }
        for (int column = pivots; column < size; column++) {
            update(column);
        }
    }

    /** The planned row unless another complete one is far larger; -1 if none will do. */
    private int pivotRow(double[] column, int planned, int complete, double threshold) {
        int best = planned;
        for (int row = pivots; row < complete; row++) {
            best = Math.abs(column[row]) > Math.abs(column[best]) ? row : best;
        }
        double least = Math.abs(column[best]);
        for (int row = complete; row < size; row++) {
            double entry = Math.abs(column[row]);
            least = entry > least ? entry : least;
        }
        least = Math.max(threshold * least, Double.MIN_NORMAL);
        double own = Math.abs(column[planned]);
        if (own >= least && own >= 0.01 * Math.abs(column[best])) {
            return planned;
        }
        return Math.abs(column[best]) >= least ? best : -1;
    }

    private void takePivot(int row, int column) {
        if (column != pivots) {
            double[] other = values[pivots];
            values[pivots] = values[column];
            values[column] = other;
            swap(columns, column, pivots);
            swap(applied, column, pivots);
        }
        if (row != pivots) {
            for (int i = 0; i < size; i++) {
                double other = values[i][pivots];
                values[i][pivots] = values[i][row];
                values[i][row] = other;
            }
            swap(rows, row, pivots);
        }
        inversePivots[pivots] = 1 / values[pivots][pivots];
        pivots++;
    }

    private static void swap(int[] array, int one, int other) {
        int kept = array[one];
        array[one] = array[other];
        array[other] = kept;
    }

    /** Applies the pivots that a column still lacks, four at a time so that it is read and written less often. */
    private void update(int column) {
        double[] target = values[column];
        int k = applied[column];
        for (; k + 4 <= pivots; k += 4) {
            double[] a = values[k];
            double[] b = values[k + 1];
            double[] c = values[k + 2];
            double p = target[k] * inversePivots[k];
            double q = (target[k + 1] - p * a[k + 1]) * inversePivots[k + 1];
            double r = (target[k + 2] - p * a[k + 2] - q * b[k + 2]) * inversePivots[k + 2];
            double s = (target[k + 3] - p * a[k + 3] - q * b[k + 3] - r * c[k + 3]) * inversePivots[k + 3];
            target[k] = p;
            target[k + 1] = q;
            target[k + 2] = r;
            target[k + 3] = s;
            if (p != 0 || q != 0 || r != 0 || s != 0) {
                subtract(target, k + 4, size, p, a, q, b, r, c, s, values[k + 3]);
            }
        }
        for (; k < pivots; k++) {
            double p = target[k] *= inversePivots[k];
            double[] a = values[k];
            for (int row = k + 1, end = p == 0 ? 0 : size; row < end; row++) {
                target[row] -= p * a[row];
            }
        }
        applied[column] = pivots;
    }

    private static void subtract(
            double[] target,
            int from,
            int to,
            double p,
            double[] a,
            double q,
            double[] b,
            double r,
            double[] c,
            double s,
            double[] d) {
        for (int row = from; row < to; row++) {
            target[row] -= p * a[row] + q * b[row] + (r * c[row] + s * d[row]);
        }
    }
}
