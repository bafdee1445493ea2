package org.mes.solver.system;

import java.util.List;
import org.mes.api.carrier.Formula;
import org.mes.api.carrier.Hessian;

/** A state as results show it: exactly at a bound where only round-off keeps it from there. */
record ReportedState(int variable, double roundOff, List<Formula> bounds) implements Formula {
    @Override
    public double evaluate(int row, double[] x, Gradient gradient) {
        gradient.add(variable, 1);
        for (Formula bound : bounds) {
            double value = bound.evaluate(0, x, Gradient.NONE);
            if (Math.abs(x[variable] - value) <= roundOff) {
                return value;
            }
        }
        return x[variable];
    }

    @Override
    public boolean secondDerivatives(int row, double[] x, double weight, Hessian hessian) {
        return true;
    }
}
