package org.mes.gas;

import java.util.Arrays;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Formula;
import org.mes.api.carrier.Table;
import org.mes.api.schema.ElementType;

/**
 * The flows of one table. Links run between nodes, sources come from {@link #OUTSIDE} and loads go there, so that
 * balances treat all alike.
 */
final class Branches {
    static final int OUTSIDE = -1;

    final Table table;
    final int size;
    final int[] from;
    final int[] to;
    final int[] flow;
    private final Blend blend;

    Branches(Table table, Blend blend, Assembly assembly) {
        this.table = table;
        this.blend = blend;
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

    /** Binds the other forms of the flow. Their bases must be set by now. */
    void bindAlternatives(Assembly assembly) {
        assembly.alternative(table, GasTypes.STANDARD_FLOW, flow, carried(blend.volumePerMass));
        if (table.type().category() == ElementType.Category.TERMINAL) {
            assembly.alternative(table, GasTypes.ENERGY_FLOW, flow, carried(blend.energyPerMass));
        }
    }

    /** The node whose gas flows here, or {@link #OUTSIDE} for a source's own. A load always has its node's. */
    int upstream(int row, double[] x) {
        return x[flow[row]] >= 0 || to[row] == OUTSIDE ? from[row] : to[row];
    }

    /** Hands on the derivatives by the upstream gas, and zeros for the other end, whose turn may come. */
    void chainUpstream(int row, double[] x, Blend.Property property, double factor, Formula.Gradient gradient) {
        int upstream = upstream(row, x);
        if (from[row] != OUTSIDE) {
            property.chain(from[row], x, upstream == from[row] ? factor : 0, gradient);
        }
        if (to[row] != OUTSIDE) {
            property.chain(to[row], x, upstream == from[row] ? 0 : factor, gradient);
        }
    }

    private Formula carried(Blend.Property perMass) {
        return (row, x, gradient) -> {
            int node = upstream(row, x);
            double content = node == OUTSIDE ? perMass.ofGas(blend.gasOf(row)) : perMass.at(node, x);
            gradient.add(flow[row], content);
            chainUpstream(row, x, perMass, x[flow[row]], gradient);
            return x[flow[row]] * content;
        };
    }
}
