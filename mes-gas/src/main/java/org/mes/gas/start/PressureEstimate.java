package org.mes.gas.start;

import java.util.Arrays;
import org.mes.api.carrier.Start;
import org.mes.gas.device.GasLinks;
import org.mes.gas.network.Flows;
import org.mes.gas.network.GasNetwork;
import org.mes.gas.pipe.LossyLinks;

/** Pressures for the estimated flows, carried outwards link by link from the nodes where they are known. */
final class PressureEstimate {
    /** No estimate falls below this share of its zone's level, since the flows may be far off. */
    private static final double FLOOR = 0.2;

    private static final int UNREACHED = -1;

    private final GasNetwork network;
    private final GasLinks links;
    private final LinkEnds ends;
    private final Start start;
    private final double[] x;
    private final double[] pipeDrops;
    private final double[] resistorDrops;
    /** The node from whose known or boosted pressure each node's estimate stems. */
    private final int[] origin;

    private final int[] queue;
    private int reached;

    PressureEstimate(GasNetwork network, GasLinks links, LinkEnds ends, Start start) {
        this.network = network;
        this.links = links;
        this.ends = ends;
        this.start = start;
        x = start.values();
        pipeDrops = links.pipes.drops(x);
        resistorDrops = links.resistors.drops(x);
        origin = new int[network.nodes.size()];
        queue = new int[origin.length];
        Arrays.fill(origin, UNREACHED);
    }

    void estimate() {
        for (int node = 0; node < origin.length; node++) {
            if (start.isKnown(network.pressure[node])) {
                reach(node, x[network.pressure[node]], node);
            }
        }
        for (int row = 0; row < network.regulators.size; row++) {
            double held = links.regulators.heldPressure(row, start);
            if (!Double.isNaN(held)) {
                reach(network.regulators.to[row], held, network.regulators.to[row]);
            }
        }
        // Links that do not tie their ends' pressures are crossed only when nothing else leads further.
        int firm = 0;
        for (int loose = 0; loose < reached; loose++) {
            while (firm < reached) {
                spread(queue[firm++], false);
            }
            spread(queue[loose], true);
        }
        driveBetweenOrigins(links.pipes);
        driveBetweenOrigins(links.resistors);
        links.compressors.startRatios(start);
    }

    private void reach(int node, double pressure, int from) {
        if (origin[node] == UNREACHED) {
            origin[node] = from;
            queue[reached++] = node;
            start.set(network.pressure[node], pressure);
        }
    }

    private void spread(int node, boolean loosely) {
        double pressure = x[network.pressure[node]];
        double floor = Math.min(pressure, FLOOR * network.levels.at(node));
        for (LinkEnds.End end = ends.first(node); end != null; end = end.next()) {
            int row = end.row();
            if (origin[end.other()] != UNREACHED) {
                continue;
            }
            LossyLinks lossy = links.lossy(end.links());
            if (lossy != null && !lossy.isOut(row, x)) {
                double drop = end.direction() * (lossy.equals(links.pipes) ? pipeDrops : resistorDrops)[row];
                double far = lossy.pressure(row, lossy.potential(row, pressure) - drop);
                reach(end.other(), Math.max(floor, far), origin[node]);
            } else if (end.links().equals(network.compressors)
                    && (loosely || links.compressors.tiesPressures(row, start))) {
                double far = links.compressors.across(row, pressure, end.direction(), x);
                reach(end.other(), Math.max(floor, far), end.other());
            } else if (loosely || end.links().equals(network.valves)) {
                reach(end.other(), pressure, origin[node]);
            }
        }
    }

    /** The linear network knows nothing of flows that unequal set pressures drive; from rest Newton overshoots them. */
    private void driveBetweenOrigins(LossyLinks lossy) {
        Flows flows = lossy.links;
        for (int row = 0; row < flows.size; row++) {
            if (origin[flows.from[row]] != origin[flows.to[row]] && !lossy.isOut(row, x)) {
                double inlet = x[network.pressure[flows.from[row]]];
                double outlet = x[network.pressure[flows.to[row]]];
                double share = (inlet * inlet - outlet * outlet) / lossy.typicalDrop(row);
                double driven = network.typicalFlow * Math.sqrt(Math.abs(share));
                if (driven > 4 * Math.abs(x[flows.flow[row]])) {
                    start.set(flows.flow[row], Math.copySign(driven, share));
                }
            }
        }
    }
}
