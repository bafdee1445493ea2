package org.mes.solver.symmetric;

import java.util.Arrays;

/** The upper triangle of a dense symmetric matrix, whose first rows are eliminated as far as stable pivots are found. */
final class Front {
    /** A 1 by 1 pivot with no more growth than this is taken without a look at the others. */
    private static final double HARMLESS_GROWTH = 100;

    double[][] rows = new double[0][];

    /** The position in the whole matrix of each row. */
    int[] positions = new int[0];

    /** Per eliminated row the inverse pivot: its diagonal, and beside it the entry that joins a pair's first row. */
    double[] inverse = new double[0];

    double[] beside = new double[0];
    int size;
    int negatives;

    void reset(int newSize) {
        size = newSize;
        if (rows.length < size) {
            int room = size + size / 4;
            rows = new double[room][room];
            positions = new int[room];
            inverse = new double[room];
            beside = new double[room];
        }
        for (int i = 0; i < size; i++) {
            Arrays.fill(rows[i], i, size, 0);
        }
    }

    /** Returns how many of the candidates were eliminated. They come first, and their rows hold the multipliers. */
    int eliminate(int candidates, double mostGrowth) {
        int done = 0;
        int tried = 0;
        while (done + tried < candidates) {
            int taken = tryPivot(done, done + tried, candidates, mostGrowth);
            done += taken;
            tried = taken == 0 ? tried + 1 : 0;
        }
        return done;
    }

    private int tryPivot(int done, int row, int candidates, double mostGrowth) {
        double single = largestBeside(row, row, done) / Math.abs(rows[row][row]);
        if (!(single <= HARMLESS_GROWTH)) {
            int other = row;
            double link = 0;
            for (int i = done; i < candidates; i++) {
                if (i != row && Math.abs(at(row, i)) > link) {
                    link = Math.abs(at(row, i));
                    other = i;
                }
            }
            double paired = other == row ? Double.POSITIVE_INFINITY : pairGrowth(row, other, done);
            if (paired <= mostGrowth && !(single <= paired)) {
                swap(done, Math.min(row, other));
                swap(done + 1, Math.max(row, other));
                eliminatePair(done);
                return 2;
            } else if (!(single <= mostGrowth)) {
                return 0;
            }
        }
        swap(done, row);
        eliminateSingle(done);
        return 1;
    }

    private double at(int i, int j) {
        return i < j ? rows[i][j] : rows[j][i];
    }

    private double largestBeside(int row, int except, int done) {
        double largest = 0;
        for (int i = done; i < row; i++) {
            double entry = Math.abs(rows[i][row]);
            largest = entry > largest && i != except ? entry : largest;
        }
        double[] own = rows[row];
        for (int j = row + 1; j < size; j++) {
            double entry = Math.abs(own[j]);
            largest = entry > largest && j != except ? entry : largest;
        }
        return largest;
    }

    /** The bound of Duff and Reid (1983) on the multipliers of a 2 by 2 pivot. */
    private double pairGrowth(int one, int other, int done) {
        double link = Math.abs(at(one, other));
        double determinant = Math.abs(rows[one][one] * rows[other][other] - link * link);
        if (determinant <= 1e-12 * link * link) {
            return Double.POSITIVE_INFINITY;
        }
        double first = largestBeside(one, other, done);
        double second = largestBeside(other, one, done);
        return Math.max(
                        Math.abs(rows[other][other]) * first + link * second,
                        link * first + Math.abs(rows[one][one]) * second)
                / determinant;
    }

    private void swap(int low, int high) {
        if (low == high) {
            return;
        }
        for (int i = 0; i < low; i++) {
            exchange(rows[i], low, rows[i], high);
        }
        exchange(rows[low], low, rows[high], high);
        for (int i = low + 1; i < high; i++) {
            exchange(rows[low], i, rows[i], high);
        }
        for (int j = high + 1; j < size; j++) {
            exchange(rows[low], j, rows[high], j);
        }
        int position = positions[low];
        positions[low] = positions[high];
        positions[high] = position;
    }

    private static void exchange(double[] one, int i, double[] other, int j) {
        double kept = one[i];
        one[i] = other[j];
        other[j] = kept;
    }

    private void eliminateSingle(int pivot) {
        double[] own = rows[pivot];
        double reciprocal = 1 / own[pivot];
        negatives += reciprocal < 0 ? 1 : 0;
        inverse[pivot] = reciprocal;
        beside[pivot] = 0;
        int end = size;
        for (int i = pivot + 1; i < end; i++) {
            double multiplier = own[i] * reciprocal;
            if (multiplier != 0) {
                double[] target = rows[i];
                for (int j = i; j < end; j++) {
                    target[j] -= multiplier * own[j];
                }
            }
            own[i] = multiplier;
        }
    }

    private void eliminatePair(int pivot) {
        double[] first = rows[pivot];
        double[] second = rows[pivot + 1];
        double determinant = first[pivot] * second[pivot + 1] - first[pivot + 1] * first[pivot + 1];
        negatives += determinant < 0 ? 1 : first[pivot] < 0 ? 2 : 0;
        double top = second[pivot + 1] / determinant;
        double cross = -first[pivot + 1] / determinant;
        double bottom = first[pivot] / determinant;
        inverse[pivot] = top;
        inverse[pivot + 1] = bottom;
        beside[pivot] = cross;
        beside[pivot + 1] = 0;
        first[pivot + 1] = 0;
        int end = size;
        for (int i = pivot + 2; i < end; i++) {
            double byFirst = top * first[i] + cross * second[i];
            double bySecond = cross * first[i] + bottom * second[i];
            double[] target = rows[i];
            for (int j = i; j < end; j++) {
                target[j] -= byFirst * first[j] + bySecond * second[j];
            }
            first[i] = byFirst;
            second[i] = bySecond;
        }
    }
}
