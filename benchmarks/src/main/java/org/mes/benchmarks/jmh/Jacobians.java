package org.mes.benchmarks.jmh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.mes.api.model.Case;
import org.mes.benchmarks.work.Results;
import org.mes.solver.Catalog;
import org.mes.solver.LinearSolvers;
import org.mes.solver.Solver;
import org.mes.solver.linear.Factorisation;
import org.mes.solver.linear.LinearSolver;
import org.mes.solver.linear.SparsePattern;

/** The first and the last Jacobian of a solve, with the column on which each row would best pivot. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and the linear solvers take arrays.
public record Jacobians(SparsePattern pattern, int[] columnOfRow, double[] first, double[] last) {
    private static final double LARGEST_ERROR = 1e-6;

    /** Solves a case and keeps the largest matrix that reached the linear solver; smaller ones give start values. */
    public static Jacobians capture(Case given) {
        List<Recorder> recorders = new ArrayList<>();
        LinearSolver recording = (pattern, columnOfRow) -> {
            Recorder recorder = new Recorder(pattern, columnOfRow);
            recorders.add(recorder);
            return recorder;
        };
        Solver solver = Solver.custom(
                Catalog.load(), binder -> binder.bind(LinearSolver.class).toInstance(recording));
        Results.converged(solver.solve(given));
        Recorder largest = recorders.stream()
                .filter(recorder -> !recorder.values.isEmpty())
                .max(Comparator.comparingInt(recorder -> recorder.pattern.entries()))
                .orElseThrow();
        return new Jacobians(
                largest.pattern,
                largest.columnOfRow,
                largest.values.get(0),
                largest.values.get(largest.values.size() - 1));
    }

    /**
     * The usual polar Jacobian of a power grid. A generator's free power appears in one balance only, so that column
     * and that row go. Each remaining row is moved to put its pivot on the diagonal, which KLU's ordering counts on.
     */
    public Jacobians reduced() {
        int[] start = pattern.columnStart();
        int[] rowOfColumn = new int[pattern.columns()];
        Arrays.fill(rowOfColumn, -1);
        BitSet dropped = new BitSet();
        IntStream.range(0, pattern.columns())
                .filter(column -> start[column + 1] - start[column] == 1)
                .forEach(column -> dropped.set(pattern.rowIndex()[start[column]]));
        for (int row = dropped.nextClearBit(0); row < pattern.rows(); row = dropped.nextClearBit(row + 1)) {
            if (columnOfRow[row] >= 0) {
                rowOfColumn[columnOfRow[row]] = row;
            }
        }
        int[] kept = IntStream.range(0, pattern.columns())
                .filter(column -> start[column + 1] - start[column] > 1)
                .toArray();
        int[] newRow = new int[pattern.rows()];
        Arrays.fill(newRow, -1);
        for (int i = 0; i < kept.length; i++) {
            if (rowOfColumn[kept[i]] < 0) {
                throw new IllegalStateException("No balance pivots on column " + kept[i] + " of the Jacobian");
            }
            newRow[rowOfColumn[kept[i]]] = i;
        }
        return select(kept, newRow);
    }

    /** KLU takes no two entries in one place, and its matching keeps the diagonal only if the rows are in order. */
    private Jacobians select(int[] columns, int[] newRow) {
        int[] start = new int[columns.length + 1];
        int[] rows = new int[pattern.entries()];
        double[] newFirst = new double[rows.length];
        double[] newLast = new double[rows.length];
        int size = 0;
        for (int i = 0; i < columns.length; i++) {
            List<Integer> entries = IntStream.range(
                            pattern.columnStart()[columns[i]], pattern.columnStart()[columns[i] + 1])
                    .filter(entry -> newRow[pattern.rowIndex()[entry]] >= 0)
                    .boxed()
                    .sorted(Comparator.comparingInt(entry -> newRow[pattern.rowIndex()[entry]]))
                    .toList();
            for (int entry : entries) {
                int row = newRow[pattern.rowIndex()[entry]];
                if (size == start[i] || rows[size - 1] != row) {
                    rows[size++] = row;
                }
                newFirst[size - 1] += first[entry];
                newLast[size - 1] += last[entry];
            }
            start[i + 1] = size;
        }
        return new Jacobians(
                new SparsePattern(columns.length, columns.length, start, Arrays.copyOf(rows, size)),
                IntStream.range(0, columns.length).toArray(),
                Arrays.copyOf(newFirst, size),
                Arrays.copyOf(newLast, size));
    }

    /** Refuses factors that do not find x = 1 from the last Jacobian's row sums. */
    void checkSolvesLast(Consumer<double[]> solveInPlace) {
        double[] x = new double[pattern.rows()];
        for (int entry = 0; entry < pattern.entries(); entry++) {
            x[pattern.rowIndex()[entry]] += last[entry];
        }
        solveInPlace.accept(x);
        if (!Arrays.stream(x).allMatch(value -> Math.abs(value - 1) < LARGEST_ERROR)) {
            throw new IllegalStateException("The factors do not solve the Jacobian");
        }
    }

    private static final class Recorder implements Factorisation {
        private final SparsePattern pattern;
        private final int[] columnOfRow;
        private final Factorisation factors;
        private final List<double[]> values = new ArrayList<>();

        Recorder(SparsePattern pattern, int[] columnOfRow) {
            this.pattern = pattern;
            this.columnOfRow = columnOfRow.clone();
            factors = LinearSolvers.sparseLu().analyse(pattern, columnOfRow);
        }

        @Override
        public boolean factor(double[] matrix) {
            values.add(matrix.clone());
            return factors.factor(matrix);
        }

        @Override
        public void solve(double[] b) {
            factors.solve(b);
        }

        @Override
        public void solveTransposed(double[] b) {
            factors.solveTransposed(b);
        }
    }
}
