package org.mes.power.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mes.power.Grids.asCase;
import static org.mes.power.Grids.link;
import static org.mes.power.Grids.load;
import static org.mes.power.Grids.node;
import static org.mes.power.Grids.slack;
import static org.mes.power.Grids.solve;
import static org.mes.solver.testing.Solutions.SOLVER;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;
import org.mes.api.model.Suggestion;
import org.mes.api.result.Result;
import org.mes.api.result.Status;

class VerdictsTest {
    private static Result outcome(Section.Builder grid) {
        return SOLVER.solve(asCase(grid));
    }

    private static Section.Builder station(Element transformer) {
        return slack().node(node("b").with("nominalVoltage", 400))
                .link(transformer)
                .terminal(load("b", 3e5, 1e5));
    }

    private static List<String> codes(Result result) {
        return result.problems().stream().map(Problem::code).toList();
    }

    @Test
    void parallelTransformersOfDifferentVectorGroupsAreNamed() {
        Element first = link("t", "transformer", "a", "b", 0.0026, 0.0098).with("vectorGroup", "Dyn5");
        Element second = link("u", "transformer", "a", "b", 0.0026, 0.0098);
        assertThat(codes(solve(station(first).link(second.with("vectorGroup", "Yzn5")))))
                .isEmpty();
        assertThat(codes(outcome(station(first).link(second)))).contains("vector-groups");
        assertThat(codes(outcome(station(first).link(second.with("vectorGroup", "Dyn11")))))
                .contains("vector-groups");
    }

    @Test
    void aSourceThatLacksItsReactivePowerComesFirst() {
        Result result = outcome(slack().node(node("b"))
                .link(link("line", "line", "a", "b", 1, 2))
                .terminal(Element.terminal("solar", "source", "b").with("activePower", 5e4)));
        assertThat(result.problems().get(0).suggestions())
                .containsExactly(
                        new Suggestion(Suggestion.Action.FIX, "solar", "reactivePower"),
                        new Suggestion(Suggestion.Action.FIX, "b", "voltage"));
    }

    @Test
    void aStartOnTheLowerBranchStillEndsAtTheOperatingPoint() {
        Result result = solve(slack().node(node("b")
                        .with(
                                "start",
                                Fields.builder()
                                        .put("voltage", 700)
                                        .put("angle", -0.7)
                                        .build()))
                .link(link("line", "line", "a", "b", 1, 2))
                .terminal(load("b", 3e6, 1e6)));
        assertThat(result.value("b", "voltage"))
                .isCloseTo(Math.sqrt(45e6 + Math.sqrt(45e6 * 45e6 - 5e13)), within(1e-4));
    }

    @Test
    void aJunctionAtZeroVoltsIsNoSolution() {
        Result result = solve(slack().node(node("b")
                        .with(
                                "start",
                                Fields.builder()
                                        .put("voltage", 10)
                                        .put("angle", 0)
                                        .build()))
                .link(link("line", "line", "a", "b", 1, 2)));
        assertThat(result.value("b", "voltagePu")).isCloseTo(1, within(1e-8));
    }

    @Test
    void aDividerBelowHalfTheVoltageIsSolvedWithAWarning() {
        Result result = solve(slack().node(node("b"))
                .link(link("line", "line", "a", "b", 3, 0))
                .terminal(Element.terminal("furnace", "shunt", "b").with("conductance", 1)));
        assertThat(result.value("b", "voltagePu")).isCloseTo(0.25, within(1e-8));
        assertThat(codes(result)).containsExactly("low-voltage");
    }

    @Test
    void solvedAnglesAreWrappedAndGivenOnesKept() {
        Result result = solve(slack().node(node("b"))
                .node(node("c"))
                .link(link("one", "transformer", "a", "b", 0, 1).with("phaseShift", "150 deg"))
                .link(link("two", "transformer", "b", "c", 0, 1).with("phaseShift", "-210 deg")));
        assertThat(Math.toDegrees(result.value("c", "angle"))).isCloseTo(60, within(1e-6));
        assertThat(Math.toDegrees(result.value("two", "angleDifference"))).isCloseTo(150, within(1e-6));
        assertThat(Math.toDegrees(result.value("two", "phaseShift"))).isCloseTo(-210, within(1e-6));
    }

    @Test
    void aLineBetweenLevelsIsNamedAndNotCalledSolved() {
        Result result = outcome(station(link("cable", "line", "a", "b", 1, 1)));
        assertThat(result.status()).isNotEqualTo(Status.CONVERGED);
        assertThat(result.problems())
                .anyMatch(problem -> problem.code().equals("voltage-levels")
                        && problem.elements().contains("cable"));
    }

    @Test
    void aNominalVoltageInVoltsAmongKilovoltsIsRefused() {
        Result result =
                outcome(slack().node(node("b").with("nominalVoltage", 10)).link(link("cable", "line", "a", "b", 1, 1)));
        assertThat(result.status()).isEqualTo(Status.INVALID);
        assertThat(result.problems().get(0).message()).contains("\"b\"", "write \"10 kV\"");
    }

    @Test
    void aTransformerDrawnBackwardsIsNamed() {
        Element right = link("t", "transformer", "a", "b", 0.0026, 0.0098);
        Element lowOhmsUpwards = right.with("from", "b").with("to", "a").with("rating", 63e4);
        Element highOhmsDownwards = link("t", "transformer", "a", "b", 1.6, 6.1);
        assertThat(codes(solve(station(right.with("rating", 63e4))))).isEmpty();
        assertThat(codes(solve(station(highOhmsDownwards.with("from", "b").with("to", "a")))))
                .isEmpty();
        for (Element wrong : List.of(lowOhmsUpwards, highOhmsDownwards, highOhmsDownwards.with("rating", 63e4))) {
            assertThat(codes(outcome(station(wrong)))).contains("drawn-backwards");
        }
        Result swapped = outcome(station(right.with("ratedVoltageFrom", 420).with("ratedVoltageTo", 1e4)));
        assertThat(swapped.problems().get(0).message()).contains("drawn backwards");
    }

    @Test
    void aRatingAndAMaximumCurrentAreLimits() {
        for (Element line : List.of(
                link("line", "line", "a", "b", 1, 1).with("rating", 1e6),
                link("line", "line", "a", "b", 1, 1).with("maxCurrent", 60))) {
            assertThat(solve(slack().node(node("b")).link(line).terminal(load("b", 9e5, 0)))
                            .violations())
                    .isEmpty();
            assertThat(solve(slack().node(node("b")).link(line).terminal(load("b", 11e5, 0)))
                            .violations())
                    .hasSize(1);
        }
    }
}
