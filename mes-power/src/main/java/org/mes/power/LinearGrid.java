package org.mes.power;

import org.mes.api.carrier.Start;

/**
 * A linear model of one kind of power: each link carries its stiffness times the fall of a potential (the angle, or the
 * voltage in per unit) plus an offset. Pinned nodes keep their potential and make up the balance.
 */
final class LinearGrid {
    final double[] potential;
    final double[] flow;

    private final int[] from;
    private final int[] to;
    private final double[] stiffness;
    private final double[] gain;

    /** The row of each node in the system; -1 where pinned. */
    private final int[] unknown;

    private final int size;
    private final Start.LinearSystem system;

    /** The gain multiplies the potential at each link's from end. */
    LinearGrid(
            Start start,
            int[] from,
            int[] to,
            double[] stiffness,
            double[] gain,
            double[] potential,
            boolean[] pinned) {
        this.from = from;
        this.to = to;
        this.stiffness = stiffness;
        this.gain = gain;
        this.potential = potential;
        flow = new double[from.length];
        unknown = new int[pinned.length];
        int rows = 0;
        for (int bus = 0; bus < pinned.length; bus++) {
            unknown[bus] = pinned[bus] ? -1 : rows++;
        }
        size = rows;
        system = start.linearSystem(size);
        for (int link = 0; link < from.length; link++) {
            add(from[link], from[link], stiffness[link] * gain[link]);
            add(from[link], to[link], -stiffness[link]);
            add(to[link], from[link], -stiffness[link] * gain[link]);
            add(to[link], to[link], stiffness[link]);
        }
    }

    private void add(int balance, int bus, double value) {
        if (unknown[balance] >= 0 && unknown[bus] >= 0) {
            system.add(unknown[balance], unknown[bus], value);
        }
    }

    /**
     * Updates potentials and flows; the potentials stay as they are if the model is singular.
     *
     * @param drawn what each node draws; overwritten with what it still lacks
     */
    void solve(double[] drawn, double[] offset) {
        double[] lacking = drawn.clone();
        addFlows(lacking, offset);
        double[] correction = new double[size];
        for (int bus = 0; bus < unknown.length; bus++) {
            if (unknown[bus] >= 0) {
                correction[unknown[bus]] = lacking[bus];
            }
        }
        if (size > 0 && system.solve(correction)) {
            for (int bus = 0; bus < unknown.length; bus++) {
                if (unknown[bus] >= 0) {
                    potential[bus] -= correction[unknown[bus]];
                }
            }
        }
        addFlows(drawn, offset);
    }

    private void addFlows(double[] leaving, double[] offset) {
        for (int link = 0; link < from.length; link++) {
            flow[link] = stiffness[link] * (gain[link] * potential[from[link]] - potential[to[link]] + offset[link]);
            leaving[from[link]] += flow[link];
            leaving[to[link]] -= flow[link];
        }
    }
}
