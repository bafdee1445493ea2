package org.mes.solver.preset;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mes.solver.linear.Factorisation;
import org.mes.solver.linear.LinearSolver;
import org.mes.solver.linear.SparsePattern;
import org.mes.solver.method.NonlinearSystem;

/** Some equations of a system, which damped Newton solves for as many of its unknowns while the rest stand still. */
final class Subsystem {
    private static final int HALVINGS = 7;
    private static final double ROUND_OFF = 1e-13;

    private final NonlinearSystem system;
    private final int[] rows;
    private final int[] columns;
    private final int[] entries;
    private final Factorisation factors;

    Subsystem(NonlinearSystem system, LinearSolver solver, int[] rows, int[] columns) {
        this.system = system;
        this.rows = rows;
        this.columns = columns;
        SparsePattern whole = system.pattern();
        int[] ownRow = positions(rows, system.size());
        int[] ownColumn = positions(columns, system.size());
        int[] columnStart = new int[columns.length + 1];
        IntStream.Builder kept = IntStream.builder();
        for (int column = 0; column < columns.length; column++) {
            columnStart[column + 1] = columnStart[column];
            int end = whole.columnStart()[columns[column] + 1];
            for (int entry = whole.columnStart()[columns[column]]; entry < end; entry++) {
                if (ownRow[whole.rowIndex()[entry]] >= 0) {
                    kept.add(entry);
                    columnStart[column + 1]++;
                }
            }
        }
        entries = kept.build().toArray();
        int[] rowIndex = Arrays.stream(entries)
                .map(entry -> ownRow[whole.rowIndex()[entry]])
                .toArray();
        int[] preferred = system.preferredColumns();
        factors = solver.analyse(
                new SparsePattern(rows.length, columns.length, columnStart, rowIndex),
                Arrays.stream(rows)
                        .map(row -> preferred[row] < 0 ? -1 : ownColumn[preferred[row]])
                        .toArray());
    }

    /** The place of each number in a list, or -1. */
    static int[] positions(int[] list, int size) {
        int[] positions = new int[size];
        Arrays.fill(positions, -1);
        for (int i = 0; i < list.length; i++) {
            positions[list[i]] = i;
        }
        return positions;
    }

    boolean isOf(String network) {
        return system.equation(rows[0]).network().filter(network::equals).isPresent();
    }

    boolean solve(double tolerance, int iterationLimit) {
        for (int iteration = 0; iteration < iterationLimit; iteration++) {
            double[] residuals = pick(system.residuals(), rows);
            double before = norm(residuals);
            if (before <= tolerance / 10) {
                return true;
            }
            if (!Double.isFinite(before) || !factors.factor(pick(system.jacobian(), entries))) {
                return false;
            }
            factors.solve(residuals);
            boolean negligible = norm(residuals) <= ROUND_OFF * norm(pick(system.unknowns(), columns));
            if (!advance(residuals, before) || negligible) {
                return negligible;
            }
        }
        return false;
    }

    /** Takes as much of a correction as lowers the residuals; false, and back at the start, if no part does. */
    private boolean advance(double[] correction, double before) {
        double[] from = system.unknowns();
        double[] step = new double[from.length];
        double share = 1;
        for (int halving = 0; halving <= HALVINGS; halving++) {
            for (int column = 0; column < columns.length; column++) {
                step[columns[column]] = -share * correction[column];
            }
            share *= system.moveBy(step) / 2;
            if (norm(pick(system.residuals(), rows)) < before) {
                return true;
            }
            system.moveTo(from);
        }
        return false;
    }

    private static double[] pick(double[] values, int[] places) {
        return Arrays.stream(places).mapToDouble(place -> values[place]).toArray();
    }

    static double norm(double[] vector) {
        return Math.sqrt(Arrays.stream(vector).map(value -> value * value).sum());
    }
}
