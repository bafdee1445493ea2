package org.mes.power.law;

import java.util.function.Function;
import org.mes.api.carrier.Formula;
import org.mes.api.carrier.Formula.Gradient;
import org.mes.api.carrier.Hessian;
import org.mes.power.formula.Magnitude;

/** I = S / (sqrt(3) V) at one end of a link, V being its node's voltage from line to line. */
record Current(ApparentPower apparent) implements Magnitude {
    private static final double ROOT_THREE = Math.sqrt(3);

    @Override
    public double evaluate(int row, double[] x, double factor, Gradient gradient) {
        int voltage = voltage(row);
        double perAmpere = ROOT_THREE * x[voltage];
        double current = apparent.evaluate(row, x, factor / perAmpere, gradient) / perAmpere;
        gradient.add(voltage, -factor * current / x[voltage]);
        return current;
    }

    @Override
    public double[] values(int rows, double[] x, Function<Formula, double[]> others) {
        double[] values = others.apply(apparent).clone();
        for (int row = 0; row < rows; row++) {
            values[row] /= ROOT_THREE * x[voltage(row)];
        }
        return values;
    }

    @Override
    public boolean secondDerivatives(int row, double[] x, double weight, Hessian hessian) {
        int voltage = voltage(row);
        double perApparent = weight / (ROOT_THREE * x[voltage]);
        if (!apparent.secondDerivatives(row, x, perApparent, hessian)) {
            return false;
        }
        double factor = -perApparent / x[voltage];
        double byVoltage = factor
                * apparent.evaluate(
                        row,
                        x,
                        factor,
                        (variable, mixed) -> hessian.add(voltage, variable, variable == voltage ? 2 * mixed : mixed));
        hessian.add(voltage, voltage, -2 * byVoltage / x[voltage]);
        return true;
    }

    private int voltage(int row) {
        return apparent.end().links.buses.voltage[apparent.end().bus[row]];
    }
}
