package org.mes.gas.start;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.mes.api.carrier.Start;
import org.mes.fluid.start.FlowStart;
import org.mes.gas.network.Flows;
import org.mes.gas.network.GasNetwork;
import org.mes.gas.network.LinkLaws;

/**
 * Flows that balance at every node, from a linear network. Each link resists as the root of its drop at a typical
 * flow, which splits the flow between parallel pipes correctly.
 */
final class FlowEstimate {
    private final GasNetwork network;
    private final List<LinkLaws> links;
    private final Start start;
    private final double[] x;
    private final FlowStart linear;

    /** The sources that a fixed fraction decides keep the flows that they have. */
    FlowEstimate(GasNetwork network, List<LinkLaws> links, Start start, IntPredicate isBlending) {
        this.network = network;
        this.links = links;
        this.start = start;
        x = start.values().clone();
        int[] island = new int[network.nodes.size()];
        Arrays.setAll(island, network.section::island);
        linear = new FlowStart(island, x, start::linearSystem, network.typicalFlow);
        for (LinkLaws laws : links) {
            Flows flows = laws.links();
            for (int row = 0; row < flows.size; row++) {
                boolean known = start.isKnown(flows.flow[row]);
                x[flows.flow[row]] = known ? x[flows.flow[row]] : 0;
                linear.addLink(
                        flows.from[row],
                        flows.to[row],
                        flows.flow[row],
                        known ? FlowStart.Role.GIVEN_FLOW : FlowStart.Role.RESISTING);
            }
        }
        addTerminals(island, isBlending);
    }

    /** Open terminals at a fixed pressure take up what is left. The others are mostly ports, of which little is known. */
    private void addTerminals(int[] island, IntPredicate isBlending) {
        double[] lacking = new double[network.section.islands()];
        boolean[] hasSlack = new boolean[lacking.length];
        forTerminals((node, flow, sign) -> {
            lacking[island[node]] -= start.isKnown(flow) ? sign * x[flow] : 0;
            hasSlack[island[node]] |= sign > 0 && isSlack(node, flow) && !isBlending.test(flow);
        });
        forTerminals((node, flow, sign) -> {
            boolean open = !start.isKnown(flow) && !isBlending.test(flow);
            if (open && isSlack(node, flow)) {
                linear.hold(node, 0);
            } else if (open
                    && (sign < 0 ? lacking[island[node]] > 0 : hasSlack[island[node]] && network.blends.shares > 0)) {
                // A fraction levels off as its injection grows, so Newton finds it from below but overshoots from
                // above.
                start.set(flow, sign < 0 ? 0 : BlendingSources.LEAST_FLOW * network.typicalFlow);
                open = false;
            }
            linear.addTerminal(node, flow, sign, open);
        });
    }

    private boolean isSlack(int node, int flow) {
        return !start.isKnown(flow) && start.isFixed(network.pressure[node]);
    }

    private interface TerminalAction {
        /** The sign is 1 for a source and -1 for a load. */
        void apply(int node, int flow, int sign);
    }

    private void forTerminals(TerminalAction action) {
        for (int row = 0; row < network.sources.size; row++) {
            action.apply(network.sources.to[row], network.sources.flow[row], 1);
        }
        for (int row = 0; row < network.loads.size; row++) {
            action.apply(network.loads.from[row], network.loads.flow[row], -1);
        }
    }

    /** Balances the flows for the terminals as they stand now. */
    void estimate() {
        System.arraycopy(start.values(), 0, x, 0, x.length);
        int link = 0;
        for (LinkLaws laws : links) {
            Flows flows = laws.links();
            for (int row = 0; row < flows.size; row++) {
                int flow = flows.flow[row];
                double drop = linear.potential(flows.from[row]) - linear.potential(flows.to[row]);
                x[flow] = start.isKnown(flow) || drop != 0 ? x[flow] : 0;
                linear.line(link++, drop, laws.startResistance(row, x));
            }
        }
        if (!Double.isNaN(linear.step())) {
            for (Flows flows : network.all) {
                for (int flow : flows.flow) {
                    start.set(flow, x[flow]);
                }
            }
        }
    }
}
