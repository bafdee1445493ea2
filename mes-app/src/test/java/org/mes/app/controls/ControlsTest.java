package org.mes.app.controls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mes.app.controls.Recipes.controlled;
import static org.mes.app.controls.Recipes.recipe;
import static org.mes.app.controls.Recipes.state;
import static org.mes.app.controls.Recipes.stop;
import static org.mes.solver.testing.Solutions.SOLVER;
import static org.mes.solver.testing.Solutions.assertClose;
import static org.mes.solver.testing.Solutions.assertSameSolution;
import static org.mes.solver.testing.Solutions.solved;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.ControlBuilder;
import org.mes.api.model.Element;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;
import org.mes.api.result.ActiveLimit;
import org.mes.api.result.ControlState.Position;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.solver.PreparedModel;
import org.mes.solver.Sensitivity;

/** What a control does beyond the recipes. */
class ControlsTest {
    private static final Case HEAT = recipe("base-load-and-peak");
    private static final Case WIND = recipe("curtailment", new Change("wind", "reactivePower", 0));
    private static final Case TAPS = recipe("tap-changer");

    private static List<String> codes(Result result) {
        return result.problems().stream().map(Problem::code).toList();
    }

    private static Case withTerminal(Case given, Element terminal) {
        Section power = given.section("power").orElseThrow();
        return given.toBuilder()
                .section(power.toBuilder().terminal(terminal).build())
                .build();
    }

    @Test
    void aBoundThatIsBrokenAtTheStartHoldsTheControlThereThoughMovingWouldMendIt() {
        Result result = solved(controlled(
                WIND, ControlBuilder.of("late").move("wind.activePower", 0, 8e6).keepAtLeast("coast.voltagePu", 1.03)));
        assertThat(result.value("wind", "activePower")).isZero();
        assertThat(state(result, "late").position()).isEqualTo(Position.AT_START);
        assertThat(result.problems())
                .singleElement()
                .satisfies(problem -> assertThat(problem.elements()).contains("late"));
    }

    @Test
    void itStopsAtTheFirstBrokenBoundThoughALaterMoveWouldMendIt() {
        Case given = controlled(
                WIND,
                ControlBuilder.of("both")
                        .move("wind.activePower", 0, 8e6)
                        .move("wind.reactivePower", 0, -6e6)
                        .keepAtMost("coast.voltagePu", 1.05));
        Result result = solved(given);
        assertClose("voltage", result.value("coast", "voltagePu"), 1.05);
        assertThat(result.value("wind", "reactivePower")).isZero();
        PreparedModel series = SOLVER.prepare(given.with(List.of(new Change("both", "move.1.to", 1e6))));
        for (double wind : new double[] {3e6, 8e6, 2e6, 0, 7e6, 4e6, 5.5e6}) {
            List<Change> changes = List.of(new Change("both", "move.1.to", wind));
            assertSameSolution("at " + wind, series.solve(changes), solved(given.with(changes)));
        }
    }

    @Test
    void aQuantityMayComeUpTwiceInAnOrder() {
        Result result = solved(controlled(
                HEAT,
                ControlBuilder.of("order")
                        .move("chp.heat.heat", 0, 1e6)
                        .move("heat-pump.heat.heat", 0, 1e6)
                        .move("chp.heat.heat", 1e6, 2e6)
                        .keepAtLeast("boiler.heat.heat", 0)));
        assertClose("chp", result.value("chp.heat", "heat"), 1.4e6);
        assertClose("travel", result.value("order", "travel"), 2.4);
    }

    @Test
    void controlsWithTheSameBoundGoByEqualShares() {
        Case given = controlled(
                HEAT,
                ControlBuilder.of("a").move("chp.heat.heat", 0, 3e6).keepAtLeast("boiler.heat.heat", 0),
                ControlBuilder.of("b").move("heat-pump.heat.heat", 0, 1e6).keepAtLeast("boiler.heat.heat", 0));
        assertClose("chp", solved(given).value("chp.heat", "heat"), 1.8e6);
        Result held = solved(given.with(List.of(new Change("b", "keep.heat-pump.power.activePower.max", 0.1e6))));
        assertClose("chp, with the heat pump stopped early", held.value("chp.heat", "heat"), 2.1e6);
    }

