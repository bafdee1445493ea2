package org.mes.power.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mes.api.carrier.Network;
import org.mes.api.carrier.Start;
import org.mes.power.grid.Grid;
import org.mes.power.grid.Terminals;

/** The active or the reactive power drawn at each node while the start is estimated, and the terminals yet unknown. */
final class Demand {
    /** The most that is put down to losses before any flow is known, as a share of the load. */
    private static final double MOST_LOSSES = 0.1;

    private record Unknown(int bus, int variable, double sign) {}

    private final Network network;
    private final Start start;
    private final double[] known;
    private final List<Unknown> unknowns = new ArrayList<>();

    private Demand(Network network, Start start) {
        this.network = network;
        this.start = start;
        known = new double[network.nodes().size()];
    }

    static Demand ofActivePower(Grid grid, Start start) {
        Demand demand = new Demand(grid.network(), start);
        for (Terminals group : grid.terminals()) {
            for (int row = 0; row < group.bus.length; row++) {
                demand.addTerminal(group, row, group.active[row], start.isKnown(group.active[row]));
            }
        }
        return demand;
    }

    static Demand ofReactivePower(Grid grid, Start start) {
        Demand demand = new Demand(grid.network(), start);
        for (Terminals group : grid.terminals()) {
            for (int row = 0; row < group.bus.length; row++) {
                int variable = group.reactive[row];
                if (group.hasPowerFactor(row)) {
                    start.set(variable, group.reactivePerActive(row) * start.values()[group.active[row]]);
                }
                demand.addTerminal(group, row, variable, group.hasPowerFactor(row) || start.isKnown(variable));
            }
        }
        return demand;
    }

    private void addTerminal(Terminals group, int row, int variable, boolean isKnown) {
        if (isKnown) {
            known[group.bus[row]] += group.sign * start.values()[variable];
        } else {
            start.set(variable, 0);
            unknowns.add(new Unknown(group.bus[row], variable, group.sign));
        }
    }

    void add(int bus, double drawn) {
        known[bus] += drawn;
    }

    double[] withLosses(double[] losses) {
        double[] drawn = new double[known.length];
        Arrays.setAll(drawn, bus -> known[bus] + losses[bus]);
        return drawn;
    }

    /**
     * A balanced demand. Generation is dispatched to cover the losses, and sending all of those into the slack of a
     * large grid would wreck the angles around it. So the loads take up a surplus first.
     */
    double[] withSurplusAsLosses() {
        double[] surplus = new double[network.islands()];
        double[] load = new double[network.islands()];
        for (int bus = 0; bus < known.length; bus++) {
            surplus[network.island(bus)] -= known[bus];
            load[network.island(bus)] += Math.max(0, known[bus]);
        }
        double[] drawn = known.clone();
        for (int bus = 0; bus < known.length; bus++) {
            int island = network.island(bus);
            if (known[bus] > 0 && surplus[island] > 0) {
                drawn[bus] *= 1 + Math.min(MOST_LOSSES, surplus[island] / load[island]);
            }
        }
        shareByIsland(drawn);
        return drawn;
    }

    /** Has the unknown terminals of each island supply equal parts of what it lacks, and takes that off the demand. */
    void shareByIsland(double[] drawn) {
        double[] lacking = new double[network.islands()];
        int[] sharers = new int[network.islands()];
        for (int bus = 0; bus < drawn.length; bus++) {
            lacking[network.island(bus)] += drawn[bus];
        }
        unknowns.forEach(unknown -> sharers[network.island(unknown.bus)]++);
        for (Unknown unknown : unknowns) {
            int island = network.island(unknown.bus);
            double share = lacking[island] / sharers[island];
            drawn[unknown.bus] -= share;
            start.set(unknown.variable, -unknown.sign * share);
        }
    }

    /** Has the unknown terminals of each node also supply equal parts of what that node still lacks. */
    void settle(double[] lacking) {
        int[] sharers = new int[known.length];
        unknowns.forEach(unknown -> sharers[unknown.bus]++);
        for (Unknown unknown : unknowns) {
            double share = lacking[unknown.bus] / sharers[unknown.bus];
            start.set(unknown.variable, start.values()[unknown.variable] - unknown.sign * share);
        }
    }
}
