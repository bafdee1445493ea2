package org.mes.gas.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mes.gas.GasCases.AREA;
import static org.mes.gas.GasCases.RT;
import static org.mes.gas.GasCases.assertAtLimit;
import static org.mes.gas.GasCases.assertRefused;
import static org.mes.gas.GasCases.ends;
import static org.mes.gas.GasCases.pipe;
import static org.mes.gas.GasCases.solved;
import static org.mes.solver.testing.Solutions.SOLVER;
import static org.mes.solver.testing.Solutions.assertSameSolution;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Element;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.gas.GasCases;
import org.mes.solver.PreparedModel;

class CompressorsTest {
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
    void aBypassThatIsLeftOpenIsNamed() {
        Element bypass = Element.link("bypass", "valve", "in", "out");
        Map.of("ratio", 1.1, "outletPressure", 22e5).forEach((mode, value) -> {
            assertThat(assertRefused(boosted(mode, value).link(bypass), Status.INFEASIBLE, "bypass")
                            .problems())
                    .extracting(Problem::code)
                    .containsExactly("bypass-open");
            solved(boosted(mode, value).link(bypass.with("open", false)));
        });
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

    private static Element compressor(String id, String field, Object value) {
        return Element.link(id, "compressor", "a", "b").with("efficiency", 0.8).with(field, value);
    }

    @Test
    void errorsNameTheFieldThatCuresThem() {
        Element low = compressor("c", "outletPressure", 10e5);
        assertThat(assertRefused(ends(20e5, 1).link(low), Status.INFEASIBLE, "c")
                        .problems()
                        .toString())
                .contains("idleBypass");
        Result idle = solved(ends(20e5, 1).link(low.with("idleBypass", true)));
        assertThat(idle.value("c", "outletPressure")).isCloseTo(20e5, within(1e-3));
        assertThat(idle.value("c", "shaftPower")).isCloseTo(0, within(1e-6));
        assertAtLimit(idle, "c", "idle");

        Element weak = compressor("weak", "curve", new double[] {2e5, 0, -1e7});
        Element strong = compressor("strong", "curve", new double[] {5e5, 0, -1e7});
        assertThat(assertRefused(ends(20e5, 1).link(weak).link(strong), Status.INFEASIBLE, "weak")
                        .problems()
                        .toString())
                .contains("nonReturn");
        Result alone = solved(ends(20e5, 1).link(weak.with("nonReturn", true)).link(strong));
        assertThat(alone.value("b", "pressure")).isCloseTo(25e5 - 1e7 * Math.pow(RT / 20e5, 2), within(0.01));
        assertAtLimit(alone, "weak", "shut");
    }

    @Test
    void ofTwoUnequalRatiosTheLowerMustStandStill() {
        Element weak = compressor("weak", "ratio", 1.2);
        Element strong = compressor("strong", "ratio", 1.3);
        Result refused = assertRefused(ends(20e5, 1).link(weak).link(strong), Status.INFEASIBLE, "weak");
        assertThat(refused.problems().toString()).contains("nonReturn");
        Result result = solved(ends(20e5, 1).link(weak.with("nonReturn", true)).link(strong));
        assertThat(result.value("b", "pressure")).isCloseTo(26e5, within(0.01));
    }

    @Test
    void oneDrawnBackwardsIsNamed() {
        Element backwards = Element.link("c", "compressor", "b", "a").with("ratio", 1.2);
        assertRefused(ends(20e5, 1).link(backwards), Status.INFEASIBLE, "c");
    }

    @Test
    void oneDrawnBackwardsIsNamedWhenSetByItsPower() {
        Element backwards = Element.link("c", "compressor", "b", "a")
                .with("efficiency", 0.8)
                .with("shaftPower", 2e4);
        assertRefused(ends(20e5, 1).link(backwards), Status.INFEASIBLE, "c");
    }

    /** The shortest way to the town leads backwards through the second machine, where its power has a false root. */
    @Test
    void oneSetByItsPowerRunsForwardsAgainstTheEasiestFlow() {
        BiFunction<String, Double, Section.Builder> network = (mode, value) -> ends(20e5, 4)
                .node(Element.node("high"))
                .node(Element.node("out"))
                .terminal(GasCases.load("works", "high", 3))
                .link(pipe("main", "a", "b").with("roughness", 5e-5))
                .link(pipe("discharge", "out", "high").with("roughness", 5e-5).with("length", 500.0))
                .link(Element.link("first", "compressor", "a", "high").with("ratio", 1.2))
                .link(Element.link("c", "compressor", "b", "out")
                        .with("efficiency", 0.8)
                        .with(mode, value));
        Result point = solved(network.apply("massFlow", 1.0));
        Result byPower = solved(network.apply("shaftPower", point.value("c", "shaftPower")));
        assertThat(byPower.value("c", "massFlow")).isCloseTo(1, within(1e-7));
        assertThat(byPower.history())
                .as("one run, without a fallback")
                .filteredOn(step -> step.step() == 0)
                .hasSize(1);
    }

    @Test
    void oneWithoutPowerPassesGasBackwardsInAStudyAsItDoesAlone() {
        Case forwards = GasCases.of(boosted("shaftPower", 0).terminal(GasCases.load("works", "in", 0.1)));
        List<Change> backwards = List.of(new Change("works", "massFlow", 6.0));
        Result alone = SOLVER.solve(forwards.with(backwards));
        assertThat(alone.value("c", "massFlow")).isNegative();
        assertThat(alone.value("c", "ratio")).isCloseTo(1, within(1e-9));
        assertThat(SOLVER.prepare(forwards).solve(backwards).value("c", "massFlow"))
                .isCloseTo(alone.value("c", "massFlow"), within(1e-7));
    }

    @Test
    void eachSetPointIdlesWhenItNeedsNoLiftAndWorksAgainWhenItDoes() {
        Result open = solved(boosted("ratio", 1));
        Result working = solved(boosted("ratio", 1.05));
        for (String field : List.of("outletPressure", "inletPressure", "massFlow", "standardFlow")) {
            double slack = open.value("c", field) - 0.1 * (working.value("c", field) - open.value("c", field));
            PreparedModel model = SOLVER.prepare(GasCases.of(boosted(field, slack))
                    .map(element -> element.id().equals("c") ? element.with("idleBypass", true) : element));
            assertSameSolution(field, model.result(), open);
            assertSameSolution(field, model.solve(List.of(new Change("c", field, working.value("c", field)))), working);
            assertSameSolution(field, model.solve(List.of()), open);
        }
    }

    @Test
    void machinesThatAreSetAlikeShareByWeight() {
        Map<String, Double> setPoints = Map.of("outletPressure", 30e5, "ratio", 1.5, "pressureRise", 10e5);
        setPoints.forEach((field, value) -> {
            Result result = solved(ends(20e5, 4)
                    .link(compressor("small", field, value))
                    .link(compressor("large", field, value).with("flowShare", 3)));
            assertThat(result.value("b", "pressure")).as(field).isCloseTo(30e5, within(0.01));
            assertThat(result.value("large", "massFlow")).as(field).isCloseTo(3, within(1e-8));
            assertThat(result.problems()).isEmpty();
        });
    }

    @Test
    void oneWithAWeightAndNoSetPointFollowsAnother() {
        Result result = solved(ends(20e5, 4)
                .link(compressor("follower", "flowShare", 3))
                .link(compressor("leader", "ratio", 1.5).with("flowShare", 1)));
        assertThat(result.value("follower", "massFlow")).isCloseTo(3, within(1e-8));
        assertThat(result.value("follower", "ratio")).isCloseTo(1.5, within(1e-8));
    }

    @Test
    void aStepThatSetsTwoMachinesApartEndsAsItDoesAlone() {
        Element first = compressor("first", "outletPressure", 30e5).with("nonReturn", true);
        Element second = compressor("second", "outletPressure", 30e5).with("nonReturn", true);
        Result step = SOLVER.prepare(GasCases.of(ends(20e5, 4).link(first).link(second)))
                .solve(List.of(new Change("second", "outletPressure", 32e5)));
        assertThat(step.value("b", "pressure")).isCloseTo(32e5, within(0.01));
        assertThat(step.value("first", "massFlow")).isZero();
    }

    private static Section.Builder twoStations(double setPoint) {
        Element station = compressor("west", "outletPressure", setPoint).with("idleBypass", true);
        return ends(20e5, 4)
                .node(Element.node("field").with("pressure", 25e5))
                .node(Element.node("in"))
                .terminal(Element.terminal("east-well", "source", "field"))
                .link(pipe("p", "field", "in").with("darcyFactor", 0.02))
                .link(station)
                .link(Element.link("east", "compressor", "in", "b")
                        .with("outletPressure", setPoint)
                        .with("idleBypass", true));
    }

    @Test
    void stationsOnTwoLinesHoldOnePressureUntilOneCanIdle() {
        assertThat(solved(twoStations(30e5)).value("east", "massFlow")).isCloseTo(2, within(1e-8));
        Result eastIdle = solved(twoStations(23.5e5));
        assertThat(eastIdle.value("b", "pressure")).isCloseTo(23.5e5, within(0.01));
        assertThat(eastIdle.value("east", "massFlow"))
                .isCloseTo(AREA * Math.sqrt((625e10 - 23.5e5 * 23.5e5) / (500 * RT)), within(1e-6));
        assertAtLimit(eastIdle, "east", "idle");
    }

    /** The curves rise at first, so the equations also hold with one machine driven backwards or on its rising part. */
    @Test
    void unequalMachinesWithAHumpRunOnTheFallingPartsOfTheirCurves() {
        double[][] curves = {{4e5, 4e6, -4e7}, {3.6e5, 6e6, -9e7}};
        for (double rise = 1e5; rise < 4.5e5; rise += 0.2e5) {
            double[] flows = new double[2];
            for (int i = 0; i < 2; i++) {
                double[] c = curves[i];
                flows[i] = (c[1] + Math.sqrt(c[1] * c[1] - 4 * c[2] * (c[0] - rise))) / (-2 * c[2]) * 20e5 / RT;
            }
            Result result = solved(ends(20e5, flows[0] + flows[1])
                    .link(compressor("c", "curve", curves[0]))
                    .link(compressor("d", "curve", curves[1])));
            assertThat(result.value("d", "massFlow")).as("%s", rise).isCloseTo(flows[1], within(1e-6));
        }
    }

    @Test
    void aMachineWithAHumpLiftsToAHeldPressureOnTheFallingPartOfItsCurve() {
        for (double rise : new double[] {0.5e5, 3.9e5, 4.3e5, 4.9e5}) {
            Result result = solved(Section.builder("gas")
                    .node(Element.node("a").with("pressure", 20e5))
                    .node(Element.node("b").with("pressure", 20e5 + rise))
                    .terminal(Element.terminal("well", "source", "a"))
                    .terminal(Element.terminal("store", "load", "b"))
                    .link(compressor("c", "curve", new double[] {4e5, 4e6, -4e7})));
            double volume = 0.05 + Math.sqrt((5e5 - rise) / 4e7);
            assertThat(result.value("c", "massFlow")).as("%s", rise).isCloseTo(volume * 20e5 / RT, within(1e-6));
        }
    }
}
