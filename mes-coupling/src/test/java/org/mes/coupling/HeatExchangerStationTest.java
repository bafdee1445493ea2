package org.mes.coupling;

import static org.mes.coupling.Site.assertValue;
import static org.mes.solver.testing.Solutions.SOLVER;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.result.Result;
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
    void standsStillWithoutDemand() {
        Result result = SOLVER.solve(TWO_NETWORKS.with(List.of(new Change("homes", "heat", 0.0))));
        assertValue(result, "plant", "heat", 1e6);
    }
}
