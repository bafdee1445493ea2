package org.mes.fluid.start;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.mes.api.carrier.Start;

/**
 * Linear equations in changes of potentials and flows, with every row in units of flow. Where they have no single
 * solution, as when a temperature decides a flow, it finds the smallest change that fits them best.
 */
final class FittedSystem {
    /** The weight of a small change, against that of fitting the equations. */
    private static final double GIVE = 1e-9;

    private final IntFunction<Start.LinearSystem> systems;
    private final int rows;
    private final int columns;
    private final int potentials;
    private boolean square;
    private Start.LinearSystem system;
    private double[] demands = {};

    /** The first {@code potentials} columns are potentials, and the others flows. */
    FittedSystem(IntFunction<Start.LinearSystem> systems, int rows, int columns, int potentials) {
        this.systems = systems;
        this.rows = rows;
        this.columns = columns;
        this.potentials = potentials;
        square = rows == columns;
        system = systems.apply(size());
    }

    /** Has the equations written, and returns the change of each column; null if none was found. */
    double @Nullable [] solve(Runnable writer) {
        system.clear();
        demands = new double[size()];
        writer.run();
        if (system.solve(demands) && isFinite(demands)) {
            return demands;
        }
        if (!square) {
            return null;
        }
        square = false;
        system = systems.apply(size());
        return solve(writer);
    }

    /** Adds to an entry, unless the row or the column is -1. */
    void add(int row, int column, double value) {
        if (row < 0 || column < 0) {
            return;
        }
        system.add(position(row), column, value);
        if (!square) {
            system.add(column, position(row), value);
        }
    }

    /** Sets the right-hand side of a row, unless it is -1. */
    void demand(int row, double value) {
        if (row >= 0) {
            demands[position(row)] = value;
        }
    }

    /** Says through which conductance a change of potential counts as a change of flow. */
    void weighPotentials(double conductance) {
        for (int i = 0; !square && i < size(); i++) {
            system.add(i, i, i < potentials ? conductance * conductance / potentials : i < columns ? 1 : -GIVE);
        }
    }

    private static boolean isFinite(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return Double.isFinite(sum);
    }

    private int position(int row) {
        return square ? row : columns + row;
    }

    private int size() {
        return square ? columns : columns + rows;
    }
}
