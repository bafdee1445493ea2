package org.mes.app.mistakes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mes.solver.testing.Solutions.SOLVER;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Problem;
import org.mes.api.result.Result;
import org.mes.api.result.Status;

class SlipsTest {
    private static final Change HYDROGEN = new Change("ely.gas", "gas", "hydrogen");

    private static List<Problem> slips(Result result) {
        return result.problems().stream()
                .filter(problem -> problem.code().equals("unusual-value"))
                .toList();
    }

    private static Case plant(Change... changes) {
        return Mistaken.read("electrolyser-without-a-gas", HYDROGEN).with(List.of(changes));
    }

    @ParameterizedTest
    @CsvSource({
        "absolute-meant-as-gauge, station, 50 mbarg",
        "bore-of-100-metres, main, 100 mm",
        "slack-in-volts, uw, 1.02 pu",
        "chp-with-datasheet-efficiencies, chp, back-pressure-chp",
        "electrolyser-without-a-gas, ely, hydrogen"
    })
    void checkAndSolveNameTheSlipAndWhatWasMeant(String name, String element, String meant) {
        for (Result result : List.of(SOLVER.check(Mistaken.read(name)), SOLVER.solve(Mistaken.read(name)))) {
            assertThat(slips(result)).singleElement().satisfies(slip -> {
                assertThat(slip.elements()).contains(element);
                assertThat(slip.message()).contains(meant);
            });
        }
    }

    @Test
    void aLevelInVoltsAmongKilovoltsIsRefusedInOneMessage() {
        Result result = SOLVER.solve(Mistaken.read("nominal-in-volts"));
        assertThat(result.status()).isEqualTo(Status.INVALID);
        assertThat(result.problems())
                .singleElement()
                .satisfies(error -> assertThat(error.message()).contains("mv-ons", "20 kV"));
    }

    @Test
    void aPlantWithUsualValuesHasNoWarning() {
        assertThat(SOLVER.check(plant()).problems()).isEmpty();
        Change hydrogenFirst = new Change("gas", "gases", Map.of("hydrogen", Map.of()));
        assertThat(SOLVER.check(Mistaken.read("electrolyser-without-a-gas", hydrogenFirst))
                        .problems())
                .isEmpty();
    }

    @Test
    void efficienciesOnTheNetHeatingValueAreToldAsSuch() {
        for (Change change : List.of(new Change("peak", "efficiency", 0.99), new Change("chp", "efficiency", 0.45))) {
            assertThat(slips(SOLVER.check(plant(change))))
                    .singleElement()
                    .satisfies(slip -> assertThat(slip.message()).contains(change.element(), "net heating value"));
        }
        Result condensing = SOLVER.check(plant(new Change("peak", "efficiency", 1.06)));
        assertThat(condensing.status()).isEqualTo(Status.INVALID);
        assertThat(condensing.problems().get(0).message())
                .contains("net heating value")
                .doesNotContain("%");
        assertThat(SOLVER.check(plant(new Change("peak", "efficiency", 90.0)))
                        .problems()
                        .get(0)
                        .message())
                .contains("\"90 %\"");
    }

    @Test
    void aSettingIsCheckedToo() {
        assertThat(slips(SOLVER.check(plant(new Change("heat", "water.heatCapacity", 4.2)))))
                .singleElement()
                .satisfies(slip -> assertThat(slip.message()).contains("water.heatCapacity", "4.2 kJ/(kg K)"));
    }
}
