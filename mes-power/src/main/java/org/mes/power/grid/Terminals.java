package org.mes.power.grid;

import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Table;
import org.mes.api.schema.ElementType;
import org.mes.power.schema.TerminalFields;

/** The loads or the sources. */
public final class Terminals {
    public final Table table;
    public final int[] bus;
    public final int[] active;
    public final int[] reactive;

    /** 1 if a positive power leaves the node, else -1. */
    public final double sign;

    private final double[] powerFactor;

    Terminals(Table table, Assembly assembly) {
        this.table = table;
        bus = table.nodes(ElementType.NODE);
        active = assembly.variables(table, TerminalFields.ACTIVE_POWER);
        reactive = assembly.variables(table, TerminalFields.REACTIVE_POWER);
        sign = table.type().exchange() == ElementType.Exchange.DRAWS ? 1 : -1;
        powerFactor = table.numbers(TerminalFields.POWER_FACTOR);
    }

    public boolean hasPowerFactor(int row) {
        return !Double.isNaN(powerFactor[row]);
    }

    /** The reactive power over the active power that the power factor stands for: tan phi. */
    public double reactivePerActive(int row) {
        return Math.sqrt(1 - powerFactor[row] * powerFactor[row]) / powerFactor[row];
    }
}
