package org.mes.heat.district;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mes.heat.district.HeatCases.SOLVER;
import static org.mes.heat.district.HeatCases.caseOf;
import static org.mes.heat.district.HeatCases.load;
import static org.mes.heat.district.HeatCases.mesh;
import static org.mes.heat.district.HeatCases.pipe;
import static org.mes.heat.district.HeatCases.plantAnd;
import static org.mes.heat.district.HeatCases.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.solver.Sensitivity;

class HeatNetworkTest {
    private static final Element USER = Element.terminal("user", "load", "b");

    @Test
    void onePipeFollowsTheClosedFormWhicheverWayItIsDrawn() {
        for (int sign : new int[] {1, -1}) {
            Element pipe = Element.link("p", "pipe", sign > 0 ? "a" : "b", sign > 0 ? "b" : "a")
                    .with("length", 500)
                    .with("diameter", 0.1)
                    .with("fanningFactor", 0.005)
                    .with("heatLossCoefficient", 0.3);
            Result result = solve(plantAnd()
                    .node(Element.node("b").with("height", 10))
                    .link(pipe)
                    .terminal(USER.with("massFlow", 4).with("temperatureDifference", 30)));
            double area = Math.PI * 0.05 * 0.05;
            assertThat(result.value("p", "massFlow")).isCloseTo(4 * sign, within(1e-9));
            assertThat(result.value("b", "pressure"))
                    .isCloseTo(6e5 - 0.02 * 5000 * 16 / (2 * 960 * area * area) - 960 * 9.81 * 10, within(0.01));
            assertThat(result.value("b", "supplyTemperature"))
                    .isCloseTo(283.15 + 75 * Math.exp(-150 / (4182.0 * 4)), within(1e-6));
            assertThat(result.value("user", "heat")).isCloseTo(4 * 4182 * 30, within(0.01));
        }
    }

    @Test
    void randomMeshesConvergeAndConserveEnergy() {
        List<String> failures = new ArrayList<>();
        for (int seed = 0; seed < 300; seed++) {
            Section heat = mesh(seed).build();
            Result result = solve(heat.toBuilder());
            if (result.status() != Status.CONVERGED) {
                failures.add(seed + " " + result.problems());
                continue;
            }
            double lost = heat.links().stream()
                    .mapToDouble(pipe -> result.value(pipe.id(), "heatLoss"))
                    .sum();
            double net = heat.terminals().stream()
                    .mapToDouble(
                            terminal -> (terminal.type().equals("load") ? -1 : 1) * result.value(terminal.id(), "heat"))
                    .sum();
            assertThat(net).as("seed %d", seed).isCloseTo(lost, within(0.1));
        }
        assertThat(failures).isEmpty();
    }

    @Test
    void derivativesEqualFiniteDifferences() {
        Case model = caseOf(plantAnd("b", "c", "d")
                .link(Element.link("pump", "pump", "a", "d").with("pressureRise", 500))
                .link(pipe("a", "b", 400))
                .link(pipe("c", "d", 900))
                .link(pipe("b", "c", 300))
                .link(Element.link("valve", "valve", "b", "c")
                        .with("lossCoefficient", 9)
                        .with("diameter", 0.05))
                .terminal(load("b", 2e5))
                .terminal(load("c", 6e5))
                .terminal(USER.with("massFlow", 1).with("temperatureDifference", 20))
                .terminal(Element.terminal("second", "source", "c")
                        .with("heat", 1e5)
                        .with("massFlow", 0.5)));
        for (String[] of :
                new String[][] {{"plant", "heat"}, {"c", "pressure"}, {"c-d", "heatLoss"}, {"a-b", "heatLoss"}}) {
            List<Sensitivity> sensitivities = SOLVER.prepare(model).sensitivities(of[0], of[1]);
            assertThat(sensitivities).hasSizeGreaterThan(8);
            for (Sensitivity by : sensitivities) {
                double[] ends = Stream.of(1 - 1e-4, 1 + 1e-4)
                        .map(factor -> model.map(element -> element.id().equals(by.element())
                                ? element.with(by.quantity(), by.value() * factor)
                                : element))
                        .mapToDouble(moved -> SOLVER.solve(moved).value(of[0], of[1]))
                        .toArray();
                double expected = (ends[1] - ends[0]) / 2e-4;
                assertThat(by.derivative() * by.value())
                        .as("%s by %s", of[0], by)
                        .isCloseTo(expected, within(1e-3 * Math.abs(expected) + 1e-6 * ends[0]));
            }
        }
    }

    @Test
    void parallelValvesShareAlikeAndAPumpHoldsAPressure() {
        Result result = solve(plantAnd("b", "d")
                .node(Element.node("c").with("pressure", "8 bar"))
                .link(Element.link("pump", "pump", "a", "c"))
                .link(Element.link("left", "valve", "c", "b"))
                .link(Element.link("right", "valve", "b", "c"))
                .link(Element.link("shut", "valve", "b", "d").with("open", false))
                .terminal(load("b", 2 * 4182 * 40)));
        assertThat(result.value("left", "massFlow")).isCloseTo(1, within(1e-8));
        assertThat(result.value("right", "massFlow")).isCloseTo(-1, within(1e-8));
        assertThat(result.value("pump", "pressureRise")).isCloseTo(2e5, within(0.01));
        assertThat(result.unsupplied()).contains("d");
    }

    @Test
    void standingWaterTakesTheAmbientTemperature() {
        for (Element idle : List.of(
                load("b", 0),
                USER.with("heat", 0).with("massFlow", 0),
                USER.with("heat", 0).with("temperatureDifference", 30))) {
            Result result = solve(plantAnd("b")
                    .setting("ambientTemperature", "-5 degC")
                    .link(pipe("a", "b", 100))
                    .terminal(idle));
            assertThat(result.status()).as("%s", result.problems()).isEqualTo(Status.CONVERGED);
            assertThat(result.value("b", "supplyTemperature")).isCloseTo(268.15, within(1e-6));
            assertThat(result.problems()).extracting(Problem::code).containsExactly("standing-water-freezes");
        }
    }

    @Test
    void unphysicalSolutionsAreInfeasible() {
        assertInfeasible(
                "frozen", "user", line().terminal(USER.with("heat", 4.5e5).with("massFlow", 1)));
        assertInfeasible(
                "supply-too-cold",
                "user",
                line().terminal(USER.with("heat", 1e5).with("outflowTemperature", "90 degC")));
        assertInfeasible("negative-pressure", "b", line().terminal(load("b", 3e7)));
        assertInfeasible(
                "runs-backwards",
                "plant",
                line().terminal(load("b", 1e5))
                        .terminal(Element.terminal("second", "source", "b")
                                .with("heat", 5e5)
                                .with("outflowTemperature", "80 degC")));
        assertInfeasible(
                "runs-backwards",
                "pump",
                plantAnd("b")
                        .link(Element.link("pump", "pump", "b", "a").with("head", 5))
                        .terminal(load("b", 1e5)));
    }

    @Test
    void celsiusWithoutItsUnitIsInvalid() {
        assertThat(solve(line().terminal(load("b", 1e5).with("outflowTemperature", 45)))
                        .status())
                .isEqualTo(Status.INVALID);
    }

    private static Section.Builder line() {
        return plantAnd("b").link(pipe("a", "b", 100));
    }

    private static void assertInfeasible(String code, String element, Section.Builder heat) {
        Result result = solve(heat);
        assertThat(result.status()).as("%s", result.problems()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.problems())
                .anyMatch(problem ->
                        problem.code().equals(code) && problem.elements().contains(element));
    }
}
