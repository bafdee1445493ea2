package org.mes.gas.network;

import java.util.Arrays;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Table;
import org.mes.api.carrier.Values;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Field;
import org.mes.fluid.law.Rows;
import org.mes.fluid.law.Term;
import org.mes.gas.property.Blend;
import org.mes.gas.property.Gas;
import org.mes.gas.property.Gases;
import org.mes.gas.schema.GasSettings;
import org.mes.gas.schema.GasTypes;

/** The gas at each node. The unknowns are shares by mass, in which mixing is linear; one gas alone has none. */
public final class NodeBlends {
    /** The number of unknown shares at each node. */
    public final int shares;

    private final Gases gases;
    /** By share, then by node. */
    private final int[][] variables;

    NodeBlends(Table nodes, Gases gases, Assembly assembly) {
        this.gases = gases;
        shares = gases.size() - 1;
        variables = new int[shares][];
        for (int share = 0; share < shares; share++) {
            String name = "share of " + gases.names().get(share + 1);
            variables[share] = new int[nodes.size()];
            Arrays.setAll(variables[share], node -> assembly.variable(nodes, node, name, Dimension.NUMBER));
        }
    }

    /** The variable of one share at each node; share 0 is that of gas 1. */
    public int[] variables(int share) {
        return variables[share];
    }

    /** The blend at one node of each row. */
    public Blend at(Rows rows, IntUnaryOperator node) {
        return Blend.ofShares(gases, share -> rows.variable(row -> variables[share][node.applyAsInt(row)]));
    }

    /** Binds the nodes' gas quality. A built-in gas that the case never mentions has no fraction. */
    void report(Table nodes, Values settings, Assembly assembly) {
        Blend blend = at(Rows.all(nodes.size()), node -> node);
        Term heatingValue = blend.heatingValue();
        Term gravity = blend.specificGravity();
        assembly.derive(nodes, GasTypes.HEATING_VALUE, heatingValue.formula());
        assembly.derive(nodes, GasTypes.SPECIFIC_GRAVITY, gravity.formula());
        assembly.derive(
                nodes, GasTypes.WOBBE_INDEX, heatingValue.over(gravity.sqrt()).formula());
        Set<String> declared = settings.namedGroups(GasSettings.GASES).keySet();
        for (String name : Gas.names(settings)) {
            Field fraction = GasTypes.fraction(name);
            boolean mentioned = gases.names().contains(name) || declared.contains(name) || nodes.any(fraction);
            assembly.derive(nodes, fraction, (mentioned ? blend.fraction(name) : Term.of(Double.NaN)).formula());
        }
    }

    /** Keeps each node's shares between 0 and 1, the rest included. */
    public void restrain(double[] x) {
        for (int node = 0; shares > 0 && node < variables[0].length; node++) {
            double sum = 0;
            for (int[] share : variables) {
                x[share[node]] = Math.max(0, x[share[node]]);
                sum += x[share[node]];
            }
            for (int share = 0; sum > 1 && share < shares; share++) {
                x[variables[share][node]] /= sum;
            }
        }
    }
}
