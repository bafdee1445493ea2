package org.mes.gas.pipe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mes.gas.GasCases.ends;
import static org.mes.gas.GasCases.pipe;
import static org.mes.gas.GasCases.solved;
import static org.mes.solver.testing.Solutions.SOLVER;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mes.api.model.Change;
import org.mes.api.model.Element;
import org.mes.api.model.Section;
import org.mes.api.result.Result;
import org.mes.gas.GasCases;

class FixedPressureLossTest {
    @Test
    void aFixedLossBlocksWhileItsBypassLosesLess() {
        Result result = solved(ends(20e5, 1)
                .link(pipe("p", "a", "b").with("darcyFactor", 0.02))
                .link(Element.link("r", "resistor", "a", "b").with("pressureLoss", 1e5)));
        assertThat(result.value("r", "massFlow")).isBetween(0.0, 1e-3);
    }

    private static Section.Builder metered(double flow) {
        return ends(4e5, flow).link(Element.link("meter", "resistor", "a", "b").with("pressureLoss", 1e5));
    }

    @Test
    void aSmallFlowLosesAsMuchAfterALargeOneAsAlone() {
        Result step = SOLVER.prepare(GasCases.of(metered(10))).solve(List.of(new Change("town", "massFlow", 0.01)));
        assertThat(step.method()).isEqualTo("warm-start");
        assertThat(step.value("b", "pressure"))
                .isCloseTo(solved(metered(0.01)).value("b", "pressure"), within(1e-3))
                .isCloseTo(3e5, within(0.1));
    }
}
