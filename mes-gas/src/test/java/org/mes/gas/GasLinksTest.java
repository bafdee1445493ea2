package org.mes.gas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mes.gas.GasCases.SOLVER;
import static org.mes.gas.GasCases.ends;
import static org.mes.gas.GasCases.load;
import static org.mes.gas.GasCases.pipe;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mes.api.model.Element;
import org.mes.api.model.Section;
import org.mes.api.result.Result;
import org.mes.api.result.Status;

class GasLinksTest {
    private static final double RT = 287.002 / 0.6106 * 288.15;
    private static final double NORMAL_DENSITY = 0.6106 * 101_325 / (287.002 * 273.15);
    private static final double AREA = Math.PI * 0.01;

    private static Result solved(Section.Builder gas) {
        Result result = SOLVER.solve(GasCases.of(gas));
        assertThat(result.status()).as("%s", result.problems()).isEqualTo(Status.CONVERGED);
        return result;
    }

    private static void assertRefused(Section.Builder gas, Status status, String element) {
        Result result = SOLVER.solve(GasCases.of(gas));
        assertThat(result.status()).as("%s", result.problems()).isEqualTo(status);
        assertThat(result.problems()).anyMatch(problem -> problem.elements().contains(element));
    }

    private static double outlet(Element link) {
        return solved(ends(20e5, 2).link(link)).value("b", "pressure");
    }

    private static double closedForm(double drag) {
        return Math.sqrt(4e12 - drag * RT * 4 / (AREA * AREA));
    }

    private static Element regulator(String id, String to, double setPoint) {
        return Element.link(id, "regulator", "a", to).with("outletPressure", setPoint);
    }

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
    void aFixedLossBlocksWhileItsBypassLosesLess() {
        Result result = solved(ends(20e5, 1)
                .link(pipe("p", "a", "b").with("darcyFactor", 0.02))
                .link(Element.link("r", "resistor", "a", "b").with("pressureLoss", 1e5)));
        assertThat(result.value("r", "massFlow")).isBetween(0.0, 1e-3);
    }

    @Test
    void openValvesShareAndShutOnesBlock() {
        Result result = solved(ends(20e5, 2)
                .link(Element.link("u", "valve", "a", "b"))
                .link(Element.link("v", "valve", "b", "a"))
                .link(Element.link("w", "valve", "a", "b").with("open", false)));
        assertThat(result.value("v", "massFlow")).isCloseTo(-1, within(1e-9));
        assertThat(result.value("w", "massFlow")).isZero();
    }

    private static Section.Builder boosted(String mode, double value) {
        return ends(20e5, 4)
                .node(Element.node("in"))
                .node(Element.node("out"))
                .link(pipe("direct", "a", "b").with("roughness", 5e-5))
                .link(pipe("suction", "a", "in").with("roughness", 5e-5))
                .link(pipe("discharge", "out", "b").with("roughness", 5e-5))
                .link(Element.link("c", "compressor", "in", "out")
                        .with("efficiency", 0.8)
                        .with(mode, value));
    }

    @Test
    void allCompressorModesMeetAtOneOperatingPoint() {
        Result point = solved(boosted("ratio", 1.1));
        double theta = 1 - 1.69 / 2.2;
        assertThat(point.value("c", "shaftPower"))
                .isCloseTo(
                        point.value("c", "massFlow") * RT * (Math.pow(1.1, theta) - 1) / (theta * 0.8), within(1e-3));
        for (String mode : List.of(
                "pressureRise",
                "squaredPressureRise",
                "inletPressure",
                "outletPressure",
                "massFlow",
                "standardFlow",
                "shaftPower")) {
            Result same = solved(boosted(mode, point.value("c", mode)));
            assertThat(same.value("c", "ratio")).as(mode).isCloseTo(1.1, within(1e-7));
            assertThat(same.value("b", "pressure")).as(mode).isCloseTo(point.value("b", "pressure"), within(0.1));
        }
    }

    @Test
    void regulatorsHoldOpenOrShut() {
        assertThat(outlet(regulator("r", "b", 4e5))).isCloseTo(4e5, within(1e-3));
        assertThat(outlet(regulator("r", "b", 30e5))).isCloseTo(20e5, within(1e-3));
        Result standby =
                solved(ends(20e5, 2).link(regulator("standby", "b", 3e5)).link(regulator("duty", "b", 4e5)));
        assertThat(standby.value("duty", "massFlow")).isCloseTo(2, within(1e-9));
        Result apart = solved(ends(20e5, 0.1)
                .node(Element.node("c"))
                .link(pipe("p", "c", "b").with("roughness", 1e-4))
                .link(regulator("low", "b", 3e5))
                .link(regulator("high", "c", 4e5)));
        assertThat(apart.value("low", "massFlow")).isCloseTo(0, within(1e-9));
    }

    @Test
    void unphysicalSolutionsAreRefusedByName() {
        assertRefused(ends(20e5, -1).link(regulator("r", "b", 4e5)), Status.INFEASIBLE, "r");
        assertRefused(
                ends(20e5, 1).link(Element.link("c", "compressor", "b", "a").with("ratio", 1.2)),
                Status.INFEASIBLE,
                "c");
        assertRefused(
                ends(20e5, 1).link(Element.link("c", "compressor", "a", "b").with("outletPressure", 10e5)),
                Status.INFEASIBLE,
                "c");
        assertRefused(
                ends(2e5, 1).link(pipe("p", "a", "b").with("friction", "pole").with("model", "low-pressure")),
                Status.INFEASIBLE,
                "b");
    }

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
    void aFixedFractionDecidesTheInjection() {
        Result result = solved(ends(20e5, 1)
                .node(Element.node("c").with("fraction.hydrogen", 0.2))
                .terminal(load("works", "c", 1))
                .terminal(Element.terminal("hydrogen", "source", "b").with("gas", "hydrogen"))
                .link(pipe("p", "a", "b").with("roughness", 5e-5))
                .link(pipe("q", "c", "b").with("roughness", 5e-5)));
        assertThat(result.value("well", "standardFlow") / result.value("hydrogen", "standardFlow"))
                .isCloseTo(4, within(1e-6));
        assertThat(result.value("c", "wobbeIndex"))
                .isCloseTo((0.8 * 41.04e6 + 0.2 * 12.75e6) / Math.sqrt(0.8 * 0.6106 + 0.2 * 0.0696), within(1.0));
    }
}
