package org.mes.api.carrier;

/** A formula whose second derivatives are all zero. */
@FunctionalInterface
interface LinearFormula extends Formula {
    @Override
    default boolean secondDerivatives(int row, double[] x, double weight, Hessian hessian) {
        return true;
    }
}
