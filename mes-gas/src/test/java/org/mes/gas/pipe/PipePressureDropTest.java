package org.mes.gas.pipe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mes.gas.GasCases.AREA;
import static org.mes.gas.GasCases.NORMAL_DENSITY;
import static org.mes.gas.GasCases.RT;
import static org.mes.gas.GasCases.assertAtLimit;
import static org.mes.gas.GasCases.assertRefused;
import static org.mes.gas.GasCases.closedForm;
import static org.mes.gas.GasCases.ends;
import static org.mes.gas.GasCases.outlet;
import static org.mes.gas.GasCases.pipe;
import static org.mes.gas.GasCases.solved;
import static org.mes.solver.testing.Solutions.SOLVER;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mes.api.model.Change;
import org.mes.api.model.Element;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.gas.GasCases;
import org.mes.solver.PreparedModel;

class PipePressureDropTest {
    @Test
    void lossesFollowTheirClosedForms() {
        Element pipe = pipe("p", "a", "b");
        assertThat(outlet(pipe.with("darcyFactor", 0.02))).isCloseTo(closedForm(500), within(0.01));
        assertThat(outlet(pipe.with("fanningFactor", 0.005).with("lossCoefficient", 7.0)))
                .isCloseTo(closedForm(507), within(0.01));
        assertThat(outlet(pipe.with("friction", "pole"))).isCloseTo(closedForm(650), within(0.01));
        assertThat(outlet(pipe.with("friction", "weymouth")))
                .isCloseTo(closedForm(800 / Math.cbrt(0.2 / 0.0254)), within(0.01));
        assertThat(outlet(pipe.with("darcyFactor", 0.02).with("model", "low-pressure")))
                .isCloseTo(20e5 - 1000 / (NORMAL_DENSITY * AREA * AREA), within(0.01));
        assertThat(outlet(pipe.with("pipeConstant", 1e-6).with("flowExponent", 1.8)))
                .isCloseTo(Math.sqrt(4e12 - Math.pow(2e6 / NORMAL_DENSITY, 1.8)), within(0.01));
        Element resistor = Element.link("r", "resistor", "b", "a");
        assertThat(outlet(resistor.with("dragFactor", 9.0).with("diameter", 0.2)))
                .isCloseTo(closedForm(9), within(0.01));
        assertThat(outlet(resistor.with("pressureLoss", 1e5))).isCloseTo(19e5, within(0.1));
    }

    @Test
    void standingGasFollowsTheBarometricFormula() {
        Result result = solved(ends(20e5, 0)
                .link(Element.link("v", "valve", "a", "b"))
                .node(Element.node("hill").with("height", 300.0))
                .link(pipe("p", "a", "hill").with("roughness", 1e-4)));
        assertThat(result.value("hill", "pressure")).isCloseTo(20e5 * Math.exp(-9.81 * 300 / RT), within(2.0));
        assertThat(result.value("hill", "pressure") - result.value("hill", "gaugePressure"))
                .isCloseTo(97_773, within(2.0));
    }

    @Test
    void aSlopingPipeHoldsTheWeightOfItsOwnGas() {
        Result result = solved(ends(20e5, 1)
                .link(Element.link("v", "valve", "a", "b"))
                .node(Element.node("hill").with("height", 300.0))
                .terminal(Element.terminal("s", "source", "hill")
                        .with("gas", "hydrogen")
                        .with("massFlow", 1e-4))
                .link(pipe("p", "a", "hill").with("darcyFactor", 0.02)));
        assertThat(result.value("hill", "pressure"))
                .isCloseTo(20e5 * Math.exp(-9.81 * 300 * 0.0696 / (287.002 * 288.15)), within(2.0));
    }

    @Test
    void unequalPressuresDriveAFlowWithoutAnyLoad() {
        Result result = solved(ends(20e5, 0)
                .node(Element.node("c").with("pressure", closedForm(1000)))
                .terminal(Element.terminal("store", "source", "c"))
                .link(pipe("p", "a", "b").with("darcyFactor", 0.02))
                .link(pipe("q", "c", "b").with("darcyFactor", 0.02)));
        assertThat(result.value("store", "massFlow")).isCloseTo(-2, within(1e-6));
    }

    @Test
    void aLoopAtRestStaysAtRest() {
        Result result = solved(ends(20e5, 1)
                .link(pipe("p", "a", "b").with("darcyFactor", 0.02))
                .node(Element.node("c"))
                .link(pipe("q", "c", "b").with("darcyFactor", 0.02))
                .link(pipe("r", "b", "c").with("darcyFactor", 0.03)));
        assertThat(result.value("q", "massFlow")).isCloseTo(0, within(1e-6));
        assertThat(result.problems()).isEmpty();
    }

    @Test
    void aNonReturnPipeShutsAgainstTheHigherPressureAndOpensBelowIt() {
        PreparedModel model = SOLVER.prepare(GasCases.of(ends(20e5, 2)
                .node(Element.node("c").with("pressure", 15e5))
                .terminal(Element.terminal("store", "source", "c"))
                .link(pipe("p", "a", "b").with("darcyFactor", 0.02))
                .link(pipe("q", "c", "b").with("darcyFactor", 0.02).with("nonReturn", true))));
        assertThat(model.result().value("q", "massFlow")).isZero();
        assertThat(model.result().value("b", "pressure")).isCloseTo(closedForm(500), within(0.01));
        assertAtLimit(model.result(), "q", "shut");
        assertThat(model.solve(List.of(new Change("c", "pressure", 20e5))).value("q", "massFlow"))
                .isCloseTo(1, within(1e-6));
    }

    @Test
    void demandBehindAPipeThatShutsTowardsItNamesThatPipe() {
        Element backwards = pipe("p", "b", "a").with("darcyFactor", 0.02).with("nonReturn", true);
        assertRefused(ends(20e5, 1).link(backwards), Status.INFEASIBLE, "p");
    }
}
