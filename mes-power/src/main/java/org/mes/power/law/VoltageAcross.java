package org.mes.power.law;

import org.mes.api.carrier.Formula;
import org.mes.api.carrier.Hessian;
import org.mes.power.grid.Branches;

/** The voltage behind a link's ideal transformer less that of its to node. */
public record VoltageAcross(Branches links) implements Formula {
    private static final EndDerivatives DERIVATIVES = new EndDerivatives(1, -1, 0, 0, 0, 0, 0, 0, 0);

    @Override
    public double evaluate(int row, double[] x, Gradient gradient) {
        links.addByInnerVoltage(row, x, 1, gradient);
        gradient.add(links.buses.voltage[links.to[row]], -1);
        return links.innerVoltage(row, x) - links.toVoltage(row, x);
    }

    @Override
    public boolean secondDerivatives(int row, double[] x, double weight, Hessian hessian) {
        if (links.tapped) {
            DERIVATIVES.addTo(
                    (first, second, derivative) -> hessian.add(first, second, weight * derivative), links, row, x);
        }
        return true;
    }
}
