package org.mes.power;

import java.util.Arrays;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Table;
import org.mes.api.schema.Dimension;

/** The nodes' voltages and balances. A balance is the power that leaves the node. */
final class Buses {
    final Table table;
    final int count;
    final double[] nominal;
    final int[] voltage;
    final int[] angle;
    final int[] activeBalance;
    final int[] reactiveBalance;

    Buses(Table table, Assembly assembly) {
        this.table = table;
        count = table.size();
        nominal = table.numbers(PowerSchema.NOMINAL_VOLTAGE);
        voltage = assembly.variables(table, PowerSchema.VOLTAGE);
        angle = assembly.variables(table, PowerSchema.ANGLE);
        activeBalance = new int[count];
        reactiveBalance = new int[count];
        for (int bus = 0; bus < count; bus++) {
            assembly.initial(voltage[bus], nominal[bus]);
            assembly.variableBase(voltage[bus], nominal[bus]);
            activeBalance[bus] = assembly.equation(
                    table,
                    bus,
                    "active power balance",
                    Dimension.POWER,
                    assembly.isFixed(angle[bus]) ? -1 : angle[bus]);
            reactiveBalance[bus] = assembly.equation(
                    table,
                    bus,
                    "reactive power balance",
                    Dimension.REACTIVE_POWER,
                    assembly.isFixed(voltage[bus]) ? -1 : voltage[bus]);
        }
        assembly.base(Dimension.VOLTAGE, Arrays.stream(nominal).max().orElse(1));
        assembly.needsReference(PowerSchema.ANGLE, angle);
        assembly.derive(table, PowerSchema.VOLTAGE_PU, (bus, x, gradient) -> {
            gradient.add(voltage[bus], 1 / nominal[bus]);
            return perUnit(bus, x);
        });
    }

    double perUnit(int bus, double[] x) {
        return x[voltage[bus]] / nominal[bus];
    }
}
