package org.mes.heat;

import org.mes.api.carrier.Start;

/** Estimates a heat section by turns: the terminals' flows, the hydraulics, then the temperatures along the flows. */
final class HeatStart {
    private static final int MOST_ROUNDS = 30;
    private static final double SETTLED = 0.02;
    private static final double USUAL_SUPPLY = Water.FREEZING + 90;

    private final HeatNetwork network;
    private final Nodes nodes;
    private final Exchangers exchangers;
    private final Start start;
    private final double[] x;
    private final Dispatch dispatch;

    /** Per island, the supply temperature before any loss. */
    private final double[] hottest;

    HeatStart(HeatNetwork network, Exchangers exchangers, Start start) {
        this.network = network;
        this.exchangers = exchangers;
        this.start = start;
        nodes = network.nodes;
        x = start.values();
        dispatch = new Dispatch(network, start);
        hottest = new double[nodes.islands];
    }

    void estimate(Line supplyLine, Line returnLine) {
        guessTemperatures();
        FlowStart flows = new FlowStart(network, start, dispatch.pinned());
        Start.LinearSystem system = start.linearSystem(nodes.count);
        double change = 1;
        for (int round = 0; round < MOST_ROUNDS && (round < 2 || change > SETTLED); round++) {
            change = estimateFlows(round == 0);
            dispatch.share();
            change = Math.max(change, flows.improve(system));
            dispatch.absorb(flows.surplus());
            supplyLine.estimate(start, system);
            estimateOutflows(false);
            returnLine.estimate(start, system);
            estimateOutflows(true);
        }
        for (Terminal terminal : network.terminals) {
            start.set(terminal.heat(), network.water.heatCapacity() * x[terminal.flow()] * terminal.difference(x));
        }
    }

    private void guessTemperatures() {
        double[] warmestReturn = new double[nodes.islands];
        for (Terminal terminal : network.terminals) {
            if (terminal.gives(HeatSchema.OUTFLOW_TEMPERATURE)) {
                raise(terminal.isSource() ? hottest : warmestReturn, terminal.node(), x[terminal.outflow()]);
            }
        }
        for (int node = 0; node < nodes.count; node++) {
            if (start.isKnown(nodes.supplyTemperature[node])) {
                raise(hottest, node, x[nodes.supplyTemperature[node]]);
            }
        }
        for (int island = 0; island < hottest.length; island++) {
            if (hottest[island] == 0) {
                hottest[island] = Math.max(USUAL_SUPPLY, warmestReturn[island] + Exchangers.TYPICAL_DIFFERENCE);
            }
        }
        for (int node = 0; node < nodes.count; node++) {
            start.set(nodes.supplyTemperature[node], hottest[nodes.island[node]]);
            start.set(nodes.returnTemperature[node], hottest[nodes.island[node]] - Exchangers.TYPICAL_DIFFERENCE);
        }
        for (Terminal terminal : network.terminals) {
            int[] line = terminal.isSource() ? nodes.supplyTemperature : nodes.returnTemperature;
            start.set(terminal.outflow(), x[line[terminal.node()]]);
        }
        start.updateAlternatives();
    }

    private void raise(double[] perIsland, int node, double temperature) {
        perIsland[nodes.island[node]] = Math.max(perIsland[nodes.island[node]], temperature);
    }

    /** Gives each terminal of known heat the flow that carries it; returns the largest relative change. */
    private double estimateFlows(boolean firstRound) {
        double largest = 0;
        for (int i = 0; i < network.terminals.length; i++) {
            Terminal terminal = network.terminals[i];
            if (dispatch.isBalancing(i) || start.isKnown(terminal.flow())) {
                continue;
            }
            double before = x[terminal.flow()];
            double duty = exchangers.isStarved(i, x) ? 0 : x[terminal.heat()] / network.water.heatCapacity();
            double flow;
            if (!firstRound && duty > 0 && !terminal.isSource() && terminal.gives(HeatSchema.OUTFLOW_TEMPERATURE)) {
                flow = flowDespiteCooling(terminal, duty);
            } else {
                flow = duty / (terminal.difference(x) > 0.1 ? terminal.difference(x) : Exchangers.TYPICAL_DIFFERENCE);
            }
            start.set(terminal.flow(), flow);
            largest = Math.max(largest, Math.abs(flow - before) / (Math.abs(flow) + network.standstill()));
        }
        return largest;
    }

    /**
     * The flow at which a load gets its heat if the way to it cools like one pipe. A small load far away needs much
     * more water than its heat suggests, just to keep that water warm.
     */
    private double flowDespiteCooling(Terminal load, double duty) {
        double ambient = network.water.ambient();
        double leaving = x[load.outflow()] - ambient;
        double arriving = x[load.inflow()] - ambient;
        double sent =
                Math.max(Math.max(hottest[nodes.island[load.node()]] - ambient, arriving), Math.max(leaving, 0) + 0.1);
        double cooling = -x[load.flow()] * Math.log(Math.max(arriving / sent, 1e-6));
        // The heat is convex in the flow, so Newton's method falls steadily from this upper bound.
        double flow = (duty + sent * cooling) / (sent - leaving);
        for (int step = 0; step < 4; step++) {
            double warmth = sent * Math.exp(-cooling / flow);
            flow -= (flow * (warmth - leaving) - duty) / (warmth * (1 + cooling / flow) - leaving);
        }
        return flow;
    }

    /** Finds the outflow temperatures that follow from a heat and a flow, or from a temperature difference. */
    private void estimateOutflows(boolean ofSources) {
        start.updateAlternatives();
        for (int i = 0; i < network.terminals.length; i++) {
            Terminal terminal = network.terminals[i];
            if (terminal.isSource() != ofSources) {
                continue;
            }
            double flow = x[terminal.flow()];
            if (start.isKnown(terminal.heat())
                    && flow > network.standstill()
                    && (dispatch.isBalancing(i) || start.isKnown(terminal.flow()))) {
                start.set(
                        terminal.outflow(),
                        x[terminal.inflow()]
                                + terminal.sign() * x[terminal.heat()] / (network.water.heatCapacity() * flow));
            }
            if (ofSources) {
                raise(hottest, terminal.node(), x[terminal.outflow()]);
            }
        }
    }
}
