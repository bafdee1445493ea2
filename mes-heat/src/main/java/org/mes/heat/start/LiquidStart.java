package org.mes.heat.start;

import org.mes.api.carrier.Start;
import org.mes.heat.circuit.Circuit;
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

    private LiquidStart() {}

    public static void estimate(Circuit circuit, CircuitEquations equations, Start start) {
        Effort effort = ATTEMPTS[Math.min(start.attempt(), ATTEMPTS.length - 1)];
        start.updateAlternatives();
        // The estimate is made in a copy, so that it stays consistent where the case gives a few start values.
        double[] x = start.values().clone();
        ExchangerRoles roles = new ExchangerRoles(circuit, start);
        TemperatureStart temperatures = new TemperatureStart(circuit, equations.cooling(), roles, start, x);
        ExchangerFlows flows = new ExchangerFlows(circuit, roles, temperatures, equations.hottest(), x, effort.pace);
        HydraulicStart hydraulics = new HydraulicStart(circuit, equations, flows::sets, start, x);
        double change = 1;
        for (int round = 0; round < effort.rounds && (round < 2 || change > effort.settled); round++) {
            change = round == 0 ? flows.guess() : flows.improve();
            change = Math.max(change, hydraulics.improve(effort.hydraulicSteps, effort.settled));
            change = Math.max(change, temperatures.improve());
        }
        hydraulics.publish();
        temperatures.publish();
    }
}
