package org.mes.solver.sparse.frontal;

import java.util.Arrays;

/**
 * The L and U of each front, and substitution through them. A front stores its rows and then its columns; its pivots'
 * whole columns, and then the part of U in each other column.
 */
final class StoredFronts {
    private final int[] pivots;
    private final int[] indexStart;
    private final int[] valueStart;
    private int[] indices;
    private double[] values;
    private double[] part = new double[0];

    StoredFronts(FrontTree tree) {
        pivots = new int[tree.fronts];
        indexStart = new int[tree.fronts + 1];
        valueStart = new int[tree.fronts + 1];
        indices = new int[withRoom(2L * (tree.borderStart[tree.fronts] + tree.positionOfRow.length))];
        values = new double[withRoom(tree.factorEntries)];
    }

    /** Leaves room for pivots that are put off. */
    private static int withRoom(long entries) {
        return (int) Math.min(Integer.MAX_VALUE - 8, entries + entries / 8);
    }

    void store(int number, DenseFront front) {
        int size = front.size;
        int at = valueStart[number];
        long end = at + (long) front.pivots * (2 * size - front.pivots);
        if (end > values.length) {
            values = Arrays.copyOf(values, withRoom(end));
        }
        if (indexStart[number] + 2 * size > indices.length) {
            indices = Arrays.copyOf(indices, withRoom(indexStart[number] + 2L * size));
        }
        if (size > part.length) {
            part = new double[2 * size];
        }
        System.arraycopy(front.rows, 0, indices, indexStart[number], size);
        System.arraycopy(front.columns, 0, indices, indexStart[number] + size, size);
        for (int column = 0; column < size; column++) {
            int length = column < front.pivots ? size : front.pivots;
            System.arraycopy(front.values[column], 0, values, at, length);
            at += length;
        }
        pivots[number] = front.pivots;
        indexStart[number + 1] = indexStart[number] + 2 * size;
        valueStart[number + 1] = at;
    }

    int entries() {
        return valueStart[pivots.length];
    }

    /** Solves with a front's L, in place by rows. */
    void forward(int front, double[] byRow) {
        int rows = indexStart[front];
        int size = (indexStart[front + 1] - rows) / 2;
        double[] y = gather(byRow, rows, size);
        for (int k = 0, at = valueStart[front]; k < pivots[front]; k++, at += size) {
            double known = y[k] /= values[at + k];
            for (int i = k + 1; i < size; i++) {
                y[i] -= known * values[at + i];
            }
        }
        scatter(byRow, rows, size);
    }

    /** Solves with a front's U. */
    void backward(int front, double[] byRow, double[] byColumn) {
        int rows = indexStart[front];
        int size = (indexStart[front + 1] - rows) / 2;
        int count = pivots[front];
        double[] y = gather(byRow, rows, count);
        for (int j = size - 1, at = valueStart[front + 1]; j >= 0; j--) {
            at -= j < count ? size : count;
            double known = j < count ? y[j] : byColumn[indices[rows + size + j]];
            for (int k = 0, end = Math.min(j, count); k < end; k++) {
                y[k] -= known * values[at + k];
            }
        }
        scatter(byColumn, rows + size, count);
    }

    /** Solves with the transpose of a front's U, in place by columns. */
    void forwardTransposed(int front, double[] byColumn) {
        int size = (indexStart[front + 1] - indexStart[front]) / 2;
        int count = pivots[front];
        double[] y = gather(byColumn, indexStart[front] + size, size);
        for (int j = 0, at = valueStart[front]; j < size; at += j++ < count ? size : count) {
            y[j] -= dot(at, 0, Math.min(j, count));
        }
        scatter(byColumn, indexStart[front] + size, size);
    }

    /** Solves with the transpose of a front's L. */
    void backwardTransposed(int front, double[] byColumn, double[] byRow) {
        int rows = indexStart[front];
        int size = (indexStart[front + 1] - rows) / 2;
        double[] y = gather(byRow, rows, size);
        for (int k = pivots[front] - 1; k >= 0; k--) {
            int at = valueStart[front] + k * size;
            y[k] = (byColumn[indices[rows + size + k]] - dot(at, k + 1, size)) / values[at + k];
        }
        scatter(byRow, rows, pivots[front]);
    }

    private double dot(int column, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[column + i] * part[i];
        }
        return sum;
    }

    private double[] gather(double[] vector, int firstIndex, int count) {
        for (int i = 0; i < count; i++) {
            part[i] = vector[indices[firstIndex + i]];
        }
        return part;
    }

    private void scatter(double[] vector, int firstIndex, int count) {
        for (int i = 0; i < count; i++) {
            vector[indices[firstIndex + i]] = part[i];
        }
    }
}
