package org.mes.solver.method;

import org.mes.solver.linear.SparsePattern;

/**
 * The square system of one case, standing at a point. All numbers are in per unit of their {@link Symbol#base}. An
 * equation with limits shows the branch that applies at the point, so it is continuous but has kinks. Arrays are
 * copied in both directions. It is valid during one call of {@link NonlinearMethod#solve}. Implemented by MES only.
 */
public interface NonlinearSystem {
    /** The number of equations, and of unknowns. */
    int size();

    /** Describes a row. */
    Symbol equation(int row);

    /** Describes a column. */
    Symbol unknown(int column);

    /** The point. */
    double[] unknowns();

    /** The residuals at the point. */
    double[] residuals();

    /** Where the Jacobian has entries, at any point. Its arrays are shared: do not change them. */
    SparsePattern pattern();

    /** For each row the column that it usually determines, or -1: the hint that a linear solver takes. */
    int[] preferredColumns();

    /** The Jacobian at the point, in the order of the pattern's entries. */
    double[] jacobian();

    /** Moves to exactly this point. */
    void moveTo(double[] unknowns);

    /**
     * Moves along a step as far as the equations make sense, so that pressures stay positive, for instance. Single
     * unknowns may be held back further.
     *
     * @return the share of the step that was taken
     */
    double moveBy(double[] step);

    /** Whether every residual is within the {@link Tolerance}, or within the round-off of its own terms. */
    boolean isSolved();

    /**
     * Counts the point as an iterate, for the result's history and the {@link IterationListener}.
     *
     * @param share how much of its step the method took
     * @throws java.util.concurrent.CancellationException if the thread was interrupted
     */
    void countIteration(double share);
}
