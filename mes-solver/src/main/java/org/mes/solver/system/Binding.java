package org.mes.solver.system;

import org.mes.api.carrier.Formula;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Field;

/**
 * How one quantity of a place follows from the variables.
 *
 * @param section the index of its section; -1 for a unit
 * @param main per row, the variable of which this quantity is a form, or -1
 * @param given per row, the variable that holds the user's value, or -1
 */
public record Binding(int section, Field field, Formula formula, Rows main, Rows given) {
    /** A variable per row, or none. */
    @FunctionalInterface
    public interface Rows {
        Rows NONE = row -> -1;

        int at(int row);

        /** The variable that holds a row's result, which is not its set point. */
        default int reported(int row) {
            return at(row);
        }

        /** Whether the case leaves a row's variable to be solved for. */
        default boolean isOpen(int row) {
            return false;
        }
    }

    public double value(int row, double[] x) {
        int variable = given.reported(row);
        double value = variable >= 0 ? x[variable] : formula.evaluate(row, x, Formula.Gradient.NONE);
        // The whole turns in a solved angle depend on the way to the solution.
        return field.dimension().equals(Dimension.ANGLE) && Math.abs(value) > Math.PI && given.isOpen(row)
                ? Math.IEEEremainder(value, 2 * Math.PI)
                : value;
    }

    /** Whether no row gives it, so that its formula alone tells its values. */
    public boolean isDerived() {
        return given.equals(Rows.NONE);
    }

    /** Moves a row's main variable until this quantity has a value. */
    public void impose(int row, double target, double[] x) {
        int variable = main.at(row);
        double[] slope = new double[1];
        for (int step = 0; variable >= 0 && step < 30; step++) {
            slope[0] = 0;
            double value = formula.evaluate(row, x, (by, derivative) -> slope[0] += by == variable ? derivative : 0);
            double change = (target - value) / slope[0];
            if (!Double.isFinite(change)) {
                return;
            }
            x[variable] += change;
            if (Math.abs(change) <= 1e-10 * Math.abs(x[variable])) {
                return;
            }
        }
    }
}
