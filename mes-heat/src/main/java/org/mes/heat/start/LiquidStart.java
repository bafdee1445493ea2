package org.mes.heat.start;

import java.util.function.Predicate;
import org.mes.api.carrier.Start;
import org.mes.heat.circuit.Circuit;
import org.mes.heat.circuit.CircuitParts;
import org.mes.heat.circuit.Exchanger;
import org.mes.heat.law.CircuitEquations;

/**
 * Estimates a circuit by turns: the flows that carry the exchangers' heat, the hydraulics for those flows, and the
 * temperatures along them. Each turn has one solution, and the flows move as thermostatic valves would move them, so
 * this finds a stable state where Newton's method loses its way among nearly still pipes.
 */
public final class LiquidStart {
    /**
     * How far one attempt goes.
     *
     * @param settled the relative change of the flows at which it ends
     * @param pace the power to which the ratio of needed to present flow is raised at first
     */
    private record Effort(int rounds, int hydraulicSteps, double settled, double pace) {}

    private static final Effort[] ATTEMPTS = {
        new Effort(100, 1, 3e-3, 1),
        new Effort(150, 4, 1e-4, 0.5),
        new Effort(400, 4, 1e-6, 0.2),
        new Effort(1000, 4, 1e-6, 0.05)
    };

    /** Islands take their rounds together up to about this size, so that a slow one does not hold up a whole town. */
    private static final int NODES_AT_ONCE = 1000;

    private LiquidStart() {}

    public static void estimate(Circuit circuit, CircuitEquations equations, Start start) {
        Effort effort = ATTEMPTS[Math.min(start.attempt(), ATTEMPTS.length - 1)];
        start.updateAlternatives();
        // The estimate is made in a copy, so that it stays consistent where the case gives a few start values.
        double[] x = start.values().clone();
        new CircuitParts(circuit, NODES_AT_ONCE)
                .forEach((part, firstIsland) -> estimate(part, firstIsland, equations, effort, start, x));
    }

    private static void estimate(
            Circuit circuit, int firstIsland, CircuitEquations equations, Effort effort, Start start, double[] x) {
        ExchangerRoles roles = new ExchangerRoles(circuit, start);
        TemperatureStart temperatures = new TemperatureStart(circuit, equations.cooling(circuit), roles, start, x);
        Predicate<Exchanger> starves =
                exchanger -> equations.hottest().starves(exchanger, firstIsland + circuit.island(exchanger), x);
        ExchangerFlows flows = new ExchangerFlows(circuit, roles, temperatures, starves, x, effort.pace);
        HydraulicStart hydraulics = new HydraulicStart(circuit, equations, flows::sets, start, x);
        double change = 1;
        for (int round = 0; round < effort.rounds && (round < 2 || change > effort.settled); round++) {
            change = round == 0 ? flows.guess() : flows.improve();
            change = Math.max(change, hydraulics.improve(effort.hydraulicSteps, effort.settled));
            change = Math.max(change * flows.slowness(), temperatures.improve());
        }
        hydraulics.publish();
        temperatures.publish();
    }
}
