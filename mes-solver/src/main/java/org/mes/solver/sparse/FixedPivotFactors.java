package org.mes.solver.sparse;

/** Factors for one order of pivots. They follow new values without allocating. */
interface FixedPivotFactors extends Factors {
    /**
     * Factorises new values with the same pivots.
     *
     * @return the growth, which is about the largest entry of the factors; not finite if they are of no use
     */
    double refactor(double[] values);
}
