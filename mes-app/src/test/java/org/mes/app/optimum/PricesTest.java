package org.mes.app.optimum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.mes.app.optimum.Optima.optimum;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.result.Result;

/** Prices and the worth of bounds against differences of the optimum. */
class PricesTest {
    private static final Case TOWN =
            Optima.example("town-dispatch").with(List.of(new Change("grid", "cost.activePower.linear", -20)));

    private static double slope(String element, String field, double at, double step) {
        double above = optimum(TOWN.with(List.of(new Change(element, field, at + step))))
                .costPerHour()
                .orElseThrow();
        double below = optimum(TOWN.with(List.of(new Change(element, field, at - step))))
                .costPerHour()
                .orElseThrow();
        return (above - below) / (2 * step);
    }

    @ParameterizedTest
    @CsvSource({"gas-homes, energyFlow", "glassworks, energyFlow", "power-homes, activePower", "heat-homes, heat"})
    void aLoadsPriceIsWhatOneMoreMegawattHourCosts(String load, String quantity) {
        Result result = optimum(TOWN).result();
        assertThat(result.value(load, "pricePerMWh"))
                .isCloseTo(1e6 * slope(load, quantity, result.value(load, quantity), 5e3), withinPercentage(0.01));
    }

    @Test
    void aBoundIsWorthWhatRelaxingItSaves() {
        assertThat(optimum(TOWN).binding())
                .filteredOn(bound -> bound.quantity().name().equals("gas-harbour.fraction.hydrogen"))
                .singleElement()
                .satisfies(bound -> assertThat(bound.worth())
                        .isCloseTo(
                                -slope("gas-harbour", "limits.fraction.hydrogen.max", 0.2, 1e-3),
                                withinPercentage(0.01)));
    }
}
