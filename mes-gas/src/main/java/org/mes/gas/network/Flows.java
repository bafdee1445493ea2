package org.mes.gas.network;

import java.util.Arrays;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Table;
import org.mes.api.schema.ElementType;
import org.mes.gas.schema.GasTypes;

/**
 * The mass flows of one table. Links run between nodes, sources come from {@link #OUTSIDE} and loads go there, so that
 * balances treat all alike.
 */
public final class Flows {
    public static final int OUTSIDE = -1;

    public final Table table;
    public final int size;
    public final int[] from;
    public final int[] to;
    public final int[] flow;

    Flows(Table table, Assembly assembly) {
        this.table = table;
        size = table.size();
        flow = assembly.variables(table, GasTypes.MASS_FLOW);
        if (table.type().category() == ElementType.Category.LINK) {
            from = table.nodes(ElementType.FROM);
            to = table.nodes(ElementType.TO);
        } else {
            int[] outside = new int[size];
            Arrays.fill(outside, OUTSIDE);
            boolean supplies = table.type().exchange() == ElementType.Exchange.SUPPLIES;
            from = supplies ? outside : table.nodes(ElementType.NODE);
            to = supplies ? table.nodes(ElementType.NODE) : outside;
        }
    }

    public boolean isOfType(ElementType type) {
        return table.type().name().equals(type.name());
    }
}
