package org.mes.power.start;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mes.api.carrier.Network;
import org.mes.api.carrier.Start;
import org.mes.power.formula.SmallAngle;
import org.mes.power.grid.Branches;
import org.mes.power.grid.Buses;
import org.mes.power.grid.Grid;

/**
 * Estimates angles from a DC load flow, then voltages from the like model of reactive power, then the angles again with
 * the losses that those flows cause. Voltages are in per unit and powers in SI, so impedances are in 1/W.
 */
final class LinearLoadFlow {
    /** The least reactance as a share of the resistance, which keeps resistive links in the model. */
    private static final double LEAST_REACTANCE = 0.2;

    /** The largest share of the reactance behind it that a capacitor may cancel in the models. */
    private static final double MOST_COMPENSATION = 0.8;

    /** The fall of voltage across a tie that carries the base power. */
    private static final double TIE_DROP = 1e-7;

    private static final double LOWEST_VOLTAGE = 0.7;
    private static final double HIGHEST_VOLTAGE = 1.4;

    private final Network network;
    private final Buses buses;
    private final List<Branches> branches;
    private final Start start;
    private final Start.LinearSystem system;
    private final int count;
    private final int[] from;
    private final int[] to;
    private final double[] resistance;
    private final double[] reactance;
    private final double[] stiffness;
    private final double[] gain;
    private final double[] shift;

    LinearLoadFlow(Grid grid, double base, Start start) {
        network = grid.network();
        buses = grid.buses();
        branches = grid.branches();
        this.start = start;
        system = start.linearSystem(buses.count);
        int total = 0;
        for (Branches links : branches) {
            total += links.count;
        }
        count = total;
        from = new int[count];
        to = new int[count];
        resistance = new double[count];
        reactance = new double[count];
        stiffness = new double[count];
        gain = new double[count];
        shift = new double[count];
        double[] x = start.values();
        int link = 0;
        for (Branches links : branches) {
            for (int row = 0; row < links.count; row++, link++) {
                from[link] = links.from[row];
                to[link] = links.to[row];
                double nominal = buses.nominal[to[link]];
                resistance[link] = links.sections.resistance[row] / (nominal * nominal);
                reactance[link] = links.sections.reactance[row] / (nominal * nominal);
                double least = LEAST_REACTANCE * Math.abs(resistance[link]);
                double effective = Math.max(Math.abs(reactance[link]), least);
                stiffness[link] = links.isTie(row) ? base / TIE_DROP : links.service(row, x) / effective;
                gain[link] = links.turns(row, x) * buses.nominal[from[link]] / nominal;
                shift[link] = SmallAngle.wrapped(links.shift(row, x));
            }
        }
        turnPartialCompensation();
    }

    /**
     * The models leave out the resistance that damps a loop near resonance, so a series capacitor could drive any flow
     * in them. A negative reactance therefore counts as a positive one, unless the other links at one of its nodes
     * clearly outweigh it, as with a partly compensated line or a winding of a three-winding transformer.
     */
    private void turnPartialCompensation() {
        int[] negative =
                IntStream.range(0, count).filter(link -> reactance[link] < 0).toArray();
        if (negative.length == 0) {
            return;
        }
        double[] atNode = new double[buses.count];
        for (int link = 0; link < count; link++) {
            atNode[from[link]] += stiffness[link];
            atNode[to[link]] += stiffness[link];
        }
        for (int link : negative) {
            double others = Math.min(atNode[from[link]], atNode[to[link]]) - stiffness[link];
            if (others > 0 && others < MOST_COMPENSATION * stiffness[link]) {
                stiffness[link] = -stiffness[link];
            }
        }
    }

    /** Sets the angles, the voltages, the power through ties and the terminals' unknown powers. */
    void estimate(Demand active, Demand reactive) {
        LinearGrid angles = angleGrid();
        LinearGrid voltages = grid(buses.voltage, gain, bus -> buses.perUnit(bus, start.values()));
        double[] offset = new double[count];

        Arrays.setAll(offset, link -> -shift[link]);
        angles.solve(active.withSurplusAsLosses(), offset);

        double[] drawn = reactive.withLosses(losses(reactance, angles.flow, voltages.flow));
        Arrays.setAll(offset, link -> -resistance[link] * angles.flow[link]);
        voltages.solve(drawn, offset);
        reactive.settle(drawn);

        drawn = active.withLosses(losses(resistance, angles.flow, voltages.flow));
        active.shareByIsland(drawn);
        Arrays.setAll(offset, link -> resistance[link] * voltages.flow[link] - shift[link]);
        angles.solve(drawn, offset);
        active.settle(drawn);

        for (int bus = 0; bus < buses.count; bus++) {
            double perUnit = Math.max(LOWEST_VOLTAGE, Math.min(HIGHEST_VOLTAGE, voltages.potential[bus]));
            start.set(buses.voltage[bus], perUnit * buses.nominal[bus]);
            start.set(buses.angle[bus], angles.potential[bus]);
        }
        setTies(angles.flow, voltages.flow);
    }

    /** Sets the nominal voltages, and the angles that the references and phase shifts give without load. */
    void flat(Demand active, Demand reactive) {
        LinearGrid angles = angleGrid();
        double[] offset = new double[count];
        Arrays.setAll(offset, link -> -shift[link]);
        angles.solve(new double[buses.count], offset);
        active.shareByIsland(active.withLosses(new double[buses.count]));
        reactive.shareByIsland(reactive.withLosses(new double[buses.count]));
        for (int bus = 0; bus < buses.count; bus++) {
            start.set(buses.voltage[bus], buses.nominal[bus]);
            start.set(buses.angle[bus], angles.potential[bus]);
        }
    }

    private LinearGrid angleGrid() {
        double[] ones = new double[count];
        Arrays.fill(ones, 1);
        return grid(buses.angle, ones, bus -> start.values()[buses.angle[bus]]);
    }

    /** Pins the nodes whose variable is known, and one node of each island that has none. */
    private LinearGrid grid(int[] variables, double[] gains, IntToDoubleFunction present) {
        boolean[] pinned = new boolean[buses.count];
        boolean[] anchored = new boolean[network.islands()];
        for (int bus = 0; bus < buses.count; bus++) {
            pinned[bus] = start.isKnown(variables[bus]);
            anchored[network.island(bus)] |= pinned[bus];
        }
        for (int bus = 0; bus < buses.count; bus++) {
            pinned[bus] |= !anchored[network.island(bus)];
            anchored[network.island(bus)] = true;
        }
        double[] potential = new double[buses.count];
        Arrays.setAll(potential, present);
        return new LinearGrid(system, from, to, stiffness, gains, potential, pinned);
    }

    /** What the links lose in one part of their impedance, half at each end. */
    private double[] losses(double[] impedance, double[] active, double[] reactive) {
        double[] losses = new double[buses.count];
        for (int link = 0; link < count; link++) {
            double half = impedance[link] * (active[link] * active[link] + reactive[link] * reactive[link]) / 2;
            losses[from[link]] += half;
            losses[to[link]] += half;
        }
        return losses;
    }

    private void setTies(double[] active, double[] reactive) {
        int link = 0;
        for (Branches links : branches) {
            for (int row = 0; row < links.count; row++, link++) {
                if (links.isTie(row)) {
                    start.set(links.activeThrough[row], active[link]);
                    start.set(links.reactiveThrough[row], reactive[link]);
                }
            }
        }
    }
}