    @Test
    void aControlMovesAndKeepsAnyFormOfAQuantity() {
        Result perUnit = solved(controlled(
                TAPS, ControlBuilder.of("level").move("hv.voltagePu", 0.9, 1.1).keepAtMost("mv.voltage", 20e3)));
        assertClose("voltage", perUnit.value("mv", "voltagePu"), 1);
        Result energy = solved(controlled(
                recipe("compressor-station", new Change("compressor", "ratio", 1.2)),
                ControlBuilder.of("offtake")
                        .move("demand.energyFlow", 0, 9e9)
                        .keepAtLeast("city.gaugePressure", 40e5)));
        assertClose("pressure", energy.value("city", "gaugePressure"), 40e5);
    }

    @Test
    void aCompressorIsNeededBeforeThereIsAnySolution() {
        Result result = solved(recipe(
                "compressor-station",
                new Change("demand", "massFlow", 78),
                new Change("station", "move.1.to", 3),
                new Change("station", "keep.compressor.shaftPower.max", 30e6)));
        assertClose("outlet", result.value("discharge", "pressure"), 65e5);
    }

    @Test
    void aRangeFarBeyondWhatTheNetworkCarriesIsNoObstacle() {
        Case given = controlled(
                withTerminal(
                                WIND,
                                Element.terminal("works", "load", "coast")
                                        .with("activePower", 900e6)
                                        .with("reactivePower", 0))
                        .with(List.of(new Change("wind", "activePower", 0))),
                ControlBuilder.of("hosting").move("works.activePower", 0, 1e9).keepAtLeast("coast.voltagePu", 0.9));
        Result result = solved(given);
        assertClose("voltage", result.value("coast", "voltagePu"), 0.9);
        assertThat(result.value("works", "activePower")).isBetween(10e6, 20e6);
    }

    @Test
    void aControlThatNoBoundStopsBeforeTheNetworkCollapsesIsNamed() {
        Case given = withTerminal(
                        WIND, Element.terminal("works", "load", "coast").with("reactivePower", 0))
                .with(List.of(new Change("wind", "activePower", 0)));
        ControlBuilder control = ControlBuilder.of("hosting").move("works.activePower", 0, 100e6);
        Result result = SOLVER.solve(controlled(given, control));
        assertThat(codes(result)).containsExactly("control-without-solution");
        assertThat(result.problems().get(0).elements()).containsExactly("hosting");
        Result atStart = solved(controlled(given, control.keepAtLeast("grid.activePower", 1e6)));
        assertThat(atStart.value("works", "activePower")).isZero();
    }

    @Test
    void whatIsOutOfServiceIsPassedOver() {
        Result result = solved(HEAT.with(List.of(Change.outage("chp"))));
        assertClose("heat pump", result.value("heat-pump.heat", "heat"), 1e6);
        assertClose("boiler", result.value("boiler.heat", "heat"), 1.4e6);
        assertThat(result.activeLimits()).contains(new ActiveLimit("merit-order", "end"));
        Result none = solved(recipe("hydrogen-cap", Change.outage("electrolyser")));
        assertThat(state(none, "blend-cap").position()).isEqualTo(Position.IDLE);
    }

    @Test
    void aBoundOnWhatIsOutOfServiceLapses() {
        Case given = controlled(
                TAPS, ControlBuilder.of("taps").move("north.ratio", 1, 0.9).keepAtLeast("south.reactivePowerFrom", 0));
        assertClose("flow", solved(given).value("south", "reactivePowerFrom") / 1e6, 0);
        List<Change> outage = List.of(Change.outage("south"));
        assertClose("ratio", SOLVER.prepare(given).solve(outage).value("north", "ratio"), 0.9);
    }

