package org.mes.power.law;

import org.mes.api.carrier.Formula.Gradient;
import org.mes.api.carrier.Hessian;
import org.mes.power.formula.Magnitude;

/** S = sqrt(P² + Q²) at one end of a link. Where nothing flows, its derivatives count as zero. */
record ApparentPower(BranchEnd end) implements Magnitude {
    @Override
    public double times(double factor, int row, double[] x, Gradient gradient) {
        double apparent = end.apparentPower(row, x);
        if (!gradient.equals(Gradient.NONE)) {
            double scale = apparent == 0 ? 0 : factor / apparent;
            end.power(row, scale * end.activePower(row, x), scale * end.reactivePower(row, x), x, gradient);
        }
        return factor * apparent;
    }

    /** S bends as the power in its own direction does, and with the square of the power across that direction. */
    @Override
    public boolean secondDerivatives(int row, double[] x, double weight, Hessian hessian) {
        if (end.links.isTie(row)) {
            return false;
        }
        double active = end.activePower(row, x);
        double reactive = end.reactivePower(row, x);
        double apparent = Math.sqrt(active * active + reactive * reactive);
        double inverse = apparent == 0 ? 0 : 1 / apparent;
        EndDerivatives along = end.derivatives(row, weight * active * inverse, weight * reactive * inverse, x);
        EndDerivatives across = end.derivatives(row, -reactive * inverse, active * inverse, x);
        along.plusSquareOf(across, weight * inverse).addTo(hessian, end.links, row, x);
        return true;
    }
}
