package org.mes.app.controls;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.ControlBuilder;
import org.mes.api.model.Element;
import org.mes.api.model.Section;

/** A random town with regulator stations, a merit order, a blend cap, curtailment, Q(V) curves and a tap changer. */
final class ControlledTown {
    private final Random random;
    private final Case.Builder town = Case.builder();
    private final List<Element> controls = new ArrayList<>();
    private final List<Change> demands = new ArrayList<>();
    private final List<Change> winds = new ArrayList<>();
    private final int size;

    ControlledTown(long seed) {
        random = new Random(seed * 7919);
        size = 3 + random.nextInt(8);
        gas();
        power();
        heat();
        units();
    }

    Case withControls(List<Element> chosen) {
        Case.Builder builder = town.build().toBuilder();
        chosen.forEach(builder::control);
        return builder.build();
    }

    List<Element> controls() {
        return controls;
    }

    /** Other demands and another wind, which is sometimes none. */
    List<Change> hour() {
        double season = between(0.15, 1.3);
        double wind = random.nextInt(6) == 0 ? 0 : between(0, 1.5);
        List<Change> changes = new ArrayList<>();
        demands.forEach(demand -> changes.add(scaled(demand, season * between(0.7, 1.2))));
        winds.forEach(offer -> changes.add(scaled(offer, wind)));
        return changes;
    }

    private static Change scaled(Change change, double factor) {
        return new Change(change.element(), change.field(), factor * (Double) change.value());
    }

    private double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    private String anyNode(String prefix) {
        return prefix + (1 + random.nextInt(size - 1));
    }

    private Element load(String node, String quantity, double value) {
        demands.add(new Change(node + "-load", quantity, value));
        return Element.terminal(node + "-load", "load", node).with(quantity, value);
    }

    private Element pipe(String from, String to, double length, double diameter) {
        return Element.link(from + "-" + to, "pipe", from, to)
                .with("length", length)
                .with("diameter", diameter)
                .with("roughness", 5e-5);
    }

    private void gas() {
        Section.Builder gas = Section.builder("gas")
                .node(Element.node("gate").with("pressure", 12e5))
                .node(Element.node("g0"))
                .terminal(Element.terminal("gas-supply", "source", "gate"))
                .link(Element.link("station-0", "regulator", "gate", "g0").with("outletPressure", 4e5));
        for (int node = 1; node < size; node++) {
            gas.node(Element.node("g" + node))
                    .link(pipe("g" + random.nextInt(node), "g" + node, between(300, 2000), between(0.15, 0.25)))
                    .terminal(load("g" + node, "energyFlow", between(10e6, 30e6) / size));
        }
        gas.link(pipe("g" + (size - 1), "g0", between(1000, 4000), 0.1));
        for (int station = 1; station < 1 + random.nextInt(3) && station < size; station++) {
            String inlet = "inlet-" + station;
            gas.node(Element.node(inlet))
                    .link(pipe("gate", inlet, between(2000, 8000), between(0.03, 0.08)))
                    .link(Element.link("station-" + station, "regulator", inlet, "g" + (size - station))
                            .with("outletPressure", between(3.9e5, 4.01e5)));
        }
        town.section(gas.build());
    }

