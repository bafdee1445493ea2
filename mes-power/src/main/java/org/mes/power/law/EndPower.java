package org.mes.power.law;

import java.util.function.Function;
import org.mes.api.carrier.Formula;
import org.mes.api.carrier.Hessian;

/** The active or the reactive power into one end of a link, as weights of 1 and 0 select. */
record EndPower(BranchEnd end, double active, double reactive, Phase sine, Phase cosine) implements Formula {
    @Override
    public double[] values(int rows, double[] x, Function<Formula, double[]> others) {
        return end.powers(active, reactive, x, others.apply(sine), others.apply(cosine));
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
