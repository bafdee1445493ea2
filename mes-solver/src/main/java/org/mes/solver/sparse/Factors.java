package org.mes.solver.sparse;

/** The triangular factors of a matrix. */
interface Factors {
    void solve(double[] b);

    void solveTransposed(double[] b);

    /** The number of entries below the diagonal. */
    int lowerEntries();
}
