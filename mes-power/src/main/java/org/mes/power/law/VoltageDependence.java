package org.mes.power.law;

import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Formula;
import org.mes.api.carrier.Hessian;
import org.mes.api.carrier.Table;
import org.mes.api.schema.Field;
import org.mes.power.grid.Buses;
import org.mes.power.grid.Terminals;
import org.mes.power.schema.TerminalFields;

/** The power that terminals would have at the nominal voltage, given the parts of it that follow the voltage. */
final class VoltageDependence implements Formula {
    private final Buses buses;
    private final int[] bus;
    private final int[] power;
    private final double[] given;
    private final double[] constantCurrent;
    private final double[] constantImpedance;

    private VoltageDependence(
            Terminals terminals, Buses buses, int[] power, Field nominal, Field current, Field impedance) {
        this.buses = buses;
        this.power = power;
        bus = terminals.bus;
        given = terminals.table.numbers(nominal);
        constantCurrent = terminals.table.numbers(current);
        constantImpedance = terminals.table.numbers(impedance);
    }

    static void bind(Terminals terminals, Buses buses, Assembly assembly) {
        for (boolean active : new boolean[] {true, false}) {
            Field nominal = active ? TerminalFields.NOMINAL_ACTIVE : TerminalFields.NOMINAL_REACTIVE;
            Field current = active ? TerminalFields.ACTIVE_CURRENT : TerminalFields.REACTIVE_CURRENT;
            Field impedance = active ? TerminalFields.ACTIVE_IMPEDANCE : TerminalFields.REACTIVE_IMPEDANCE;
            Table table = terminals.table;
            if (table.any(nominal) || table.any(current) || table.any(impedance)) {
                int[] power = active ? terminals.active : terminals.reactive;
                assembly.alternative(
                        table,
                        nominal,
                        power,
                        new VoltageDependence(terminals, buses, power, nominal, current, impedance));
            }
        }
    }

    @Override
    public double evaluate(int row, double[] x, Gradient gradient) {
        if (!applies(row)) {
            return Double.NaN;
        }
        double factor = factor(row, x);
        double nominal = x[power[row]] / factor;
        gradient.add(power[row], 1 / factor);
        gradient.add(buses.voltage[bus[row]], -nominal / factor * factorByVoltage(row, x));
        return nominal;
    }

    @Override
    public boolean secondDerivatives(int row, double[] x, double weight, Hessian hessian) {
        if (applies(row)) {
            int voltage = buses.voltage[bus[row]];
            double factor = factor(row, x);
            double slope = factorByVoltage(row, x);
            double bend = 2 * orZero(constantImpedance[row]) / (buses.nominal[bus[row]] * buses.nominal[bus[row]]);
            hessian.add(power[row], voltage, -weight * slope / (factor * factor));
            hessian.add(
                    voltage, voltage, weight * x[power[row]] * (2 * slope * slope / factor - bend) / (factor * factor));
        }
        return true;
    }

    private boolean applies(int row) {
        return !(Double.isNaN(given[row])
                && Double.isNaN(constantCurrent[row])
                && Double.isNaN(constantImpedance[row]));
    }

    /** The power over the nominal power. */
    private double factor(int row, double[] x) {
        double perUnit = buses.perUnit(bus[row], x);
        return 1
                + orZero(constantCurrent[row]) * (perUnit - 1)
                + orZero(constantImpedance[row]) * (perUnit * perUnit - 1);
    }

    private double factorByVoltage(int row, double[] x) {
        return (orZero(constantCurrent[row]) + 2 * orZero(constantImpedance[row]) * buses.perUnit(bus[row], x))
                / buses.nominal[bus[row]];
    }

    private static double orZero(double part) {
        return Double.isNaN(part) ? 0 : part;
    }
}
