package org.mes.solver.start;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mes.api.carrier.Start;
import org.mes.solver.linear.LinearSolver;
import org.mes.solver.linear.SparsePattern;

/** A sparse linear system that a carrier fills entry by entry while it estimates a start. */
final class StartSystem implements Start.LinearSystem {
    private final LinearSolver solver;
    private final int size;
    private int[] rows;
    private int[] columns;
    private double[] values;
    private int count;

    /** Carriers mostly fill a system in the same order each time, and then no entry has to be searched for. */
    private int[] entryOfAddition = new int[0];

    private int repeated;
    private @Nullable SparsePattern pattern;
    private @Nullable LeavesFirst factors;
    private boolean changed = true;
    private boolean regular;

    StartSystem(LinearSolver solver, int size) {
        this.solver = solver;
        this.size = size;
        rows = new int[5 * size + 1];
        columns = new int[rows.length];
        values = new double[rows.length];
    }

    @Override
    public void add(int row, int column, double value) {
        changed = true;
        if (pattern != null) {
            values[entryAt(pattern, row, column)] += value;
            return;
        }
        if (count == rows.length) {
            rows = Arrays.copyOf(rows, 2 * count);
            columns = Arrays.copyOf(columns, 2 * count);
            values = Arrays.copyOf(values, 2 * count);
        }
        rows[count] = row;
        columns[count] = column;
        values[count++] = value;
    }

    private int entryAt(SparsePattern solved, int row, int column) {
        if (repeated < count && rows[repeated] == row && columns[repeated] == column) {
            return entryOfAddition[repeated++];
        }
        int entry = Arrays.binarySearch(
                solved.rowIndex(), solved.columnStart()[column], solved.columnStart()[column + 1], row);
        if (entry < 0) {
            throw new IllegalStateException("The solved system had no entry at " + row + ", " + column);
        }
        return entry;
    }

    @Override
    public void clear() {
        repeated = 0;
        Arrays.fill(values, 0);
        changed = true;
    }

    @Override
    public boolean solve(double[] rightHandSide) {
        if (size == 0) {
            return true;
        }
        if (factors == null) {
            pattern = compress();
            factors = new LeavesFirst(pattern, solver);
        }
        if (changed) {
            regular = factors.factor(values);
            changed = false;
        }
        if (regular) {
            factors.solve(rightHandSide);
        }
        return regular;
    }

    private SparsePattern compress() {
        int[] order = sortedBy(columns, sortedBy(rows, ascending(count)));
        int[] columnStart = new int[size + 1];
        int[] rowIndex = new int[count];
        double[] summed = new double[count];
        entryOfAddition = new int[count];
        int entries = 0;
        long previous = -1;
        for (int at : order) {
            long place = (long) columns[at] << Integer.SIZE | rows[at];
            int isNew = place == previous ? 0 : 1;
            previous = place;
            entries += isNew;
            columnStart[columns[at] + 1] += isNew;
            rowIndex[entries - 1] = rows[at];
            summed[entries - 1] += values[at];
            entryOfAddition[at] = entries - 1;
        }
        for (int column = 0; column < size; column++) {
            columnStart[column + 1] += columnStart[column];
        }
        values = Arrays.copyOf(summed, entries);
        return new SparsePattern(size, size, columnStart, Arrays.copyOf(rowIndex, entries));
    }

    private static int[] ascending(int count) {
        int[] numbers = new int[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = i;
        }
        return numbers;
    }

    /** A stable counting sort. */
    private int[] sortedBy(int[] keys, int[] order) {
        int[] next = new int[size + 1];
        for (int at : order) {
            next[keys[at] + 1]++;
        }
        for (int key = 0; key < size; key++) {
            next[key + 1] += next[key];
        }
        int[] sorted = new int[order.length];
        for (int at : order) {
            sorted[next[keys[at]]++] = at;
        }
        return sorted;
    }
}
