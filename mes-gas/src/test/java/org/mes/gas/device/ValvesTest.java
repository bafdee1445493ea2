package org.mes.gas.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mes.gas.GasCases.assertAtLimit;
import static org.mes.gas.GasCases.closedForm;
import static org.mes.gas.GasCases.ends;
import static org.mes.gas.GasCases.pipe;
import static org.mes.gas.GasCases.solved;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mes.api.model.Element;
import org.mes.api.result.Result;

class ValvesTest {
    @Test
    void openValvesShareAndShutOnesBlock() {
        Result result = solved(ends(20e5, 2)
                .link(Element.link("u", "valve", "a", "b"))
                .link(Element.link("v", "valve", "b", "a"))
                .link(Element.link("w", "valve", "a", "b").with("open", false)));
        assertThat(result.value("v", "massFlow")).isCloseTo(-1, within(1e-9));
        assertThat(result.value("w", "massFlow")).isZero();
    }

    private static Element flap(String id, String from, String to) {
        return Element.link(id, "valve", from, to).with("nonReturn", true);
    }

    @Test
    void aNonReturnValvePassesOneWayOnly() {
        Element pipe = pipe("p", "a", "b").with("darcyFactor", 0.02);
        Result open = solved(ends(20e5, 2).link(pipe).link(flap("v", "a", "b")));
        assertThat(open.value("v", "massFlow")).isCloseTo(2, within(1e-5));
        Result shut = solved(ends(20e5, 2).link(pipe).link(flap("v", "b", "a")));
        assertThat(shut.value("b", "pressure")).isCloseTo(closedForm(500), within(0.01));
        assertAtLimit(shut, "v", "shut");
    }

    @Test
    void nonReturnValvesSideBySideShareAlike() {
        Result result = solved(ends(20e5, 2).link(flap("u", "a", "b")).link(flap("v", "a", "b")));
        assertThat(result.value("v", "massFlow")).isCloseTo(1, within(1e-6));
        assertThat(result.problems()).isEmpty();
    }

    @Test
    void aNonReturnValveBesideAnOpenOneIsSolved() {
        for (Element flap : List.of(flap("v", "a", "b"), flap("v", "b", "a"))) {
            Result result = solved(
                    ends(20e5, 2).link(Element.link("u", "valve", "a", "b")).link(flap));
            assertThat(result.value("b", "pressure")).isCloseTo(20e5, within(0.01));
            assertThat(result.value("v", "massFlow")).isBetween(0.0, 2.0);
        }
    }
}
