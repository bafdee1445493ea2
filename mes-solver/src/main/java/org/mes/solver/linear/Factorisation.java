package org.mes.solver.linear;

/** The factors of a matrix A of fixed pattern, for use by one thread at a time. */
public interface Factorisation {
    /**
     * Factorises A, replacing any earlier factors. Rounding can hide that a matrix is singular, so success is no proof
     * of full rank.
     *
     * @param values the value of each entry of the pattern; neither changed nor kept
     * @return false if A is singular or a value is not finite; other values may then be tried
     */
    boolean factor(double[] values);

    /**
     * Solves A x = b.
     *
     * @param b the right-hand side, overwritten by x
     * @throws IllegalStateException unless the last call of {@link #factor} succeeded
     */
    void solve(double[] b);

    /**
     * Solves A<sup>T</sup> x = b.
     *
     * @param b the right-hand side, overwritten by x
     * @throws IllegalStateException unless the last call of {@link #factor} succeeded
     */
    void solveTransposed(double[] b);
}
