package org.mes.power.law;

import org.mes.api.carrier.Formula.Gradient;
import org.mes.api.carrier.Hessian;
import org.mes.power.formula.Magnitude;

/** I = S / (sqrt(3) V) at one end of a link, V being its node's voltage from line to line. */
record Current(ApparentPower apparent) implements Magnitude {
    private static final double ROOT_THREE = Math.sqrt(3);

    @Override
    public double times(double factor, int row, double[] x, Gradient gradient) {
        int voltage = voltage(row);
        double current = apparent.times(factor / (ROOT_THREE * x[voltage]), row, x, gradient);
        gradient.add(voltage, -current / x[voltage]);
        return current;
    }

    @Override
    public boolean secondDerivatives(int row, double[] x, double weight, Hessian hessian) {
        int voltage = voltage(row);
        double perApparent = weight / (ROOT_THREE * x[voltage]);
        if (!apparent.secondDerivatives(row, x, perApparent, hessian)) {
            return false;
        }
        double byVoltage = apparent.times(
                -perApparent / x[voltage],
                row,
                x,
                (variable, mixed) -> hessian.add(voltage, variable, variable == voltage ? 2 * mixed : mixed));
        hessian.add(voltage, voltage, -2 * byVoltage / x[voltage]);
        return true;
    }

    private int voltage(int row) {
        return apparent.end().links.buses.voltage[apparent.end().bus[row]];
    }
}
