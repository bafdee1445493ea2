package org.mes.coupling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mes.coupling.Site.assertValue;
import static org.mes.solver.testing.Solutions.SOLVER;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.solver.PreparedModel;
import org.mes.solver.testing.Derivatives;

class HeatExchangerStationTest {
    private static final Case TWO_NETWORKS = Site.of("""
            'heat': {'water': {'heatCapacity': 4000},
              'nodes': [{'id': 'main', 'pressure': '12 bar'}, {'id': 'estate', 'pressure': '4 bar'}],
              'terminals': [{'id': 'plant', 'type': 'source', 'node': 'main', 'outflowTemperature': '110 degC'},
                {'id': 'works', 'type': 'load', 'node': 'main', 'heat': '1 MW', 'outflowTemperature': '50 degC'},
                {'id': 'homes', 'type': 'load', 'node': 'estate', 'heat': '1.96 MW', 'outflowTemperature': '40 degC'}]}""", """
            {'id': 'u', 'type': 'heat-exchanger-station', 'supplyTemperature': '75 degC', 'efficiency': 0.98,
             'ports': {'primary': 'main', 'secondary': 'estate'}}""");

    @Test
    void holdsItsSetPointAndPassesTheHeatOn() {
        Result result = SOLVER.solve(TWO_NETWORKS);
        assertValue(result, "estate", "supplyTemperature", 348.15);
        assertValue(result, "u.secondary", "massFlow", 1.96e6 / 4000 / 35);
        assertValue(result, "u.primary", "massFlow", 2e6 / 4000 / 65);
        assertValue(result, "plant", "heat", 3e6);
        Derivatives.assertEqualDifferences(TWO_NETWORKS);
    }

    @Test
    void fallsShortWhileThePrimarySupplyIsTooCold() {
        List<Change> colder = List.of(new Change("plant", "outflowTemperature", 343.15));
        PreparedModel model = SOLVER.prepare(TWO_NETWORKS);
        assertValue(model.solve(colder), "estate", "supplyTemperature", 338.15);
        assertValue(SOLVER.solve(TWO_NETWORKS.with(colder)), "u.secondary", "massFlow", 1.96e6 / 4000 / 25);
        assertValue(model.solve(List.of()), "estate", "supplyTemperature", 348.15);
    }

    @Test
    void joinsTwoWaterNetworksWithLossesAtAnyLoad() {
        Case given = Site.of("""
                'water': {'nodes': [{'id': 'a'}, {'id': 'b'}, {'id': 'c', 'pressure': '3 bar'},
                    {'id': 'd'}, {'id': 'e'}, {'id': 'f', 'pressure': '2 bar'}],
                  'links': [{'id': 'plant', 'type': 'plant', 'from': 'c', 'to': 'a', 'outflowTemperature': '100 degC', 'pressureRise': '4 bar'},
                    {'id': 'main', 'type': 'pipe', 'from': 'a', 'to': 'b', 'length': 900, 'diameter': 0.1, 'roughness': 1e-4, 'heatLossCoefficient': 0.3},
                    {'id': 'branch', 'type': 'pipe', 'from': 'd', 'to': 'e', 'length': 200, 'diameter': 0.1, 'roughness': 1e-4, 'heatLossCoefficient': 0.3},
                    {'id': 'homes', 'type': 'consumer', 'from': 'e', 'to': 'f', 'heat': '1 MW', 'outflowTemperature': '40 degC'}]}""", """
                {'id': 'u', 'type': 'heat-exchanger-station', 'supplyTemperature': '70 degC',
                 'ports': {'primary': {'from': 'b', 'to': 'c'}, 'secondary': {'from': 'f', 'to': 'd', 'pressureRise': '2 bar'}}}""");
        PreparedModel model = SOLVER.prepare(given);
        for (double heat : new double[] {1e6, 1e5, 1e4, 0, 1e6}) {
            List<Change> load = List.of(new Change("homes", "heat", heat));
            for (Result result : List.of(model.solve(load), SOLVER.solve(given.with(load)))) {
                assertThat(result.status())
                        .as("%s W: %s", heat, result.problems())
                        .isEqualTo(Status.CONVERGED);
                assertThat(result.value("plant", "heat"))
                        .isCloseTo(
                                heat + result.value("main", "heatLoss") + result.value("branch", "heatLoss"),
                                within(0.1));
                assertValue(
                        result,
                        "u.secondary",
                        "outflowTemperature",
                        Math.min(343.15, result.value("b", "temperature") - 5));
            }
        }
    }

    @Test
    void refusesAnOutflowTemperatureThatItDecides() {
        Case given = TWO_NETWORKS.with(List.of(new Change("u.primary", "outflowTemperature", 320)));
        Site.assertRefused(given, Status.INVALID, "the unit decides the outflowTemperature");
    }

    @Test
    void standsStillWithoutDemand() {
        Result result = SOLVER.solve(TWO_NETWORKS.with(List.of(new Change("homes", "heat", 0.0))));
        assertValue(result, "plant", "heat", 1e6);
    }
}
