package org.mes.power.law;

import org.mes.api.carrier.Hessian;
import org.mes.power.grid.Branches;

/** The first and second derivatives of a quantity at one end of a link, by the near and far voltage and the angle. */
record EndDerivatives(
        double near,
        double far,
        double angle,
        double nearNear,
        double nearFar,
        double farFar,
        double nearAngle,
        double farAngle,
        double angleAngle) {

    /** With a factor times the outer product of another quantity's first derivatives added to the second ones. */
    EndDerivatives plusSquareOf(EndDerivatives other, double factor) {
        return new EndDerivatives(
                near,
                far,
                angle,
                nearNear + factor * other.near * other.near,
                nearFar + factor * other.near * other.far,
                farFar + factor * other.far * other.far,
                nearAngle + factor * other.near * other.angle,
                farAngle + factor * other.far * other.angle,
                angleAngle + factor * other.angle * other.angle);
    }

    /** The same quantity as seen from the other end, where near and far change places and the angle its sign. */
    EndDerivatives mirrored() {
        return new EndDerivatives(
                /* near= */ far,
                /* far= */ near,
                -angle,
                /* nearNear= */ farFar,
                nearFar,
                /* farFar= */ nearNear,
                -farAngle,
                -nearAngle,
                angleAngle);
    }

    EndDerivatives plus(EndDerivatives other) {
        return new EndDerivatives(
                near + other.near,
                far + other.far,
                angle + other.angle,
                nearNear + other.nearNear,
                nearFar + other.nearFar,
                farFar + other.farFar,
                nearAngle + other.nearAngle,
                farAngle + other.farAngle,
                angleAngle + other.angleAngle);
    }

    /** Hands over the second derivatives by the link's variables. These must be as seen from its from end. */
    void addTo(Hessian hessian, Branches links, int row, double[] x) {
        int fromVoltage = links.buses.voltage[links.from[row]];
        int toVoltage = links.buses.voltage[links.to[row]];
        int fromAngle = links.buses.angle[links.from[row]];
        int toAngle = links.buses.angle[links.to[row]];
        double turns = links.turns(row, x);
        hessian.add(fromVoltage, fromVoltage, nearNear * turns * turns);
        hessian.add(fromVoltage, toVoltage, nearFar * turns);
        hessian.add(toVoltage, toVoltage, farFar);
        addWithAngle(hessian, links, row, fromVoltage, nearAngle * turns);
        addWithAngle(hessian, links, row, toVoltage, farAngle);
        hessian.add(fromAngle, fromAngle, angleAngle);
        hessian.add(fromAngle, toAngle, -angleAngle);
        hessian.add(toAngle, toAngle, angleAngle);
        if (links.tapped) {
            int ratio = links.ratio[row];
            int shift = links.phaseShift[row];
            double nearByRatio = -links.innerVoltage(row, x) / x[ratio];
            hessian.add(ratio, ratio, (nearNear * nearByRatio - 2 * near / x[ratio]) * nearByRatio);
            hessian.add(ratio, fromVoltage, (nearNear * nearByRatio - near / x[ratio]) * turns);
            hessian.add(ratio, toVoltage, nearFar * nearByRatio);
            addWithAngle(hessian, links, row, ratio, nearAngle * nearByRatio);
            addWithAngle(hessian, links, row, shift, -angleAngle);
        }
    }

    /** A derivative by one variable and by the angle across the link. */
    private static void addWithAngle(Hessian hessian, Branches links, int row, int variable, double derivative) {
        hessian.add(variable, links.buses.angle[links.from[row]], derivative);
        hessian.add(variable, links.buses.angle[links.to[row]], -derivative);
        if (links.tapped) {
            hessian.add(variable, links.phaseShift[row], -derivative);
        }
    }
}
