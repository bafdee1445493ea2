package org.mes.app.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Element;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.solver.PreparedModel;
import org.mes.solver.Sensitivity;
import org.mes.solver.Solver;

class PowerGridTest {
    private static final Solver SOLVER = Solver.create();

    private static Element node(String id) {
        return Element.node(id).with("nominalVoltage", 1e4);
    }

    private static Element link(String id, String type, String from, String to, double resistance, double reactance) {
        return Element.link(id, type, from, to).with("resistance", resistance).with("reactance", reactance);
    }

    private static Element load(String node, double active, double reactive) {
        return Element.terminal("load", "load", node)
                .with("activePower", active)
                .with("reactivePower", reactive);
    }

    private static Element generator(String id, double share) {
        return Element.terminal(id, "source", "b").with("activePower", 0.0).with("reactiveShare", share);
    }

    private static Section.Builder slack() {
        return Section.builder("power")
                .node(node("a").with("voltage", 1e4).with("angle", 0.0))
                .terminal(Element.terminal("grid", "source", "a"));
    }

    private static Case asCase(Section.Builder grid) {
        return Case.builder().section(grid.build()).build();
    }

    private static Result solve(Section.Builder grid) {
        Result result = SOLVER.solve(asCase(grid));
        assertThat(result.status()).as("%s", result.problems()).isEqualTo(Status.CONVERGED);
        return result;
    }

    @Test
    void lineMeetsTheClosedFormWhicheverWayItIsDrawn() {
        for (double[] impedance : new double[][] {{1, 2}, {3, 0}, {0, 4}, {1, -2}}) {
            double r = impedance[0];
            double x = impedance[1];
            double half = 1e8 / 2 - (r * 3e6 + x * 1e6);
            double squared = half + Math.sqrt(half * half - (r * r + x * x) * 1e13);
            for (Element line : List.of(link("line", "line", "a", "b", r, x), link("line", "line", "b", "a", r, x))) {
                Result result = solve(
                        slack().node(node("b")).link(line.with("rating", 5e6)).terminal(load("b", 3e6, 1e6)));
                double sent = Math.hypot(3e6 + r * 1e13 / squared, 1e6 + x * 1e13 / squared);
                assertThat(result.value("b", "voltage")).isCloseTo(Math.sqrt(squared), within(1e-4));
                assertThat(result.value("line", "activePowerLoss")).isCloseTo(r * 1e13 / squared, within(0.1));
                assertThat(result.value("line", "loading"))
                        .isCloseTo(Math.max(sent, Math.sqrt(1e13)) / 5e6, within(1e-7));
            }
        }
    }

    @Test
    void idleTransformerShowsItsRatioAndShift() {
        for (double reactance : new double[] {0.01, 0}) {
            Result result = solve(slack().node(node("b").with("nominalVoltage", 400.0))
                    .link(link("t", "transformer", "a", "b", 0, reactance)
                            .with("ratio", 1.05)
                            .with("phaseShift", "150 deg")));
            assertThat(result.value("b", "voltage")).isCloseTo(400 / 1.05, within(1e-6));
            assertThat(result.value("b", "angle")).isCloseTo(Math.toRadians(-150), within(1e-8));
        }
    }

    @Test
    void freeRatioKeepsAVoltage() {
        Result result = solve(slack().node(node("b").with("voltage", 1e4))
                .link(link("t", "transformer", "a", "b", 0, 2).with("ratio", "free"))
                .terminal(load("b", 0, 1e6)));
        assertThat(result.value("t", "ratio")).isCloseTo(1 / 1.02, within(1e-8));
    }

    @Test
    void capacitorRaisesTheVoltageAsADividerDoes() {
        Result result = solve(slack().node(node("b"))
                .link(link("line", "line", "a", "b", 0, 2))
                .terminal(Element.terminal("bank", "shunt", "b").with("susceptance", 0.01)));
        assertThat(result.value("b", "voltagePu")).isCloseTo(1 / 0.98, within(1e-8));
        assertThat(result.value("bank", "reactivePower")).isCloseTo(-1e6 / (0.98 * 0.98), within(0.1));
    }

    @Test
    void parallelTiesShareAlikeAndAnOpenSwitchCarriesNothing() {
        Result result = solve(slack().node(node("b"))
                .link(Element.link("one", "switch", "a", "b"))
                .link(link("two", "line", "b", "a", 0, 0))
                .link(Element.link("open", "switch", "a", "b").with("closed", false))
                .terminal(load("b", 2e6, 1e6)));
        assertThat(result.value("one", "activePowerFrom")).isCloseTo(1e6, within(0.1));
        assertThat(result.value("two", "reactivePowerFrom")).isCloseTo(-5e5, within(0.1));
        assertThat(result.value("open", "activePowerFrom")).isZero();
    }

