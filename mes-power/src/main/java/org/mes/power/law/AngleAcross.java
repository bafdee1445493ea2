package org.mes.power.law;

import org.mes.power.formula.LinearFormula;
import org.mes.power.formula.SmallAngle;
import org.mes.power.grid.Branches;

/** The angle across a link's series impedance, without whole turns. */
public record AngleAcross(Branches links) implements LinearFormula {
    @Override
    public double evaluate(int row, double[] x, Gradient gradient) {
        links.addByAngleAcross(row, 1, gradient);
        return value(row, x);
    }

    public double value(int row, double[] x) {
        return SmallAngle.wrapped(links.angleAcross(row, x));
    }
}