    private void power() {
        Section.Builder power = Section.builder("power")
                .node(Element.node("hv")
                        .with("nominalVoltage", 110e3)
                        .with("voltage", 110e3 * between(0.97, 1.04))
                        .with("angle", 0))
                .node(Element.node("e0").with("nominalVoltage", 20e3))
                .link(Element.link("transformer", "transformer", "hv", "e0")
                        .with("resistance", 0.05)
                        .with("reactance", 1.2))
                .terminal(Element.terminal("grid", "source", "hv"));
        for (int node = 1; node < size; node++) {
            power.node(Element.node("e" + node).with("nominalVoltage", 20e3))
                    .link(Element.link("line-" + node, "line", "e" + random.nextInt(node), "e" + node)
                            .with("resistance", between(0.4, 1.6))
                            .with("reactance", between(0.4, 1.2)))
                    .terminal(load("e" + node, "activePower", between(3e6, 8e6) / size)
                            .with("reactivePower", 1e6 / size));
        }
        if (random.nextBoolean()) {
            controls.add(ControlBuilder.of("taps")
                    .move("transformer.ratio", 1.1, 0.9)
                    .inStepsOf(0.0125)
                    .keepAtMost("e0.voltagePu", 1.02)
                    .build());
        }
        for (int park = random.nextInt(3); park >= 0; park--) {
            String wind = "wind-" + park;
            String bus = anyNode("e");
            double offer = between(3e6, 14e6);
            power.terminal(Element.terminal(wind, "source", bus)
                    .with("activePower", 1e6)
                    .with("reactivePower", 0));
            winds.add(new Change(wind + "-curtailment", "move.1.to", offer));
            controls.add(ControlBuilder.of(wind + "-curtailment")
                    .move(wind + ".activePower", 0, offer)
                    .keepAtMost(bus + ".voltagePu", 1.045)
                    .build());
            if (random.nextBoolean()) {
                double[][] points = {{0.97, 1e6}, {0.99, 0}, {1.02, 0}, {between(1.025, 1.06), -between(0.5e6, 2e6)}};
                controls.add(ControlBuilder.of(wind + "-volt-var")
                        .curve(wind + ".reactivePower", bus + ".voltagePu", points)
                        .build());
            }
        }
        town.section(power.build());
    }

    private void heat() {
        Section.Builder heat = Section.builder("heat")
                .setting("ambientTemperature", 281)
                .node(Element.node("h0").with("pressure", 10e5));
        for (int node = 1; node < size; node++) {
            heat.node(Element.node("h" + node))
                    .link(pipe("h" + random.nextInt(node), "h" + node, between(100, 500), between(0.15, 0.25))
                            .with("heatLossCoefficient", between(0.1, 0.3)))
                    .terminal(load("h" + node, "heat", between(3e6, 6e6) / size).with("outflowTemperature", 318));
        }
        town.section(heat.build());
    }

    private void units() {
        String blended = anyNode("g");
        town.coupling(Element.unit("boiler", "gas-boiler")
                .with("efficiency", 0.88)
                .withPort("gas", anyNode("g"))
                .withPort("heat", Map.of("node", "h0", "outflowTemperature", 358)));
        town.coupling(Element.unit("chp", "back-pressure-chp")
                .with("efficiency", 0.36)
                .with("heatToPowerRatio", 1.3)
                .withPort("gas", anyNode("g"))
                .withPort("power", Map.of("node", anyNode("e"), "reactivePower", 0))
                .withPort("heat", Map.of("node", "h0", "heat", between(0, 2e6), "outflowTemperature", 358)));
        town.coupling(Element.unit("heat-pump", "heat-pump")
                .with("cop", 3)
                .withPort("power", Map.of("node", anyNode("e"), "reactivePower", 0))
                .withPort(
                        "heat", Map.of("node", random.nextBoolean() ? "h0" : anyNode("h"), "outflowTemperature", 348)));
        town.coupling(Element.unit("electrolyser", "power-to-gas")
                .with("efficiency", 0.7)
                .withPort("power", Map.of("node", anyNode("e"), "activePower", 0.1e6, "reactivePower", 0))
                .withPort("gas", Map.of("node", blended, "gas", "hydrogen")));
        ControlBuilder merit =
                ControlBuilder.of("merit-order").keepAtLeast("boiler.heat.heat", random.nextBoolean() ? 0 : 0.1e6);
        double chp = between(0.5e6, 2.5e6);
        if (random.nextBoolean()) {
            merit.move("chp.heat.heat", 0, chp).move("heat-pump.heat.heat", 0, between(0.3e6, 1.5e6));
        } else {
            merit.move("heat-pump.heat.heat", 0, between(0.3e6, 1e6)).move("chp.heat.heat", 0, chp);
        }
        controls.add(merit.build());
        controls.add(ControlBuilder.of("blend-cap")
                .move("electrolyser.power.activePower", 0, between(0.3e6, 3e6))
                .keepAtMost(blended + ".fraction.hydrogen", between(0.05, 0.3))
                .build());
    }
}
