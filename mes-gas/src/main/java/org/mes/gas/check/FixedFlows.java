package org.mes.gas.check;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.NodeSets;
import org.mes.api.model.Problem;
import org.mes.gas.network.Flows;
import org.mes.gas.network.GasNetwork;

/**
 * Finds parts of a network that are joined to the rest only by links with a fixed flow, and have nothing to balance
 * them. The blend or a unit's port hides that from the structural diagnosis, though neither can make up much.
 */
public final class FixedFlows {
    private final GasNetwork network;
    private final BitSet fixed = new BitSet();

    public FixedFlows(GasNetwork network, Assembly assembly) {
        this.network = network;
        for (Flows flows : network.all) {
            for (int flow : flows.flow) {
                if (assembly.isFixed(flow)) {
                    fixed.set(flow);
                }
            }
        }
    }

    public void explain(Consumer<Problem> problems) {
        NodeSets parts = new NodeSets(network.nodes.size());
        for (Flows flows : network.links) {
            for (int row = 0; row < flows.size; row++) {
                if (!fixed.get(flows.flow[row])) {
                    parts.join(flows.from[row], flows.to[row]);
                }
            }
        }
        BitSet balanced = new BitSet();
        for (Flows terminals : List.of(network.sources, network.loads)) {
            for (int row = 0; row < terminals.size; row++) {
                if (!fixed.get(terminals.flow[row]) && !terminals.table.isPort(row)) {
                    balanced.set(parts.first(Math.max(terminals.from[row], terminals.to[row])));
                }
            }
        }
        for (Flows flows : network.links) {
            for (int row = 0; row < flows.size; row++) {
                boolean endBalanced = balanced.get(parts.first(flows.to[row]));
                if (balanced.get(parts.first(flows.from[row])) != endBalanced) {
                    int node = endBalanced ? flows.from[row] : flows.to[row];
                    problems.accept(unbalanced(flows.table.id(row), network.nodes.id(node)));
                }
            }
        }
    }

    private static Problem unbalanced(String link, String node) {
        return Problem.error(
                "fixed-flow",
                "The flow through " + link + " is fixed, but no free source or load balances the gas network around "
                        + node
                        + ". Leave that flow out and fix a pressure or ratio instead, or add a free source there.",
                List.of(link, node));
    }
}
