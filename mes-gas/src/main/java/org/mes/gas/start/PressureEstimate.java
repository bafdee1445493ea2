package org.mes.gas.start;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.mes.api.carrier.Start;
import org.mes.gas.network.GasNetwork;
import org.mes.gas.network.LinkLaws;

/** Pressures for the estimated flows, carried outwards link by link from the nodes where they are known. */
final class PressureEstimate {
    /** No estimate falls below this share of its zone's level, since the flows may be far off. */
    private static final double FLOOR = 0.2;

    private static final int UNREACHED = -1;

    private final GasNetwork network;
    private final List<LinkLaws> links;
    private final LinkEnds ends;
    private final Start start;
    private final double[] x;
    /** The node from whose known or boosted pressure each node's estimate stems. */
    private final int[] origin;

    private final int[] queue;
    private int reached;

    PressureEstimate(GasNetwork network, List<LinkLaws> links, LinkEnds ends, Start start) {
        this.network = network;
        this.links = links;
        this.ends = ends;
        this.start = start;
        x = start.values();
        origin = new int[network.nodes.size()];
        queue = new int[origin.length];
        Arrays.fill(origin, UNREACHED);
    }

    /** The pressures of a zone that the flows already allow for count as one origin. */
    void estimate(IntPredicate isAllowedFor) {
        Map<Integer, Integer> firstInZone = new HashMap<>();
        for (int node = 0; node < origin.length; node++) {
            if (start.isKnown(network.pressure[node])) {
                int from =
                        isAllowedFor.test(node) ? firstInZone.merge(network.levels.zone(node), node, Math::min) : node;
                reach(node, x[network.pressure[node]], from);
            }
        }
        for (LinkLaws laws : links) {
            int[] outlets = laws.links().to;
            for (int row = 0; row < outlets.length; row++) {
                double held = laws.heldPressure(row, start);
                if (!Double.isNaN(held)) {
                    reach(outlets[row], held, outlets[row]);
                }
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
        links.forEach(laws -> laws.afterPressures(start, origin));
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
            if (origin[end.other()] == UNREACHED) {
                LinkLaws.Tie tie = end.laws().tie(end.row(), start);
                if (loosely || tie != LinkLaws.Tie.NONE) {
                    double far = end.laws().across(end.row(), pressure, end.direction(), x);
                    reach(end.other(), Math.max(floor, far), tie == LinkLaws.Tie.BY_LOSS ? origin[node] : end.other());
                }
            }
        }
    }
}
