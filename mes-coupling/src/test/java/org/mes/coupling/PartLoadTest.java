package org.mes.coupling;

import static org.mes.coupling.Site.assertRefused;
import static org.mes.coupling.Site.assertValue;
import static org.mes.solver.testing.Solutions.SOLVER;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.solver.PreparedModel;
import org.mes.solver.testing.Derivatives;

class PartLoadTest {
    private static final String BOILER = """
            {'id': 'u', 'type': 'gas-boiler', 'ratedHeat': '2 MW', 'efficiencyCurve': %s,
             'ports': {'gas': {'node': 'g'%s}, 'heat': {'node': 'h', 'outflowTemperature': '90 degC'%s}}}""";
    private static final String CURVE = "[['10 %', '40 %'], [0.5, 0.8], [1, 0.9]]";

    private static Case boiler(String curve, String gas, String heat) {
        return Site.of(BOILER.formatted(curve, gas, heat));
    }

    /** At 30 % the efficiency is 0.6, at 75 % it is 0.85, and beyond the ends it stays level. */
    @ParameterizedTest
    @CsvSource({"0.1, 0.25", "0.6, 1", "1.5, 1.7647058823529411", "2.7, 3"})
    void aBoilerFollowsItsCurveFromEitherSide(double heat, double fuel) {
        Case fromHeat = boiler(CURVE, "", ", 'heat': " + heat * 1e6);
        assertValue(SOLVER.solve(fromHeat), "u.gas", "energyFlow", fuel * 1e6);
        Result fromFuel = SOLVER.solve(boiler(CURVE, ", 'energyFlow': " + fuel * 1e6, ""));
        assertValue(fromFuel, "u.heat", "heat", heat * 1e6);
        assertValue(fromFuel, "u", "efficiency", heat / fuel);
        Derivatives.assertEqualDifferences(fromHeat);
    }

    @Test
    void aBoilerStartsAgainAfterAnIdleStep() {
        PreparedModel model = SOLVER.prepare(boiler(CURVE, ", 'energyFlow': 1e6", ""));
        assertValue(model.solve(List.of(new Change("u.gas", "energyFlow", 0.0))), "u.heat", "heat", 0);
        assertValue(model.solve(List.of()), "u.heat", "heat", 0.6e6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            gas-generator     | 'efficiencyCurve': [[0, 0.2], [1, 0.4]]                                                 | -  | 10  | -
            back-pressure-chp | 'efficiencyCurve': [[0, 0.2], [1, 0.4]], 'heatToPowerRatioCurve': [[0, 2], [1, 1]]      | `` | 10  | 4.5
            chp               | 'powerEfficiencyCurve': [[0, 0.2], [1, 0.4]], 'heatEfficiencyCurve': [[0, 0.7], [1, 0.9]], 'ratedHeat': '8 MW' | , 'heat': 4e6 | 15 | 4
            extraction-chp    | 'efficiencyCurve': [[0, 0.1], [1, 0.55]], 'heatPerLostPower': 4                         | , 'heat': 4e6 | 10 | 4
            """)
    void generatorsFollowTheirCurves(String type, String fields, String heatPort, double fuel, String heat) {
        String port = heat.equals("-")
                ? ""
                : ", 'heat': {'node': 'h', 'outflowTemperature': '90 degC'%s}".formatted(heatPort);
        Result result = SOLVER.solve(Site.of("""
                {'id': 'u', 'type': '%s', 'ratedPower': '6 MW', %s,
                 'ports': {'gas': 'g', 'power': {'node': 'e', 'activePower': '3 MW', 'reactivePower': 0}%s}}""".formatted(type, fields, port)));
        assertValue(result, "u.gas", "energyFlow", fuel * 1e6);
        assertValue(result, "well", "energyFlow", fuel * 1e6);
        if (!port.isEmpty()) {
            assertValue(result, "plant", "heat", (20 - Double.parseDouble(heat)) * 1e6);
        }
    }

    @Test
    void aCurveThatIsWrongIsRefusedWithItsFault() {
        String heat = ", 'heat': 1e6";
        assertRefused(boiler("[[0.5, 0.8], [0.2, 0.7]]", "", heat), Status.INVALID, "efficiencyCurve", "point 2");
        assertRefused(boiler("[[0.5, 80]]", "", heat), Status.INVALID, "efficiencyCurve", "\"80 %\"");
        assertRefused(boiler("[0.5, 0.8]", "", heat), Status.INVALID, "efficiencyCurve", "[[x, y], ...]");
        assertRefused(boiler("[]", "", heat), Status.INVALID, "at least one point");
    }

    @Test
    void aLoadInBarePercentIsRefused() {
        assertRefused(
                boiler("[[20, 0.78], [100, 0.88]]", "", ", 'heat': 1e6"), Status.INVALID, "efficiencyCurve", "20 %");
    }
}
