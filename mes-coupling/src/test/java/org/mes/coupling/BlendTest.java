package org.mes.coupling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mes.coupling.Site.assertValue;
import static org.mes.solver.testing.Solutions.SOLVER;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Fields;
import org.mes.api.model.Problem;
import org.mes.api.model.Scenario;
import org.mes.api.result.Result;
import org.mes.solver.PreparedModel;
import org.mes.solver.testing.Derivatives;

/** Units that draw a blend of gases and supply it elsewhere. */
class BlendTest {
    private static final String TWO_LEVELS = """
            'gas': {'gases': {'natural-gas': {'specificGravity': 0.6, 'heatingValue': '40 MJ/m3'},
                              'hydrogen': {'specificGravity': 0.07, 'heatingValue': '12 MJ/m3'}},
              'nodes': [{'id': 'high', 'pressure': '40 bar'}, {'id': 'low', 'pressure': '10 bar'}],
              'terminals': [{'id': 'well', 'type': 'source', 'node': 'high', 'fraction.hydrogen': 0.25},
                {'id': 'city', 'type': 'load', 'node': 'low', 'massFlow': 2}]},""" + Site.POWER + "," + Site.HEAT;

    /** With κ = 2 the pressure ratio of 1/4 cools an ideal turbine to one half, and this one to 0.8. */
    @Test
    void anExpanderTurnsItsPreheatingIntoPowerAndKeepsTheBlend() {
        Case given = Site.of(TWO_LEVELS, """
                {'id': 'u', 'type': 'gas-expander', 'isentropicEfficiency': 0.4, 'generatorEfficiency': 0.9,
                 'heatCapacityRatio': 2, 'heatCapacity': 2000, 'inletTemperature': 290, 'outletTemperature': 280,
                 'ports': {'inlet': 'high', 'outlet': 'low', 'power': {'node': 'e', 'reactivePower': 0},
                   'heat': {'node': 'h', 'outflowTemperature': '50 degC'}}}""");
        Result result = SOLVER.solve(given);
        assertValue(result, "u", "preheatTemperature", 350);
        assertValue(result, "grid", "activePower", -0.9 * 280e3);
        assertValue(result, "plant", "heat", 20e6 + 240e3);
        assertValue(result, "low", "fraction.hydrogen", 0.25);
        assertValue(result, "well", "massFlow", 2);
        assertValue(result, "well", "energyFlow", result.value("city", "energyFlow"));
        Derivatives.assertEqualDifferences(given);
    }

    @Test
    void anExpanderTakesGasThatIsWarmEnoughAsItComes() {
        Result result = SOLVER.solve(Site.of(TWO_LEVELS, """
                {'id': 'u', 'type': 'gas-expander', 'isentropicEfficiency': 0.4,
                 'heatCapacityRatio': 2, 'heatCapacity': 2000, 'inletTemperature': 400, 'outletTemperature': 280,
                 'ports': {'inlet': 'high', 'outlet': 'low', 'power': {'node': 'e', 'reactivePower': 0},
                   'heat': {'node': 'h', 'outflowTemperature': '50 degC'}}}"""));
        assertValue(result, "u", "preheatTemperature", 400);
        assertValue(result, "u.power", "activePower", 2 * 2000 * 80);
        assertValue(result, "plant", "heat", 20e6);
    }

    @Test
    void aHubKeepsTheBlendOnlyIfItIsTold() {
        String hub = """
                {'id': 'u', 'type': 'energy-hub', 'inputs': ['in'], 'outputs': ['out'], 'matrix': [[1]], 'keepsBlend': %s,
                 'ports': {'in': 'high', 'out': 'low'}}""";
        assertValue(SOLVER.solve(Site.of(TWO_LEVELS, hub.formatted(true))), "low", "fraction.hydrogen", 0.25);
        Case plain = Site.of(TWO_LEVELS, hub.formatted(false));
        assertValue(SOLVER.solve(plain), "low", "fraction.hydrogen", 0);
        assertThat(SOLVER.solve(plain).problems()).extracting(Problem::code).containsExactly("blend-lost");
        assertThat(SOLVER.solve(plain.with(List.of(new Change("u.out", "gas", "natural-gas"))))
                        .problems())
                .isEmpty();
    }

    @Test
    void aStoreGivesBackTheBlendThatItTookIn() {
        Case given = Site.of(TWO_LEVELS, """
                        {'id': 'u', 'type': 'store', 'capacity': '1 GWh',
                         'ports': {'charge': {'node': 'high', 'standardFlow': 0}, 'discharge': {'node': 'low', 'standardFlow': 0}}}""").with(List.of(new Change("city", "massFlow", Fields.FREE)));
        PreparedModel model = SOLVER.prepare(given);
        Change fill = new Change("u.charge", "standardFlow", 1.0);
        assertValue(model.advance(new Scenario("", List.of(fill), 2)), "u", "fraction.hydrogen", 0.25);
        assertValue(model.advance(new Scenario("", List.of())), "u", "fraction.hydrogen", 0.25);
        // 7,200 m³ with a quarter of hydrogen, and 3,600 m³ of hydrogen alone.
        Result mixed = model.advance(new Scenario("", List.of(fill, new Change("well", "fraction.hydrogen", 1.0))));
        assertValue(mixed, "u", "fraction.hydrogen", 0.5);
        assertValue(mixed, "u", "energy", 10_800 * 26e6);
        Result emptied = model.advance(new Scenario("", List.of(new Change("u.discharge", "standardFlow", 5.0))));
        assertValue(emptied, "u.discharge", "standardFlow", 3);
        assertValue(emptied, "low", "fraction.hydrogen", 0.5);
        assertValue(model.advance(new Scenario("", List.of(fill))), "u", "fraction.hydrogen", 0.25);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'initialFraction': {'hydrogen': 0.1}, | ``                  | 0.1
            ``                                    | , 'gas': 'hydrogen' | 1
            ``                                    | ``                  | 0
            """)
    void aStoreBeginsWithTheBlendThatTheCaseGives(String field, String port, double hydrogen) {
        Case given = Site.of(TWO_LEVELS, """
                {'id': 'u', 'type': 'store', 'capacity': '1 GWh', 'initialEnergy': '1 GWh', %s
                 'ports': {'charge': {'node': 'high', 'massFlow': 0}, 'discharge': {'node': 'low'%s}}}""".formatted(field, port));
        assertValue(SOLVER.solve(given), "low", "fraction.hydrogen", hydrogen);
    }
}
