package org.mes.app.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.Section;

/** Seeded meshed three-carrier networks with blended gas, whose links are drawn in either direction. */
final class RandomTown {
    private final Random random;
    private final int size;

    private RandomTown(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        size = 6 + random.nextInt(20);
    }

    static Case of(long seed) {
        return new RandomTown(seed).build();
    }

    private Case build() {
        Section.Builder gas = Section.builder("gas")
                .setting("compressibility", "aga")
                .setting("gases", Fields.EMPTY.with("natural-gas", Fields.EMPTY).with("hydrogen", Fields.EMPTY));
        Section.Builder power = Section.builder("power");
        Section.Builder heat = Section.builder("heat");
        gas.node(Element.node("g0").with("pressure", "8 bar")).terminal(Element.terminal("well", "source", "g0"));
        power.node(Element.node("e0")
                        .with("nominalVoltage", "20 kV")
                        .with("voltage", "1.02 pu")
                        .with("angle", 0))
                .terminal(Element.terminal("grid", "source", "e0"));
        heat.node(Element.node("h0").with("pressure", "16 bar"));
        for (int i = 1; i < size; i++) {
            gas.node(Element.node("g" + i))
                    .terminal(Element.terminal("gas-load-" + i, "load", "g" + i).with("energyFlow", between(2e5, 2e6)));
            power.node(Element.node("e" + i).with("nominalVoltage", "20 kV"))
                    .terminal(Element.terminal("power-load-" + i, "load", "e" + i)
                            .with("activePower", between(1e5, 1e6))
                            .with("reactivePower", between(0, 3e5)));
            heat.node(Element.node("h" + i))
                    .terminal(Element.terminal("heat-load-" + i, "load", "h" + i)
                            .with("heat", between(1e5, 5e5))
                            .with("outflowTemperature", between(313, 323)));
        }
        mesh("g", "pipe").forEach(link -> gas.link(pipe(link, 3000)));
        mesh("e", "line")
                .forEach(link ->
                        power.link(link.with("resistance", between(0.1, 0.6)).with("reactance", between(0.2, 0.8))));
        mesh("h", "pipe").forEach(link -> heat.link(pipe(link, 500).with("heatLossCoefficient", between(0.1, 0.4))));
        return Case.builder()
                .section(gas.build())
                .section(power.build())
                .section(heat.build())
                .coupling(Element.unit("boiler", "gas-boiler")
                        .with("efficiency", 0.9)
                        .withPort("gas", any("g"))
                        .withPort("heat", Map.of("node", "h0", "outflowTemperature", "90 degC")))
                .coupling(Element.unit("chp", "back-pressure-chp")
                        .with("efficiency", 0.4)
                        .with("heatToPowerRatio", 1.2)
                        .withPort("gas", any("g"))
                        .withPort(
                                "power", Map.of("node", any("e"), "activePower", between(5e4, 3e5), "reactivePower", 0))
                        .withPort("heat", Map.of("node", any("h"), "outflowTemperature", "85 degC")))
                .coupling(Element.unit("p2g", "power-to-gas")
                        .with("efficiency", 0.7)
                        .withPort(
                                "power", Map.of("node", any("e"), "activePower", between(2e5, 1e6), "reactivePower", 0))
                        .withPort("gas", Map.of("node", any("g"), "gas", "hydrogen")))
                .build();
    }

    private List<Element> mesh(String prefix, String type) {
        List<Element> links = new ArrayList<>();
        for (int i = 1; i < size + size / 3; i++) {
            int one = i < size ? i : 1 + random.nextInt(size - 1);
            int other = random.nextInt(one);
            boolean reversed = random.nextBoolean();
            links.add(Element.link(
                    prefix + "-link-" + i, type, prefix + (reversed ? one : other), prefix + (reversed ? other : one)));
        }
        return links;
    }

    private Element pipe(Element link, double longest) {
        return link.with("length", between(100, longest))
                .with("diameter", between(0.15, 0.3))
                .with("roughness", "0.1 mm");
    }

    private String any(String prefix) {
        return prefix + (1 + random.nextInt(size - 1));
    }

    private double between(double low, double high) {
        return random.nextDouble(low, high);
    }
}
