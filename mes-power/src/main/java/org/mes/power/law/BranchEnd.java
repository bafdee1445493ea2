package org.mes.power.law;

import org.mes.api.carrier.Formula.Gradient;
import org.mes.api.carrier.Hessian;
import org.mes.power.formula.SmallAngle;
import org.mes.power.grid.Admittances;
import org.mes.power.grid.Branches;

/** The law of the {@link PiSection} at one end of the links of a table, in terms of the system's variables. */
public final class BranchEnd {
    final Branches links;
    final int[] bus;
    private final Admittances admittances;
    private final boolean isFrom;

    private BranchEnd(Branches links, boolean isFrom) {
        this.links = links;
        this.isFrom = isFrom;
        bus = isFrom ? links.from : links.to;
        admittances = isFrom ? links.fromEnd : links.toEnd;
    }

    public static BranchEnd from(Branches links) {
        return new BranchEnd(links, true);
    }

    public static BranchEnd to(Branches links) {
        return new BranchEnd(links, false);
    }

    public double activePower(int row, double[] x) {
        return power(row, 1, 0, x, Gradient.NONE);
    }

    public double reactivePower(int row, double[] x) {
        return power(row, 0, 1, x, Gradient.NONE);
    }

    /** The {@link #power} of all links, from the sine and cosine of the angle across each. */
    double[] powers(double active, double reactive, double[] x, double[] sines, double[] cosines) {
        double[] powers = new double[sines.length];
        for (int row = 0; row < powers.length; row++) {
            double service = links.service(row, x);
            double own = service * own(row, active, reactive);
            double mutual = service * mutual(row, active, reactive, direction() * sines[row], cosines[row]);
            powers[row] = PiSection.power(own, mutual, near(row, x), far(row, x)) + through(row, active, reactive, x);
        }
        return powers;
    }

    /** A weighted sum of the active and the reactive power into this end. */
    double power(int row, double active, double reactive, double[] x, Gradient gradient) {
        double angle = direction() * links.angleAcross(row, x);
        double sin = SmallAngle.sin(angle);
        double cos = SmallAngle.cos(angle);
        double service = links.service(row, x);
        double own = service * own(row, active, reactive);
        double mutual = service * mutual(row, active, reactive, sin, cos);
        double near = near(row, x);
        double far = far(row, x);
        if (!gradient.equals(Gradient.NONE)) {
            double byNear = PiSection.byNear(own, mutual, near, far);
            double byFar = PiSection.byFar(mutual, near);
            double byAngle = PiSection.byAngle(service * mutualByAngle(row, active, reactive, sin, cos), near, far);
            links.addByInnerVoltage(row, x, isFrom ? byNear : byFar, gradient);
            gradient.add(links.buses.voltage[links.to[row]], isFrom ? byFar : byNear);
            links.addByAngleAcross(row, direction() * byAngle, gradient);
        }
        if (links.isTie(row)) {
            gradient.add(links.activeThrough[row], direction() * active);
            gradient.add(links.reactiveThrough[row], direction() * reactive);
        }
        return PiSection.power(own, mutual, near, far) + through(row, active, reactive, x);
    }

    private double through(int row, double active, double reactive, double[] x) {
        return links.isTie(row)
                ? direction() * (active * x[links.activeThrough[row]] + reactive * x[links.reactiveThrough[row]])
                : 0;
    }

    /** The derivatives of such a sum, as seen from the from end. The power through a tie is linear and left out. */
    EndDerivatives derivatives(int row, double active, double reactive, double[] x) {
        double angle = direction() * links.angleAcross(row, x);
        double sin = SmallAngle.sin(angle);
        double cos = SmallAngle.cos(angle);
        double service = links.service(row, x);
        EndDerivatives own = PiSection.derivatives(
                service * own(row, active, reactive),
                service * mutual(row, active, reactive, sin, cos),
                service * mutualByAngle(row, active, reactive, sin, cos),
                near(row, x),
                far(row, x));
        return isFrom ? own : own.mirrored();
    }

    void addSecondDerivatives(int row, double active, double reactive, double[] x, Hessian hessian) {
        derivatives(row, active, reactive, x).addTo(hessian, links, row, x);
    }

    private double direction() {
        return isFrom ? 1 : -1;
    }

    private double near(int row, double[] x) {
        return isFrom ? links.innerVoltage(row, x) : links.toVoltage(row, x);
    }

    private double far(int row, double[] x) {
        return isFrom ? links.toVoltage(row, x) : links.innerVoltage(row, x);
    }

    private double own(int row, double active, double reactive) {
        return active * admittances.ownConductance[row] - reactive * admittances.ownSusceptance[row];
    }

    private double mutual(int row, double active, double reactive, double sin, double cos) {
        double conductance = admittances.seriesConductance[row];
        double susceptance = admittances.seriesSusceptance[row];
        return active * PiSection.activeMutual(conductance, susceptance, sin, cos)
                + reactive * PiSection.reactiveMutual(conductance, susceptance, sin, cos);
    }

    /** A quarter turn ahead, the sine is the cosine and the cosine is minus the sine. */
    private double mutualByAngle(int row, double active, double reactive, double sin, double cos) {
        return mutual(row, active, reactive, cos, -sin);
    }
}
