package org.mes.gas;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mes.api.carrier.Start;

/** Pressures for the estimated flows, carried outwards link by link from the nodes where they are known. */
final class PressureStart {
    /** No estimate falls below this share of its zone's level, since the flows may be far off. */
    private static final double FLOOR = 0.2;

    private static final int UNREACHED = -1;

    /** One end of a link: the direction is 1 at {@code from} and -1 at {@code to}. */
    private record End(
            int kind,
            int row,
            int direction,
            int other,
            @Nullable End next) {}

    private final Grid grid;
    private final Start start;
    private final double[] x;
    private final List<Losses> losses;
    private final Compressors compressors;
    private final @Nullable End[] ends;
    /** The node from whose known or boosted pressure each node's estimate stems. */
    private final int[] origin;

    private final int[] queue;
    private int reached;

    PressureStart(Grid grid, Start start, List<Losses> losses, Compressors compressors) {
        this.grid = grid;
        this.start = start;
        this.losses = losses;
        this.compressors = compressors;
        x = start.values();
        ends = new End[grid.nodes.size()];
        origin = new int[ends.length];
        queue = new int[ends.length];
        Arrays.fill(origin, UNREACHED);
        for (int kind = 0; kind < grid.links.size(); kind++) {
            Branches links = grid.links.get(kind);
            for (int row = 0; row < links.size; row++) {
                ends[links.from[row]] = new End(kind, row, 1, links.to[row], ends[links.from[row]]);
                ends[links.to[row]] = new End(kind, row, -1, links.from[row], ends[links.to[row]]);
            }
        }
    }

    void estimate(Regulators regulators) {
        for (int node = 0; node < origin.length; node++) {
            if (start.isKnown(grid.pressure[node])) {
                reach(node, x[grid.pressure[node]], node);
            }
        }
        for (int row = 0; row < grid.regulators.size; row++) {
            double held = regulators.heldPressure(row, start);
            if (!Double.isNaN(held)) {
                reach(grid.regulators.to[row], held, grid.regulators.to[row]);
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
        losses.forEach(this::driveBetweenOrigins);
        compressors.startRatios(start);
    }

    private void reach(int node, double pressure, int from) {
        if (origin[node] == UNREACHED) {
            origin[node] = from;
            queue[reached++] = node;
            start.set(grid.pressure[node], pressure);
        }
    }

    private void spread(int node, boolean loosely) {
        double pressure = x[grid.pressure[node]];
        double floor = Math.min(pressure, FLOOR * grid.level(node));
        for (End end = ends[node]; end != null; end = end.next) {
            if (origin[end.other] != UNREACHED) {
                continue;
            }
            Branches links = grid.links.get(end.kind);
            if (end.kind < losses.size() && !losses.get(end.kind).isOut(end.row, x)) {
                double drop =
                        end.direction * losses.get(end.kind).squaredDrop(end.row, x[links.flow[end.row]], pressure, x);
                reach(end.other, Math.sqrt(Math.max(floor * floor, pressure * pressure - drop)), origin[node]);
            } else if (links.equals(grid.compressors) && (loosely || compressors.tiesPressures(end.row, start))) {
                reach(end.other, Math.max(floor, compressors.across(end.row, pressure, end.direction, x)), end.other);
            } else if (loosely || links.equals(grid.valves)) {
                reach(end.other, pressure, origin[node]);
            }
        }
    }

    /** The linear network knows nothing of flows that unequal set pressures drive; from rest Newton overshoots them. */
    private void driveBetweenOrigins(Losses lossy) {
        Branches links = lossy.links;
        for (int row = 0; row < links.size; row++) {
            if (origin[links.from[row]] != origin[links.to[row]] && !lossy.isOut(row, x)) {
                double inlet = x[grid.pressure[links.from[row]]];
                double outlet = x[grid.pressure[links.to[row]]];
                double share = (inlet * inlet - outlet * outlet) / lossy.squaredDrop(row, grid.typicalFlow, inlet, x);
                double driven = grid.typicalFlow * Math.sqrt(Math.abs(share));
                if (driven > 4 * Math.abs(x[links.flow[row]])) {
                    start.set(links.flow[row], Math.copySign(driven, share));
                }
            }
        }
    }
}
