package org.mes.power.law;

import java.util.function.Function;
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

    @Override
    public double[] values(int rows, double[] x, Function<Formula, double[]> others) {
        double[] losses = others.apply(from).clone();
        double[] intoOtherEnd = others.apply(to);
        for (int row = 0; row < rows; row++) {
            losses[row] += intoOtherEnd[row];
        }
        return losses;
    }
}
