package org.mes.power.grid;

import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Table;
import org.mes.api.schema.Dimension;
import org.mes.power.schema.NodeFields;

/** The nodes' voltages and balances. A balance is the power that leaves the node. */
public final class Buses {
    public final Table table;
    public final int count;
    public final double[] nominal;
    public final int[] voltage;
    public final int[] angle;
    public final int[] activeBalance;
    public final int[] reactiveBalance;

    Buses(Table table, Assembly assembly) {
        this.table = table;
        count = table.size();
        nominal = table.numbers(NodeFields.NOMINAL_VOLTAGE);
        voltage = assembly.variables(table, NodeFields.VOLTAGE);
        angle = assembly.variables(table, NodeFields.ANGLE);
        activeBalance = new int[count];
        reactiveBalance = new int[count];
        double highest = 0;
        for (int bus = 0; bus < count; bus++) {
            highest = nominal[bus] > highest ? nominal[bus] : highest;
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
        assembly.base(Dimension.VOLTAGE, highest);
        assembly.needsReference(NodeFields.ANGLE, angle);
    }

    public double perUnit(int bus, double[] x) {
        return x[voltage[bus]] / nominal[bus];
    }
}
