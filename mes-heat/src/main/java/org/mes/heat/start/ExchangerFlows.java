package org.mes.heat.start;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.mes.fluid.hydraulics.NoFlow;
import org.mes.fluid.law.Rows;
import org.mes.heat.circuit.Circuit;
import org.mes.heat.circuit.Exchanger;

/** Moves the flow of each exchanger of known heat towards the flow that carries that heat. */
final class ExchangerFlows {
    /** In K. A smaller difference tells too little about the flow that is needed. */
    private static final double LEAST_DIFFERENCE = 0.1;

    /** In typical flows. It ends the growth of a flow that no hot water can reach. */
    private static final double LARGEST_FLOW = 100;

    private final Circuit circuit;
    private final List<Exchanger> exchangers;
    private final ExchangerRoles roles;
    private final TemperatureStart temperatures;
    private final Predicate<Exchanger> starves;
    private final double[] x;
    private final int[] carrying;
    private final List<KeepWarmFlow> keepWarm;
    private final BitSet flows = new BitSet();
    private final double fastest;

    /** Per exchanger: the power to which the ratio of needed to present flow is raised, and its last logarithm. */
    private final double[] pace;

    private final double[] lastMove;
    private final Drift[] drifts;

    ExchangerFlows(
            Circuit circuit,
            ExchangerRoles roles,
            TemperatureStart temperatures,
            Predicate<Exchanger> starves,
            double[] x,
            double fastest) {
        this.circuit = circuit;
        this.roles = roles;
        this.temperatures = temperatures;
        this.starves = starves;
        this.x = x;
        this.fastest = fastest;
        exchangers = circuit.exchangers();
        carrying = Rows.where(exchangers.size(), roles::carriesHeat).toArray();
        keepWarm = KeepWarmFlow.find(circuit, roles, temperatures);

        keepWarm.forEach(bypass -> flows.set(bypass.flow()));
        for (int i = 0; i < exchangers.size(); i++) {
            if (roles.carriesHeat(i) || roles.hasKnownFlow(exchangers.get(i))) {
                flows.set(exchangers.get(i).flow());
            }
        }
        pace = new double[exchangers.size()];
        lastMove = new double[pace.length];
        Arrays.fill(pace, fastest);
        drifts = new Drift[circuit.nodes().islands];
        Arrays.setAll(drifts, island -> new Drift());
    }

    /** Whether a flow variable is set here or known, so that the hydraulics must keep it. */
    boolean sets(int flow) {
        return flows.get(flow);
    }

    /** Sets the flows as if no heat were lost. Returns a change that counts as large. */
    double guess() {
        for (int i : carrying) {
            Exchanger exchanger = exchangers.get(i);
            boolean inletKnown = !exchanger.supplies()
                    || roles.hasKnownDifference(exchanger)
                    || !circuit.settings().thermal();
            double usual = exchanger.isReversible()
                    ? Circuit.TYPICAL_DIFFERENCE
                    : Math.copySign(Circuit.TYPICAL_DIFFERENCE, x[exchanger.heat()]);
            x[exchanger.flow()] = inletKnown ? atPresentTemperatures(exchanger) : duty(exchanger) / usual;
        }
        keepWarm.forEach(bypass -> bypass.guess(x));
        return 1;
    }

    /** Returns the largest relative difference between a needed flow and the present one. */
    double improve() {
        double largest = 0;
        for (int i : carrying) {
            Exchanger exchanger = exchangers.get(i);
            double present = x[exchanger.flow()];
            double needed = needed(exchanger, present);
            largest = Math.max(largest, Math.abs(needed - present) / (Math.abs(needed) + NoFlow.LIMIT));
            if (needed * present > 0) {
                note(i, Math.log(needed / present));
            } else {
                lastMove[i] = 0;
                x[exchanger.flow()] = needed;
            }
        }
        // A slow pace is asked for where haste has failed.
        for (int island = 0; fastest == 1 && island < drifts.length; island++) {
            drifts[island].decide();
        }
        for (int i : carrying) {
            Exchanger exchanger = exchangers.get(i);
            x[exchanger.flow()] *= Math.exp(drifts[circuit.island(exchanger)].hasten(pace[i] * lastMove[i]));
        }
        for (KeepWarmFlow bypass : keepWarm) {
            largest = Math.max(largest, bypass.improve(x, fastest));
        }
        return largest;
    }

