package org.mes.gas.start;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.mes.api.carrier.Start;
import org.mes.fluid.start.FlowStart;
import org.mes.gas.network.Flows;
import org.mes.gas.network.GasNetwork;
import org.mes.gas.network.LinkLaws;

/**
 * Flows that balance at every node, from a linear network. Each link resists as the root of its drop at a typical
 * flow, which splits the flow between parallel pipes correctly, but knows nothing of the pressures. Further
 * steps can bring those in.
 */
final class FlowEstimate {
    private final GasNetwork network;
    private final List<LinkLaws> links;
    private final Start start;
    private final double[] x;
    private final FlowStart linear;
    private final Set<Integer> slackNodes = new HashSet<>();
    private boolean followsLaws;

    /** The sources that a fixed fraction decides keep the flows that they have. It works in {@code x}. */
    FlowEstimate(GasNetwork network, List<LinkLaws> links, Start start, double[] x, IntPredicate isBlending) {
        this.network = network;
        this.links = links;
        this.start = start;
        this.x = x;
        System.arraycopy(start.values(), 0, x, 0, x.length);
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
                slackNodes.add(node);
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
        step();
    }

    /** Whether a zone has several fixed pressures with open flows, so that their differences drive gas between them. */
    boolean isDriven() {
        BitSet zones = new BitSet();
        for (int node : slackNodes) {
            zones.set(network.levels.zone(node));
        }
        return zones.cardinality() < slackNodes.size();
    }

    /**
     * Takes a step towards the flows that the links' own laws give, once {@link #estimate} has been called for the last
     * time. The potential is now the squared pressure less that of the zone's level, so stations still count as
     * lossless. Returns the largest relative change of a flow.
     */
    double improve() {
        System.arraycopy(start.values(), 0, x, 0, x.length);
        if (!followsLaws) {
            followsLaws = true;
            for (int node : slackNodes) {
                double pressure = x[network.pressure[node]];
                double level = network.levels.at(node);
                linear.hold(node, pressure * pressure - level * level);
            }
            linear.level(0);
        }
        int first = 0;
        for (LinkLaws laws : links) {
            laws.renewLines(x, linear, first);
            first += laws.links().size;
        }
        return step();
    }

    /** Whether the flows allow for the fixed pressure of a node. */
    boolean hasUsedPressure(int node) {
        return followsLaws && slackNodes.contains(node);
    }

    private double step() {
        double change = linear.step();
        if (!Double.isNaN(change)) {
            for (Flows flows : network.all) {
                for (int flow : flows.flow) {
                    start.set(flow, x[flow]);
                }
            }
        }
        return change;
    }
}
