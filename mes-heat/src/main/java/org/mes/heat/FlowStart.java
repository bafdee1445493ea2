package org.mes.heat;

import java.util.Arrays;
import org.mes.api.carrier.Start;

/** Estimates pressures and link flows from the terminals' flows, one linearisation at a time. */
final class FlowStart {
    /** Links without friction, and pumps at a given flow, are this much more or less open than a typical pipe. */
    private static final double CONTRAST = 1e6;

    private final HeatNetwork network;
    private final Nodes nodes;
    private final Start start;
    private final double[] x;
    private final boolean[] pinned;
    private final double[] pressure;
    private final double[] flow;
    private final double[] conductance;
    private boolean firstStep = true;

    /** The pinned nodes keep their pressure, and take up whatever does not balance. */
    FlowStart(HeatNetwork network, Start start, boolean[] pinned) {
        this.network = network;
        this.start = start;
        this.pinned = pinned;
        nodes = network.nodes;
        x = start.values();
        pressure = new double[nodes.count];
        Arrays.setAll(
                pressure,
                node -> start.isKnown(nodes.pressure[node]) ? x[nodes.pressure[node]] : network.typicalPressure);
        flow = new double[network.links.length];
        conductance = new double[flow.length];
    }

    /** Takes one Newton step on the hydraulics; returns the largest change of a flow, against its size. */
    double improve(Start.LinearSystem system) {
        system.clear();
        double[] before = flow.clone();
        for (int i = 0; i < flow.length; i++) {
            Link link = network.links[i];
            linearise(i);
            couple(system, link.from(), link.to(), conductance[i]);
            couple(system, link.to(), link.from(), conductance[i]);
        }
        firstStep = false;
        double[] change = surplus();
        for (int node = 0; node < nodes.count; node++) {
            if (pinned[node]) {
                system.add(node, node, 1);
                change[node] = 0;
            }
        }
        if (!system.solve(change)) {
            return 0;
        }
        for (int node = 0; node < nodes.count; node++) {
            pressure[node] += change[node];
            start.set(nodes.pressure[node], pressure[node]);
        }
        double largest = 0;
        for (int i = 0; i < flow.length; i++) {
            Link link = network.links[i];
            flow[i] += conductance[i] * (change[link.from()] - change[link.to()]);
            start.set(link.flow(), flow[i]);
            if (link.isPump()) {
                start.set(link.rise(), x[nodes.pressure[link.to()]] - x[nodes.pressure[link.from()]] + link.climb());
            }
            largest =
                    Math.max(largest, Math.abs(flow[i] - before[i]) / (Math.abs(flow[i]) + 1e-3 * network.typicalFlow));
        }
        return largest;
    }

    /** What flows into each node and does not leave it. */
    double[] surplus() {
        double[] surplus = new double[nodes.count];
        for (int i = 0; i < flow.length; i++) {
            surplus[network.links[i].from()] -= flow[i];
            surplus[network.links[i].to()] += flow[i];
        }
        for (Terminal terminal : network.terminals) {
            surplus[terminal.node()] += terminal.sign() * x[terminal.flow()];
        }
        return surplus;
    }

    /** Finds a link's conductance, and the flow that the present pressures would drive through it. */
    private void linearise(int i) {
        Link link = network.links[i];
        double typical = network.typicalFlow / network.typicalPressure;
        boolean riseOpen = link.isPump() && !start.isKnown(link.rise());
        if (riseOpen && start.isKnown(link.flow())) {
            conductance[i] = typical / CONTRAST;
            flow[i] = x[link.flow()];
            return;
        }
        double drive = pressure[link.from()] - pressure[link.to()] + (riseOpen ? 0 : link.lift(x));
        double drop = link.resistance().drop(firstStep ? network.typicalFlow : flow[i], conductance, i);
        conductance[i] = Math.min(1 / conductance[i], typical * CONTRAST);
        flow[i] += conductance[i] * (firstStep ? drive : drive - drop);
    }

    /** Adds zeros too, because the temperatures use the same pattern. */
    private void couple(Start.LinearSystem system, int node, int other, double value) {
        system.add(node, node, pinned[node] ? 0 : value);
        system.add(node, other, pinned[node] ? 0 : -value);
    }
}