    /** The factor by which the change of this round may understate the way that is left. */
    double slowness() {
        double slowness = 1;
        for (Drift drift : drifts) {
            slowness = Math.max(slowness, drift.slowness());
        }
        return slowness;
    }

    /** A flow that swings to and fro is slowed down, and one that keeps its course regains its pace. */
    private void note(int i, double move) {
        Drift drift = drifts[circuit.island(exchangers.get(i))];
        boolean swings = move * lastMove[i] < 0 && !drift.leaps();
        pace[i] = swings ? pace[i] / 2 : Math.min(fastest, pace[i] * 1.3);
        drift.add(move, lastMove[i]);
        lastMove[i] = move;
    }

    /** The product of flow and temperature difference that an exchanger needs. */
    private double duty(Exchanger exchanger) {
        double capacity = (circuit.liquid().heatCapacity().at(inlet(exchanger))
                        + circuit.liquid().heatCapacity().at(x[exchanger.outflow()]))
                / 2;
        return starves.test(exchanger) ? 0 : x[exchanger.heat()] / capacity;
    }

    private double inlet(Exchanger exchanger) {
        return x[circuit.nodes().temperature[exchanger.inlet()]];
    }

    private double atPresentTemperatures(Exchanger exchanger) {
        double duty = duty(exchanger);
        double difference = circuit.difference(exchanger, x);
        if (exchanger.isReversible() && duty < 0) {
            double arriving = x[circuit.nodes().temperature[exchanger.outlet()]];
            difference = exchanger.sign() * (arriving - exchanger.reverseOutflow());
        }
        boolean tells = duty > 0 ? difference > LEAST_DIFFERENCE : Math.abs(difference) > LEAST_DIFFERENCE;
        return duty / (tells ? difference : Circuit.TYPICAL_DIFFERENCE);
    }

    private double needed(Exchanger exchanger, double present) {
        double duty = duty(exchanger);
        boolean lossesMatter = !exchanger.supplies()
                && roles.hasKnownOutflow(exchanger)
                && circuit.settings().thermal()
                && NoFlow.isForward(present);
        // In a cooling network, the same holds of how far the water is below the ambient temperature.
        double side = Math.signum(duty);
        double leaving = side * (x[exchanger.outflow()] - circuit.ambient());
        double arriving = side * (inlet(exchanger) - circuit.ambient());
        double sent = Math.max(side * (temperatures.supply(circuit.island(exchanger)) - circuit.ambient()), arriving);
        if (!lossesMatter || duty == 0 || sent <= 0 || (duty < 0 && sent <= leaving)) {
            return atPresentTemperatures(exchanger);
        }
        sent = Math.max(sent, leaving + LEAST_DIFFERENCE);
        double cooling = -present * Math.log(Math.max(arriving / sent, 1e-6));
        double most = Math.abs(duty) / LEAST_DIFFERENCE + LARGEST_FLOW * circuit.typicalFlow();
        return Math.min(most, despiteLosses(Math.abs(duty), sent, leaving, cooling));
    }

    /**
     * The flow at which a consumer gets its heat if the way to it cools like one pipe. A small consumer far away needs
     * much more water than its heat suggests, just to keep that water warm. Temperatures are above the ambient one.
     *
     * @param cooling the flow that would keep 1/e of what is sent
     */
    private static double despiteLosses(double duty, double sent, double leaving, double cooling) {
        // The heat is convex in the flow, so Newton's method falls steadily from this upper bound.
        double flow = (duty + sent * cooling) / (sent - leaving);
        for (int step = 0; step < 20; step++) {
            double arriving = sent * Math.exp(-cooling / flow);
            double excess = (flow * (arriving - leaving) - duty) / (arriving * (1 + cooling / flow) - leaving);
            flow -= excess;
            if (excess < 1e-4 * flow) {
                break;
            }
        }
        return flow;
    }
}