    @Test
    void theMeritOrderBalancesTheNetworkWhenTheBoilerFails() {
        Case without = HEAT.with(List.of(Change.outage("boiler")));
        Result result = solved(without);
        assertClose("heat pump", result.value("heat-pump.heat", "heat"), 0.4e6);
        assertThat(codes(result)).containsExactly("control-balances");
        Result winter = SOLVER.solve(without.with(List.of(new Change("homes", "heat", 3.5e6))));
        assertThat(winter.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(winter.problems().get(0).message()).contains("merit-order", "1.5 MW", "1 MW");
    }

    @Test
    void sensitivitiesFollowTheUnitThatIsAtTheMargin() {
        PreparedModel model = SOLVER.prepare(HEAT);
        assertClose("by demand", derivative(model, "heat-pump.heat", "homes", "heat"), 1);
        assertClose("by capacity", derivative(model, "heat-pump.heat", "merit-order", "move.1.to"), -1);
        assertClose("boiler", derivative(model, "boiler.heat", "homes", "heat"), 0);
        assertThat(model.solve(List.of(new Change("homes", "heat", 4e6))).method())
                .isEqualTo("warm-start");
        assertClose("in winter", derivative(model, "heat-pump.heat", "homes", "heat"), 0);
        assertClose("boiler in winter", derivative(model, "boiler.heat", "homes", "heat"), 1);
    }

    private static double derivative(PreparedModel model, String port, String element, String quantity) {
        return model.sensitivities(port, "heat").stream()
                .filter(each ->
                        each.element().equals(element) && each.quantity().equals(quantity))
                .mapToDouble(Sensitivity::derivative)
                .findFirst()
                .orElseThrow();
    }

    private static ControlBuilder tap(String transformer) {
        return ControlBuilder.of(transformer + "-tap")
                .move(transformer + ".ratio", 1.1, 0.9)
                .inStepsOf(0.0125);
    }

    @ParameterizedTest
    @CsvSource({"1.1, 0.975", "1.0, 0.975", "0.9625, 0.9625", "0.9, 0.9375"})
    void aTapWithABandMovesFromWhereItStandsUntilTheVoltageIsWithin(double present, double expected) {
        Case given = controlled(
                        TAPS,
                        tap("north")
                                .move("south.ratio", 1.1, 0.9)
                                .inStepsOf(0.0125)
                                .withPrevious()
                                .band("mv.voltagePu", 0.99, 1.04))
                .with(List.of(new Change("north", "ratio", present)));
        Result result = solved(given);
        assertClose("ratio", result.value("south", "ratio"), expected);
        assertThat(state(result, "north-tap").position()).isEqualTo(Position.IN_BAND);
    }

    @ParameterizedTest
    @CsvSource({"false, true", "false, false", "true, true"})
    void theTapOfANameplateStepsAsItsRatioWould(boolean band, boolean tapGiven) {
        Case alone = recipe("tap-changer", new Change("south", "inService", false));
        Case plated = alone.with(List.of(new Change("north", "tapStep", 0.0125)))
                .with(tapGiven ? List.of(new Change("north", "tap", 0)) : List.of());
        ControlBuilder byRatio =
                ControlBuilder.of("taps").move("north.ratio", 1.1, 0.9).inStepsOf(0.0125);
        ControlBuilder byTap =
                ControlBuilder.of("taps").move("north.tap", 8, -8).inStepsOf(1);
        Result expected = solved(controlled(
                alone, band ? byRatio.band("mv.voltagePu", 0.99, 1.03) : byRatio.keepAtMost("mv.voltagePu", 1.03)));
        Result result = solved(controlled(
                plated, band ? byTap.band("mv.voltagePu", 0.99, 1.03) : byTap.keepAtMost("mv.voltagePu", 1.03)));
        assertThat(result.value("north", "tap")).isIn(-4.0, -5.0, -6.0, -7.0);
        assertClose("tap", 1 + 0.0125 * result.value("north", "tap"), expected.value("north", "ratio"));
        assertClose("voltage", result.value("mv", "voltage"), expected.value("mv", "voltage"));
    }

    @Test
    void aTransformerWithoutATapStepHasNoTapToMove() {
        Result result = SOLVER.solve(controlled(
                recipe("tap-changer", new Change("north", "tapStep", 0.0125)),
                ControlBuilder.of("taps").move("south.tap", 8, -8)));
        assertThat(codes(result)).containsExactly("missing-quantity");
    }

    @Test
    void theMiddleTapNeedsNoStepUntilItIsMoved() {
        Case given = recipe("tap-changer", new Change("north", "tapStep", 0.0125), new Change("south", "tap", 0));
        assertClose(
                "voltage", solved(given).value("mv", "voltage"), solved(TAPS).value("mv", "voltage"));
        Result moved = SOLVER.solve(controlled(given, ControlBuilder.of("taps").move("south.tap", 8, -8)));
        assertThat(moved.status()).isNotEqualTo(Status.CONVERGED);
        assertThat(codes(moved)).contains("missing-quantity");
    }

    @Test
    void tapsThatKeepBothSidesOfAVoltageAreToldOfTheBand() {
        Result result = solved(
                controlled(TAPS, tap("north").keepAtLeast("mv.voltagePu", 1).keepAtMost("mv.voltagePu", 1.03)));
        assertThat(result.problems())
                .singleElement()
                .satisfies(problem -> assertThat(problem.message()).contains("\"band\""));
    }

    @Test
    void aMeritOrderThatMovesTheBoilerTooIsNamedFirst() {
        Result result = SOLVER.solve(controlled(
                HEAT,
                ControlBuilder.of("all")
                        .move("chp.heat.heat", 0, 2e6)
                        .move("heat-pump.heat.heat", 0, 1e6)
                        .move("boiler.heat.heat", 0, 5e6)));
        assertThat(codes(result)).startsWith("control-on-solved-quantity");
    }

    @Test
    void aBandNarrowerThanAStepHunts() {
        Result result = SOLVER.solve(controlled(TAPS, tap("north").band("mv.voltagePu", 1.0, 1.0001)));
        assertThat(result.status()).isEqualTo(Status.NOT_CONVERGED);
        assertThat(result.problems().get(0).code()).isEqualTo("hunting");
        assertThat(result.problems().get(0).elements()).containsExactly("north-tap");
    }

    @Test
    void twoControlsThatUndoEachOtherHunt() {
        Case given = controlled(
                TAPS,
                ControlBuilder.of("a")
                        .move("north.ratio", 1, 0.9)
                        .inStepsOf(0.1)
                        .keepAtLeast("south.ratio", 0.95),
                ControlBuilder.of("b")
                        .move("south.ratio", 1, 0.9)
                        .inStepsOf(0.1)
                        .keepAtMost("north.ratio", 0.95));
        Result result = SOLVER.solve(given);
        assertThat(codes(result)).containsExactly("hunting");
        assertThat(result.problems().get(0).elements()).containsExactly("a", "b");
    }

    @ParameterizedTest
    @ValueSource(doubles = {5e6, 15e6, 25e6, 35e6})
    void separateTapsOnOneBoundStayWithinAStepOfEachOther(double load) {
        Result result = solved(controlled(
                        TAPS,
                        tap("north").keepAtMost("mv.voltagePu", 1.03),
                        tap("south").keepAtMost("mv.voltagePu", 1.03))
                .with(List.of(new Change("town", "activePower", load))));
        assertThat(Math.abs(result.value("north", "ratio") - result.value("south", "ratio")))
                .isLessThan(0.0126);
        assertThat(result.value("mv", "voltagePu")).isBetween(1.03 - 0.0075, 1.03);
        assertThat(stop(result, "south-tap")).isEqualTo("mv.voltagePu");
    }

    @ParameterizedTest
    @CsvSource({"0.4, 0, 0", "1.7, 1.5, 0", "2.4, 2, 0.4", "5, 2, 1"})
    void aMoveInStepsHoldsUpTheMovesAfterIt(double demand, double chp, double heatPump) {
        Result result = solved(HEAT.with(List.of(
                new Change("merit-order", "move.1.step", "500 kW"), new Change("homes", "heat", demand * 1e6))));
        assertClose("chp", result.value("chp.heat", "heat") / 1e6, chp);
        assertClose("heat pump", result.value("heat-pump.heat", "heat") / 1e6, heatPump);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-4, 1e-6})
    void aSteepCurveActsAsASetPoint(double width) {
        double[][] points = {{1.03, 0}, {1.03 + width, -9e6}};
        Result result = solved(controlled(
                WIND.with(List.of(new Change("wind", "activePower", 6e6))),
                ControlBuilder.of("steep").curve("wind.reactivePower", "coast.voltagePu", points)));
        double share = (result.value("coast", "voltagePu") - 1.03) / width;
        assertClose("reactive power", result.value("wind", "reactivePower") / 1e6, -9 * share);
        assertThat(share).isBetween(0.1, 0.9);
    }
}
