package org.mes.app.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.solver.Sensitivity;
import org.mes.solver.testing.Solutions;

class SensitivityTest {
    @ParameterizedTest
    @CsvSource({
        "two-energy-hubs, g1, pressure",
        "generator-boiler-chp, e1, voltagePu",
        "generator-boiler-chp, h1, supplyTemperature",
        "hydrogen-town, gas-centre, fraction.hydrogen",
        "hydrogen-town, gas-centre, pressure",
        "hydrogen-town, centre-cable, activePowerFrom",
        "electrolyser-unknown-share, electrolyser, heatShare",
        "water-circuit, city-gate, energyFlow",
        "water-circuit, return-2, pressure"
    })
    void everyDerivativeEqualsItsCentralDifference(String example, String element, String quantity) {
        Case base = Cases.example(example);
        double response = Solutions.solved(base).value(element, quantity);
        List<Sensitivity> all = Solutions.SOLVER.prepare(base).sensitivities(element, quantity);
        assertThat(all).anyMatch(each -> each.derivative() != 0);
        for (Sensitivity each : all) {
            double step = each.value() == 0 ? 1e-2 : 1e-4 * Math.abs(each.value());
            DoubleUnaryOperator at =
                    value -> Solutions.solved(base.with(List.of(new Change(each.element(), each.quantity(), value))))
                            .value(element, quantity);
            double change = (at.applyAsDouble(each.value() + step) - at.applyAsDouble(each.value() - step)) / 2;
            assertThat(each.derivative() * step)
                    .as("%s", each)
                    .isCloseTo(change, within(1e-4 * Math.abs(change) + 1e-9 * Math.abs(response)));
        }
    }

    @Test
    void theRankingPutsTheLargestRelativeInfluencesFirst() {
        // The hydrogen made is efficiency * (1 - heatShare) * power, and nothing else counts.
        List<String> ranked =
                Solutions.SOLVER.prepare(Cases.plainTown()).sensitivities("electrolyser.gas", "energyFlow").stream()
                        .sorted(Sensitivity.STRONGEST_FIRST)
                        .map(Sensitivity::quantity)
                        .toList();
        assertThat(ranked.subList(0, 2)).containsExactlyInAnyOrder("efficiency", "activePower");
        assertThat(ranked.get(2)).isEqualTo("heatShare");
    }
}
