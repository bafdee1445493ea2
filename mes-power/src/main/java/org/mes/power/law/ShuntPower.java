package org.mes.power.law;

import org.mes.api.carrier.Formula;
import org.mes.api.carrier.Hessian;
import org.mes.power.grid.Buses;
import org.mes.power.grid.Shunts;

/** What a fixed admittance to earth draws: P = G V², and Q = -B V². */
record ShuntPower(Shunts shunts, Buses buses, boolean isActive) implements Formula {
    @Override
    public double evaluate(int row, double[] x, Gradient gradient) {
        int voltage = buses.voltage[shunts.bus[row]];
        gradient.add(voltage, 2 * admittance(row) * x[voltage]);
        return admittance(row) * x[voltage] * x[voltage];
    }

    @Override
    public boolean secondDerivatives(int row, double[] x, double weight, Hessian hessian) {
        int voltage = buses.voltage[shunts.bus[row]];
        hessian.add(voltage, voltage, 2 * weight * admittance(row));
        return true;
    }

    private double admittance(int row) {
        return isActive ? shunts.conductance[row] : -shunts.susceptance[row];
    }
}
