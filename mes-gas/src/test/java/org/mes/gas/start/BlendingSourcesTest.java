package org.mes.gas.start;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mes.gas.GasCases.load;
import static org.mes.gas.GasCases.solved;

import org.junit.jupiter.api.Test;
import org.mes.api.model.Element;
import org.mes.api.model.Section;
import org.mes.api.result.Result;

class BlendingSourcesTest {
    private static Element pipe(String id, String from, String to, double length, double diameter) {
        return Element.link(id, "pipe", from, to)
                .with("length", length)
                .with("diameter", diameter)
                .with("roughness", 1e-4);
    }

    @Test
    void anInjectionTurnsAPipeToReachItsFixedFraction() {
        Result result = solved(Section.builder("gas")
                .node(Element.node("gate").with("pressure", 5e5))
                .node(Element.node("station").with("fraction.hydrogen", 0.1))
                .node(Element.node("a"))
                .node(Element.node("b"))
                .link(Element.link("regulator", "regulator", "gate", "station").with("outletPressure", 106_325.0))
                .link(pipe("main", "station", "a", 400, 0.15))
                .link(pipe("cross", "a", "b", 300, 0.1))
                .link(pipe("turning", "station", "b", 600, 0.1))
                .terminal(Element.terminal("well", "source", "gate"))
                .terminal(Element.terminal("homes", "load", "a").with("energyFlow", 1.5e6))
                .terminal(Element.terminal("school", "load", "b").with("energyFlow", 4e5))
                .terminal(Element.terminal("hydrogen", "source", "b").with("gas", "hydrogen")));
        assertThat(result.value("turning", "massFlow")).isNegative();
        assertThat(result.value("b", "fraction.hydrogen")).isCloseTo(1, within(1e-6));
    }

    @Test
    void anAdmixtureAtTheFixedPressureSetsItsFractionWhereThereIsNoNaturalGas() {
        Result result = solved(Section.builder("gas")
                .node(Element.node("works"))
                .node(Element.node("farm").with("pressure", 69e5).with("fraction.hydrogen", 0.2))
                .link(pipe("spur", "works", "farm", 7000, 0.012))
                .terminal(Element.terminal("methanation", "source", "works").with("gas", "sng"))
                .terminal(Element.terminal("hydrogen", "source", "farm").with("gas", "hydrogen"))
                .terminal(load("city", "works", 38))
                .terminal(load("dairy", "farm", 0.002)));
        assertThat(result.value("hydrogen", "standardFlow") / result.value("dairy", "standardFlow"))
                .isCloseTo(0.2, within(1e-4));
        assertThat(result.method()).isEqualTo("damped-newton");
    }
}
