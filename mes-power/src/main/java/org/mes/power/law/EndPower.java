package org.mes.power.law;

import org.mes.api.carrier.Formula;
import org.mes.api.carrier.Hessian;

/** The active or the reactive power into one end of a link, as weights of 1 and 0 select. */
record EndPower(BranchEnd end, double active, double reactive) implements Formula {
    static EndPower active(BranchEnd end) {
        return new EndPower(end, 1, 0);
    }

    static EndPower reactive(BranchEnd end) {
        return new EndPower(end, 0, 1);
    }

    @Override
    public double evaluate(int row, double[] x, Gradient gradient) {
        return end.power(row, active, reactive, x, gradient);
    }

    @Override
    public boolean secondDerivatives(int row, double[] x, double weight, Hessian hessian) {
        end.addSecondDerivatives(row, weight * active, weight * reactive, x, hessian);
        return true;
    }
}
