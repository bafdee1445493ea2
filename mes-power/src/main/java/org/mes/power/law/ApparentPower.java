package org.mes.power.law;

import java.util.function.Function;
import org.mes.api.carrier.Formula;
import org.mes.api.carrier.Formula.Gradient;
import org.mes.api.carrier.Hessian;
import org.mes.power.formula.Magnitude;

/** S = sqrt(P² + Q²) at one end of a link. Where nothing flows, its derivatives count as zero. */
record ApparentPower(BranchEnd end, EndPower activePower, EndPower reactivePower) implements Magnitude {
    static ApparentPower at(BranchEnd end, Phase sine, Phase cosine) {
        return new ApparentPower(end, new EndPower(end, 1, 0, sine, cosine), new EndPower(end, 0, 1, sine, cosine));
    }

    @Override
    public double evaluate(int row, double[] x, double factor, Gradient gradient) {
        double active = end.activePower(row, x);
        double reactive = end.reactivePower(row, x);
        double apparent = of(active, reactive);
        if (!gradient.equals(Gradient.NONE)) {
            double scale = apparent == 0 ? 0 : factor / apparent;
            end.power(row, scale * active, scale * reactive, x, gradient);
        }
        return apparent;
    }

    @Override
    public double[] values(int rows, double[] x, Function<Formula, double[]> others) {
        double[] active = others.apply(activePower);
        double[] reactive = others.apply(reactivePower);
        double[] values = new double[rows];
        for (int row = 0; row < rows; row++) {
            values[row] = of(active[row], reactive[row]);
        }
        return values;
    }

    private static double of(double active, double reactive) {
        return Math.sqrt(active * active + reactive * reactive);
    }

    /** S bends as the power in its own direction does, and with the square of the power across that direction. */
    @Override
    public boolean secondDerivatives(int row, double[] x, double weight, Hessian hessian) {
        if (end.links.isTie(row)) {
            return false;
        }
        double active = end.activePower(row, x);
        double reactive = end.reactivePower(row, x);
        double apparent = of(active, reactive);
        double inverse = apparent == 0 ? 0 : 1 / apparent;
        EndDerivatives along = end.derivatives(row, weight * active * inverse, weight * reactive * inverse, x);
        EndDerivatives across = end.derivatives(row, -reactive * inverse, active * inverse, x);
        along.plusSquareOf(across, weight * inverse).addTo(hessian, end.links, row, x);
        return true;
    }
}
