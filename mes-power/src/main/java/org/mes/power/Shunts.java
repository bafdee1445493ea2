package org.mes.power;

import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Block;
import org.mes.api.carrier.Formula;
import org.mes.api.carrier.Table;
import org.mes.api.schema.ElementType;

/** Fixed admittances to earth. */
final class Shunts implements Block {
    final int[] bus;
    final double[] conductance;
    final double[] susceptance;
    private final Buses buses;

    Shunts(Table table, Buses buses, Assembly assembly) {
        this.buses = buses;
        bus = table.nodes(ElementType.NODE);
        conductance = table.numbers(PowerSchema.CONDUCTANCE);
        susceptance = table.numbers(PowerSchema.SUSCEPTANCE);
        assembly.derive(
                table, PowerSchema.SHUNT_ACTIVE, (row, x, gradient) -> drawn(row, conductance[row], x, gradient));
        assembly.derive(
                table, PowerSchema.SHUNT_REACTIVE, (row, x, gradient) -> drawn(row, -susceptance[row], x, gradient));
    }

    private double drawn(int row, double admittance, double[] x, Formula.Gradient gradient) {
        int voltage = buses.voltage[bus[row]];
        gradient.add(voltage, 2 * admittance * x[voltage]);
        return admittance * x[voltage] * x[voltage];
    }

    @Override
    public void declare(Slots slots) {
        for (int node : bus) {
            slots.add(buses.activeBalance[node], buses.voltage[node]);
            slots.add(buses.reactiveBalance[node], buses.voltage[node]);
        }
    }

    @Override
    public void evaluate(double[] x, double[] residuals, double[] derivatives, int first) {
        for (int row = 0; row < bus.length; row++) {
            double voltage = x[buses.voltage[bus[row]]];
            residuals[buses.activeBalance[bus[row]]] += conductance[row] * voltage * voltage;
            residuals[buses.reactiveBalance[bus[row]]] -= susceptance[row] * voltage * voltage;
            derivatives[first + 2 * row] = 2 * conductance[row] * voltage;
            derivatives[first + 2 * row + 1] = -2 * susceptance[row] * voltage;
        }
    }
}
