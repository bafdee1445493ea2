package org.mes.fluid.start;

import java.util.Arrays;
import org.mes.api.carrier.Start;

/** Gauss-Jordan elimination, in place of the solver's sparse system. */
public final class DenseSystem implements Start.LinearSystem {
    private final double[][] entries;

    public DenseSystem(int size) {
        entries = new double[size][size];
    }

    @Override
    public void add(int row, int column, double value) {
        entries[row][column] += value;
    }

    @Override
    public void clear() {
        Arrays.stream(entries).forEach(row -> Arrays.fill(row, 0));
    }

    @Override
    public boolean solve(double[] rightHandSide) {
        int size = entries.length;
        double[][] rows = new double[size][];
        for (int i = 0; i < size; i++) {
            rows[i] = Arrays.copyOf(entries[i], size + 1);
            rows[i][size] = rightHandSide[i];
        }
        for (int k = 0; k < size; k++) {
            int column = k;
            Arrays.sort(rows, k, size, (a, b) -> Double.compare(Math.abs(b[column]), Math.abs(a[column])));
            if (rows[k][k] == 0) {
                return false;
            }
            for (int i = 0; i < size; i++) {
                double factor = i == k ? 0 : rows[i][k] / rows[k][k];
                for (int j = k; j <= size; j++) {
                    rows[i][j] -= factor * rows[k][j];
                }
            }
        }
        Arrays.setAll(rightHandSide, i -> rows[i][size] / rows[i][i]);
        return true;
    }
}
