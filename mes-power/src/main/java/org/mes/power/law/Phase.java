package org.mes.power.law;

import java.util.function.Function;
import org.mes.api.carrier.Formula;
import org.mes.power.formula.SmallAngle;
import org.mes.power.grid.Branches;

/** The sine or the cosine of the angle across a link, which its four powers share. */
record Phase(Branches links, boolean isSine) implements Formula {
    @Override
    public double evaluate(int row, double[] x, Gradient gradient) {
        double angle = links.angleAcross(row, x);
        links.addByAngleAcross(row, isSine ? SmallAngle.cos(angle) : -SmallAngle.sin(angle), gradient);
        return of(angle);
    }

    @Override
    public double[] values(int rows, double[] x, Function<Formula, double[]> others) {
        double[] values = new double[rows];
        for (int row = 0; row < rows; row++) {
            values[row] = of(links.angleAcross(row, x));
        }
        return values;
    }

    private double of(double angle) {
        return isSine ? SmallAngle.sin(angle) : SmallAngle.cos(angle);
    }
}
