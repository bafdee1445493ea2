package org.mes.fluid.hydraulics;

import java.util.function.IntPredicate;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Table;
import org.mes.api.schema.Dimension;
import org.mes.fluid.law.LinearBlock;

/** At each node, what flows in flows out. Tell it every flow during assembly. */
public final class MassBalance {
    private final int[] equations;
    private final LinearBlock terms;

    public MassBalance(Table nodes, int[] pressure, Assembly assembly) {
        this(nodes, pressure, node -> true, assembly);
    }

    /** A closed circuit leaves out one node, whose balance follows from the others. Nodes are tested once, in order. */
    public MassBalance(Table nodes, int[] pressure, IntPredicate balanced, Assembly assembly) {
        equations = new int[nodes.size()];
        for (int node = 0; node < equations.length; node++) {
            equations[node] = balanced.test(node)
                    ? assembly.equation(nodes, node, "mass balance", Dimension.MASS_FLOW, pressure[node])
                    : -1;
        }
        terms = new LinearBlock(3 * equations.length);
        assembly.block(terms);
    }

    /** A node's equation; -1 if it is left out. */
    public int equation(int node) {
        return equations[node];
    }

    /** Adds a flow variable between two nodes. A node of -1 is the outside, for a source or load. */
    public void add(int from, int to, int flow) {
        if (from >= 0 && equations[from] >= 0) {
            terms.add(equations[from], -1, flow);
        }
        if (to >= 0 && equations[to] >= 0) {
            terms.add(equations[to], 1, flow);
        }
    }

    public void add(int[] from, int[] to, int[] flows) {
        for (int i = 0; i < flows.length; i++) {
            add(from[i], to[i], flows[i]);
        }
    }
}
