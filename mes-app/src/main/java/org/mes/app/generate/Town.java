package org.mes.app.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.Section;

/**
 * Makes seeded meshed three-carrier towns with blended gas, whose links are drawn in either direction. Each district
 * has its own supplies, heat network and three units, so that a town of any size can be solved. Gas pipes and cables
 * tie each district to the one before.
 */
public final class Town {
    /** The most nodes that a district has per carrier. */
    private static final int DISTRICT = 25;

    private final Random random;
    private final Case.Builder town = Case.builder();
    private final Section.Builder gas = Section.builder("gas")
            .setting("compressibility", "aga")
            .setting("gases", Fields.EMPTY.with("natural-gas", Fields.EMPTY).with("hydrogen", Fields.EMPTY));
    private final Section.Builder power = Section.builder("power");
    private final Section.Builder heat = Section.builder("heat");
    private int first;
    private int size;

    private Town(Random random) {
        this.random = random;
    }

    /** A town with that many nodes per carrier, at least 6. */
    public static Case generate(Random random, int nodes) {
        return new Town(random).build(nodes);
    }

    private Case build(int nodes) {
        int districts = (nodes + DISTRICT - 1) / DISTRICT;
        for (int district = 0; district < districts; district++) {
            int before = first;
            first += size;
            size = (nodes - first) / (districts - district);
            String suffix = district == 0 ? "" : "-" + district;
            addNetworks(suffix, district % 2 == 0 ? "8 bar" : "7.9 bar");
            addUnits(suffix);
            if (district > 0) {
                gas.link(pipe(Element.link("gas-tie" + suffix, "pipe", "g" + (before + 1), any("g")), 3000)
                        .with("diameter", 0.05));
                power.link(line(Element.link("power-tie" + suffix, "line", "e" + (before + 1), any("e"))));
            }
        }
        return town.name("Generated town")
                .section(gas.build())
                .section(power.build())
                .section(heat.build())
                .build();
    }

    private void addNetworks(String suffix, String supplyPressure) {
        gas.node(Element.node("g" + first).with("pressure", supplyPressure))
                .terminal(Element.terminal("well" + suffix, "source", "g" + first));
        power.node(Element.node("e" + first)
                        .with("nominalVoltage", "20 kV")
                        .with("voltage", "1.02 pu")
                        .with("angle", 0))
                .terminal(Element.terminal("grid" + suffix, "source", "e" + first));
        heat.node(Element.node("h" + first).with("pressure", "16 bar"));
        for (int i = first + 1; i < first + size; i++) {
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
        mesh("g", "pipe", suffix).forEach(link -> gas.link(pipe(link, 3000)));
        mesh("e", "line", suffix).forEach(link -> power.link(line(link)));
        mesh("h", "pipe", suffix)
                .forEach(link -> heat.link(pipe(link, 500).with("heatLossCoefficient", between(0.1, 0.4))));
    }

    private void addUnits(String suffix) {
        town.coupling(Element.unit("boiler" + suffix, "gas-boiler")
                .with("efficiency", 0.9)
                .withPort("gas", any("g"))
                .withPort("heat", at("h" + first).with("outflowTemperature", "90 degC")));
        town.coupling(Element.unit("chp" + suffix, "back-pressure-chp")
                .with("efficiency", 0.4)
                .with("heatToPowerRatio", 1.2)
                .withPort("gas", any("g"))
                .withPort(
                        "power",
                        at(any("e")).with("activePower", between(5e4, 3e5)).with("reactivePower", 0))
                .withPort("heat", at(any("h")).with("outflowTemperature", "85 degC")));
        town.coupling(Element.unit("p2g" + suffix, "power-to-gas")
                .with("efficiency", 0.7)
                .withPort(
                        "power",
                        at(any("e")).with("activePower", between(2e5, 1e6)).with("reactivePower", 0))
                .withPort("gas", at(any("g")).with("gas", "hydrogen")));
    }

    private List<Element> mesh(String prefix, String type, String suffix) {
        List<Element> links = new ArrayList<>();
        for (int i = 1; i < size + size / 3; i++) {
            int one = i < size ? i : 1 + random.nextInt(size - 1);
            int other = random.nextInt(one);
            boolean reversed = random.nextBoolean();
            links.add(Element.link(
                    prefix + "-link-" + i + suffix,
                    type,
                    prefix + (first + (reversed ? one : other)),
                    prefix + (first + (reversed ? other : one))));
        }
        return links;
    }

    private Element pipe(Element link, double longest) {
        return link.with("length", between(100, longest))
                .with("diameter", between(0.15, 0.3))
                .with("roughness", "0.1 mm");
    }

    private Element line(Element link) {
        return link.with("resistance", between(0.1, 0.6)).with("reactance", between(0.2, 0.8));
    }

    private static Fields at(String node) {
        return Fields.EMPTY.with("node", node);
    }

    private String any(String prefix) {
        return prefix + (first + 1 + random.nextInt(size - 1));
    }

    private double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }
}
