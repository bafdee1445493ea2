package org.mes.power.grid;

import org.mes.api.carrier.Table;
import org.mes.api.schema.ElementType;
import org.mes.power.schema.LinkFields;

/** The fixed admittances to earth. */
public final class Shunts {
    public final Table table;
    public final int[] bus;
    public final double[] conductance;
    public final double[] susceptance;

    Shunts(Table table) {
        this.table = table;
        bus = table.nodes(ElementType.NODE);
        conductance = table.numbers(LinkFields.CONDUCTANCE);
        susceptance = table.numbers(LinkFields.SUSCEPTANCE);
    }
}
