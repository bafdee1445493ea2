package org.mes.api.carrier;

import java.util.List;
import java.util.function.Function;

/**
 * A quantity of a table's rows as a function of the variables. It depends on nothing that changes but {@code x}, keeps
 * no scratch state and allocates nothing, since results call it later and from any thread.
 */
@FunctionalInterface
public interface Formula {
    /** Takes a formula's derivatives. */
    @FunctionalInterface
    interface Gradient {
        /** Passed when only the value is wanted. */
        Gradient NONE = (variable, derivative) -> {};

        /** Adds to the derivative by one variable. */
        void add(int variable, double derivative);
    }

    /**
     * The value for a row, or NaN if the row does not have this quantity. For one row it always hands the same
     * variables to the gradient in the same order, even where a derivative is zero.
     */
    double evaluate(int row, double[] x, Gradient gradient);

    /**
     * The values of the first so many rows, which must be just those that {@link #evaluate} gives. Results ask for
     * these, so a formula that builds on others can save time by overriding it. It may allocate.
     *
     * @param others gives the same for another formula of the table, computed only once; do not change its arrays
     */
    default double[] values(int rows, double[] x, Function<Formula, double[]> others) {
        double[] values = new double[rows];
        for (int row = 0; row < rows; row++) {
            values[row] = evaluate(row, x, Gradient.NONE);
        }
        return values;
    }

    /**
     * Hands over a row's second derivatives, each times the weight. A linear formula hands over none and returns true.
     * By default it returns false, and MES takes differences of the first derivatives.
     *
     * @return whether this formula gives second derivatives; the same at every call for one row
     */
    default boolean secondDerivatives(int row, double[] x, double weight, Hessian hessian) {
        return false;
    }

    /**
     * If this quantity is the largest absolute value of some formulas, as a loading is of a link's two ends, those
     * formulas; else none. The optimiser holds each one's square to an upper bound, which has no kink.
     */
    default List<Formula> magnitudes() {
        return List.of();
    }

    /** The formula that is one variable per row. */
    static Formula of(int[] variables) {
        return (LinearFormula) (row, x, gradient) -> {
            gradient.add(variables[row], 1);
            return x[variables[row]];
        };
    }

    /** The formula that is one variable, whatever the row. */
    static Formula variable(int variable) {
        return (LinearFormula) (row, x, gradient) -> {
            gradient.add(variable, 1);
            return x[variable];
        };
    }

    /** The formula that is one variable less another, whatever the row. */
    static Formula difference(int variable, int subtracted) {
        return (LinearFormula) (row, x, gradient) -> {
            gradient.add(variable, 1);
            gradient.add(subtracted, -1);
            return x[variable] - x[subtracted];
        };
    }
}
