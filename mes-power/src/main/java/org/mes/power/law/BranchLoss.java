package org.mes.power.law;

import org.mes.api.carrier.Formula;
import org.mes.api.carrier.Hessian;

/** The active power that enters a link at both ends together. */
record BranchLoss(EndPower from, EndPower to) implements Formula {
    @Override
    public double evaluate(int row, double[] x, Gradient gradient) {
        return from.evaluate(row, x, gradient) + to.evaluate(row, x, gradient);
    }

    @Override
    public boolean secondDerivatives(int row, double[] x, double weight, Hessian hessian) {
        return from.secondDerivatives(row, x, weight, hessian) && to.secondDerivatives(row, x, weight, hessian);
    }
}
