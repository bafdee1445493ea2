package org.mes.gas.network;

import org.mes.api.carrier.NodeSets;
import org.mes.fluid.hydraulics.NonReturn;

/** The sets of nodes that valves open both ways join, and that so have one pressure. */
public final class Headers {
    private Headers() {}

    public static NodeSets of(GasNetwork network) {
        Flows valves = network.valves;
        NodeSets headers = new NodeSets(network.nodes.size());
        for (int row = 0; row < valves.size; row++) {
            if (!NonReturn.isSet(valves.table, row)) {
                headers.join(valves.from[row], valves.to[row]);
            }
        }
        return headers;
    }
}
