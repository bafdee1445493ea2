package org.mes.power.start;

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

    private final boolean[] pinned;
    private final Start.LinearSystem system;

    /** The gain multiplies the potential at each link's from end. Grids share one system, and so its ordering. */
    LinearGrid(
            Start.LinearSystem system,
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
        this.pinned = pinned;
        this.system = system;
    }

    private void fill() {
        system.clear();
        double[] diagonal = new double[pinned.length];
        for (int link = 0; link < from.length; link++) {
            boolean free = !pinned[from[link]] && !pinned[to[link]];
            diagonal[from[link]] += stiffness[link] * gain[link];
            diagonal[to[link]] += stiffness[link];
            system.add(from[link], to[link], free ? -stiffness[link] : 0);
            system.add(to[link], from[link], free ? -stiffness[link] * gain[link] : 0);
        }
        for (int bus = 0; bus < pinned.length; bus++) {
            system.add(bus, bus, pinned[bus] ? 1 : diagonal[bus]);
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
        fill();
        if (system.solve(lacking)) {
            for (int bus = 0; bus < pinned.length; bus++) {
                potential[bus] -= pinned[bus] ? 0 : lacking[bus];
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
