package org.mes.heat.start;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mes.heat.circuit.Circuit;
import org.mes.heat.circuit.Exchanger;
import org.mes.heat.circuit.Link;

/** The flow of a bypass or consumer that opens as far as it takes to keep the node before it at a fixed temperature. */
record KeepWarmFlow(Circuit circuit, TemperatureStart temperatures, int point, int flow) {
    /** As a share of the typical flow. */
    private static final double FIRST_GUESS = 0.1;

    private static final double LARGEST_RATIO = 5;

    /** Pairs each fixed temperature with an open valve at its node, unless a plant's outflow is left to meet it. */
    static List<KeepWarmFlow> find(Circuit circuit, ExchangerRoles roles, TemperatureStart temperatures) {
        if (temperatures.heldPoints().length == 0 || !circuit.settings().thermal()) {
            return List.of();
        }
        boolean[] met = new boolean[circuit.nodes().islands];
        Map<Integer, Integer> valveAt = new HashMap<>();
        for (Link link : circuit.links()) {
            if (link.isThrottle() && !link.exchangesHeat() && roles.isOpen(link.flow()) && roles.isOpen(link.lift())) {
                valveAt.put(link.from(), link.flow());
            }
        }
        for (int i = 0; i < circuit.exchangers().size(); i++) {
            Exchanger exchanger = circuit.exchangers().get(i);
            met[circuit.island(exchanger)] |= temperatures.hasOpenOutflow(i);
            if (!exchanger.supplies()
                    && !exchanger.isTwoWay()
                    && !exchanger.given().lift()
                    && roles.isOpen(exchanger.flow())
                    && roles.isOpen(exchanger.heat())) {
                valveAt.put(exchanger.inlet(), exchanger.flow());
            }
        }
        circuit.terminals().stream()
                .filter(source -> source.temperature() >= 0 && roles.isOpen(source.temperature()))
                .forEach(source -> valveAt.remove(source.node()));
        List<KeepWarmFlow> found = new ArrayList<>();
        for (int point : temperatures.heldPoints()) {
            Integer flow = valveAt.get(point);
            if (flow != null && !met[circuit.nodes().islandOfPoint(point)]) {
                found.add(new KeepWarmFlow(circuit, temperatures, point, flow));
            }
        }
        return found;
    }

    void guess(double[] x) {
        x[flow] = FIRST_GUESS * circuit.typicalFlow();
    }

    /** Moves the flow as if the way to the node cooled like one pipe. Returns the relative change that is needed. */
    double improve(double[] x, double pace) {
        double sent = temperatures.supply(circuit.nodes().islandOfPoint(point)) - circuit.ambient();
        double kept = Math.max((temperatures.arriving(point) - circuit.ambient()) / sent, 1e-6);
        double wanted = (x[circuit.nodes().temperature[point]] - circuit.ambient()) / sent;
        double ratio = Math.log(kept) / Math.log(wanted);
        if (!(ratio > 0 && wanted < 1)) {
            return 0;
        }
        x[flow] *= Math.pow(Math.max(1 / LARGEST_RATIO, Math.min(LARGEST_RATIO, ratio)), pace);
        return Math.abs(ratio - 1);
    }
}
