package org.mes.fluid.mixing;

import java.util.HashMap;
import java.util.Map;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Table;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.fluid.law.LinearBlock;

/** Sources at one node that have a share and an open flow supply in proportion to their shares. */
public final class SourceSharing {
    public static final Field FLOW_SHARE = Field.constant(
                    "flowShare", Dimension.NUMBER, "Its weight among the node's sources with a share and an open flow.")
            .positive()
            .weight();

    private SourceSharing() {}

    /** Ties the flow of each such source to that of the first at its node. The flows are given per row. */
    public static void assemble(Table sources, int[] flows, Assembly assembly) {
        double[] share = sources.numbers(FLOW_SHARE);
        int[] nodes = sources.nodes(ElementType.NODE);
        LinearBlock terms = new LinearBlock(0);
        Map<Integer, Integer> firstAtNode = new HashMap<>();
        for (int row = 0; row < flows.length; row++) {
            boolean shares = share[row] > 0 && !assembly.isFixed(flows[row]);
            Integer first = shares ? firstAtNode.putIfAbsent(nodes[row], row) : null;
            if (first != null) {
                int equation = assembly.equation(sources, row, "share of the flow", Dimension.MASS_FLOW, flows[row]);
                terms.add(equation, 1, flows[row]);
                terms.add(equation, -share[row] / share[first], flows[first]);
            }
        }
        assembly.block(terms);
    }
}
