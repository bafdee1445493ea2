package org.mes.gas.check;

import static org.mes.gas.GasCases.assertRefused;
import static org.mes.gas.GasCases.ends;
import static org.mes.gas.GasCases.pipe;

import org.junit.jupiter.api.Test;
import org.mes.api.model.Element;
import org.mes.api.result.Status;

class GasRulesTest {
    @Test
    void mistakesNameTheirElement() {
        assertRefused(
                ends(20e5, 1)
                        .link(Element.link("c", "compressor", "a", "b")
                                .with("ratio", 1.2)
                                .with("pressureRise", 1e5)),
                Status.INVALID,
                "c");
        assertRefused(ends(20e5, 1).link(pipe("p", "a", "b")), Status.INVALID, "p");
        assertRefused(ends(20e5, 1).link(pipe("p", "a", "b").with("roughness", 0.5)), Status.INVALID, "p");
        assertRefused(
                ends(20e5, 1).terminal(Element.terminal("s", "source", "a").with("gas", "helium")),
                Status.INVALID,
                "s");
        assertRefused(ends(20e5, 1).node(Element.node("n").with("fraction.hydrogen", 1.2)), Status.INVALID, "n");
    }

    @Test
    void fieldsThatContradictEachOtherAreRefused() {
        Element both = Element.link("c", "compressor", "a", "b")
                .with("ratio", 1.2)
                .with("reverseBypass", true)
                .with("nonReturn", true);
        assertRefused(ends(20e5, 1).link(both), Status.INVALID, "c");
        Element source = Element.terminal("s", "source", "a").with("fraction.hydrogen", 0.6);
        assertRefused(ends(20e5, 1).terminal(source.with("fraction.sng", 0.6)), Status.INVALID, "s");
        assertRefused(ends(20e5, 1).terminal(source.with("gas", "hydrogen")), Status.INVALID, "s");
    }

    @Test
    void aDemandThatLeavesNoPressureIsRefused() {
        Element pipe = pipe("p", "a", "b").with("friction", "pole").with("model", "low-pressure");
        assertRefused(ends(2e5, 1).link(pipe), Status.INFEASIBLE, "b");
    }
}
