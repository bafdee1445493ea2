package org.mes.app.mistakes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mes.solver.testing.Solutions.SOLVER;
import static org.mes.solver.testing.Solutions.solved;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.Problem;
import org.mes.api.model.Suggestion;
import org.mes.api.result.Result;
import org.mes.api.result.Status;

class CuresTest {
    /** One cause gives one error. */
    private static Problem onlyError(Result result) {
        assertThat(result.status()).isEqualTo(Status.ILL_POSED);
        List<Problem> errors =
                result.problems().stream().filter(Problem::isError).toList();
        assertThat(errors).hasSize(1);
        return errors.get(0);
    }

    private static Change free(String element, String quantity) {
        return new Change(element, quantity, Fields.FREE);
    }

    @ParameterizedTest
    @CsvSource({
        "forgotten-field, dairy, reactivePower",
        "heat-load-without-temperature, flats, outflowTemperature",
        "cure-is-invalid, lg0-1, massFlow"
    })
    void theFieldThatIsLeftOutIsTheOnlyCure(String name, String element, String quantity) {
        for (Result result : List.of(SOLVER.check(Mistaken.read(name)), SOLVER.solve(Mistaken.read(name)))) {
            Problem error = onlyError(result);
            assertThat(error.suggestions()).containsExactly(new Suggestion(Suggestion.Action.FIX, element, quantity));
            assertThat(error.message()).startsWith(element + " gives no " + quantity);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "chp.power, reactivePower",
        "peak.heat, outflowTemperature",
        "peak, efficiency",
        "flats, heat",
        "g, pressure",
        "h, pressure",
        "e, voltage",
        "e, angle"
    })
    void whateverIsLeftOutOfACoupledCaseComesFirst(String element, String quantity) {
        Problem error = onlyError(SOLVER.solve(Mistaken.read("electrolyser-without-a-gas", free(element, quantity))));
        assertThat(error.suggestions().get(0)).isEqualTo(new Suggestion(Suggestion.Action.FIX, element, quantity));
    }

    @Test
    void aSecondPlantWithoutItsOutputIsNotTakenForTheSlack() {
        Case given = Mistaken.read(
                "nominal-in-volts", new Change("mv-ons", "nominalVoltage", "20 kV"), free("wp.heat", "heat"));
        assertThat(onlyError(SOLVER.check(given)).suggestions().get(0))
                .isEqualTo(new Suggestion(Suggestion.Action.FIX, "wp.heat", "heat"));
    }

    @Test
    void everyLoadThatLacksAFieldIsNamed() {
        Problem error = onlyError(SOLVER.check(Mistaken.read("forgotten-field", free("homes", "reactivePower"))));
        assertThat(error.elements()).containsExactly("dairy", "homes");
    }

    @Test
    void theValueTooManyComesFirstAndEveryCureThatFreesOneSolves() {
        Case given = Mistaken.read(
                "forgotten-field", new Change("dairy", "reactivePower", 0.0), new Change("bus-2", "voltage", 9950.0));
        Problem error = onlyError(SOLVER.solve(given));
        assertThat(error.suggestions().get(0)).isEqualTo(new Suggestion(Suggestion.Action.FREE, "bus-2", "voltage"));
        error.suggestions().forEach(cure -> solved(given.with(List.of(free(cure.element(), cure.quantity())))));
    }

    @Test
    void aForgottenSourceIsNamedAndAddingItMendsTheCase() {
        Case given = Mistaken.read("gas-source-forgotten");
        Problem error = onlyError(SOLVER.solve(given));
        assertThat(error.elements().get(0)).isEqualTo("g");
        assertThat(error.message()).contains("g has a fixed pressure, but no source", "\"node\": \"g\"");
        solved(given.toBuilder()
                .section(given.sections().get(0).toBuilder()
                        .terminal(Element.terminal("g-supply", "source", "g"))
                        .build())
                .build());
    }

    @Test
    void aSourceWithAFixedFlowIsNotCalledForgotten() {
        Problem error = onlyError(SOLVER.solve(Mistaken.read("two-cables", new Change("grid", "activePower", 8.1e6))));
        assertThat(error.message()).doesNotContain("no source");
        assertThat(error.suggestions().get(0)).isEqualTo(new Suggestion(Suggestion.Action.FREE, "grid", "activePower"));
    }

    @Test
    void twoFreeSourcesAreToldOfTheWeightThatWouldMendTheCase() {
        Case given = Mistaken.read("absolute-meant-as-gauge");
        Case doubled = given.toBuilder()
                .section(given.sections().get(0).toBuilder()
                        .terminal(Element.terminal("well", "source", "mp"))
                        .build())
                .build();
        assertThat(onlyError(SOLVER.check(doubled)).message()).contains("\"flowShare\" to each of upstream, well");
        solved(doubled.with(List.of(new Change("upstream", "flowShare", 1.0), new Change("well", "flowShare", 2.0))));
    }

    @Test
    void aMissingReferenceDoesNotHideAValueTooManyElsewhere() {
        Result result = SOLVER.check(Mistaken.read(
                "electrolyser-without-a-gas", free("h", "pressure"), new Change("grid", "reactivePower", 0.0)));
        assertThat(result.problems()).extracting(Problem::code).contains("no-reference", "too-many-conditions");
    }

    @Test
    void aRegulatorThatIsDrawnBackwardsIsNamed() {
        Result result = SOLVER.solve(Mistaken.read("regulator-drawn-backwards"));
        assertThat(result.status()).isNotEqualTo(Status.CONVERGED);
        assertThat(result.problems().get(0).elements()).contains("station");
        assertThat(result.problems().get(0).message()).contains("drawn backwards");
    }

    @Test
    void aHubFeedsAnIslandBackwardsThroughItsInput() {
        assertThat(solved(Mistaken.read("hub-feeds-an-island")).value("gs", "energyFlow"))
                .isCloseTo(1.2e6, within(1.0));
    }
}