    @Test
    void idealTransformersInParallelMustAgree() {
        Result result = SOLVER.solve(asCase(slack().node(node("b"))
                .link(link("one", "transformer", "a", "b", 0, 0))
                .link(link("two", "transformer", "a", "b", 0, 0).with("ratio", 1.1))));
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.problems()).extracting(Problem::code).contains("short-circuit");
    }

    private static Result regulated(boolean limits, double smallLimit, double largeLimit) {
        return solve(slack().setting("reactiveLimits", limits)
                .node(node("b").with("voltage", 1e4))
                .link(link("line", "line", "a", "b", 0, 2))
                .terminal(load("b", 0, 4e6))
                .terminal(generator("small", 1).with("maxReactivePower", smallLimit))
                .terminal(generator("large", 3).with("maxReactivePower", largeLimit)));
    }

    @Test
    void sourcesSplitByWeightAndIgnoreLimitsUnlessAsked() {
        Result result = regulated(false, 5e5, 5e5);
        assertThat(result.value("small", "reactivePower")).isCloseTo(1e6, within(0.1));
        assertThat(result.value("large", "reactivePower")).isCloseTo(3e6, within(0.1));
    }

    @Test
    void otherSourceTakesOverAtALimit() {
        Result result = regulated(true, 5e5, 9e6);
        assertThat(result.value("large", "reactivePower")).isCloseTo(3.5e6, within(0.1));
        assertThat(result.value("b", "voltage")).isEqualTo(1e4);
    }

    @Test
    void voltageFallsOnceAllSourcesAreHeld() {
        Result result = regulated(true, 5e5, 3.2e6);
        assertThat(result.value("b", "voltage")).isCloseTo(5e3 + Math.sqrt(25e6 - 2 * 3e5), within(1e-4));
        assertThat(result.problems()).extracting(Problem::code).containsExactly("reactive-limit");
    }

    @Test
    void sensitivitiesEqualFiniteDifferences() {
        Case mesh = asCase(slack().node(node("b").with("voltage", 1.01e4))
                .node(node("c").with("nominalVoltage", 2e4))
                .node(node("d"))
                .link(link("line", "line", "a", "b", 1, 2)
                        .with("susceptance", 1e-3)
                        .with("conductance", 1e-4))
                .link(link("t", "transformer", "b", "c", 2, 9)
                        .with("ratio", 0.97)
                        .with("phaseShift", 0.05)
                        .with("susceptance", -1e-4)
                        .with("rating", 5e6))
                .link(link("ideal", "transformer", "c", "d", 0, 0)
                        .with("ratio", 1.02)
                        .with("phaseShift", 0.01)
                        .with("conductance", 1e-4))
                .link(link("back", "line", "d", "a", 2, 3))
                .terminal(generator("small", 1))
                .terminal(generator("large", 3))
                .terminal(load("c", 3e6, 1e6))
                .terminal(Element.terminal("bank", "shunt", "d")
                        .with("susceptance", 0.01)
                        .with("conductance", 1e-3)));
        PreparedModel model = SOLVER.prepare(mesh);
        for (String watched : List.of(
                "t.loading",
                "t.reactivePowerTo",
                "line.activePowerLoss",
                "ideal.activePowerFrom",
                "grid.activePower",
                "small.reactivePower",
                "bank.reactivePower")) {
            String[] name = watched.split("\\.");
            List<Sensitivity> all = model.sensitivities(name[0], name[1]);
            assertThat(all).extracting(Sensitivity::quantity).contains("ratio", "phaseShift", "voltage");
            double size = Math.abs(model.result().value(name[0], name[1]));
            for (Sensitivity by : all) {
                double step = by.quantity().endsWith("Power") ? 1e3 : 1e-4 * Math.max(1, Math.abs(by.value()));
                double[] values = new double[2];
                Arrays.setAll(
                        values,
                        side -> SOLVER.solve(mesh.with(List.of(
                                        new Change(by.element(), by.quantity(), by.value() + (2 * side - 1) * step))))
                                .value(name[0], name[1]));
                assertThat(by.derivative() * step)
                        .as("%s by %s", watched, by)
                        .isCloseTo((values[1] - values[0]) / 2, within(1e-7 * size));
            }
        }
    }
}
