package org.mes.power.formula;

import org.mes.api.carrier.Formula;
import org.mes.api.carrier.Hessian;

/** A formula whose second derivatives are zero. */
@FunctionalInterface
public interface LinearFormula extends Formula {
    @Override
    default boolean secondDerivatives(int row, double[] x, double weight, Hessian hessian) {
        return true;
    }
}
