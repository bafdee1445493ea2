package org.mes.coupling;

import static org.mes.coupling.Site.assertRefused;
import static org.mes.coupling.Site.assertValue;
import static org.mes.solver.testing.Solutions.SOLVER;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mes.api.model.Case;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.solver.testing.Derivatives;

class HeatPumpTest {
    private static final String PUMP = """
            {'id': 'u', 'type': 'heat-pump', %s, 'ports': {'power': {'node': 'e', 'reactivePower': 0},
              'heat': {'node': 'h', 'heat': '3 MW', 'outflowTemperature': '%s degC'}%s}}""";
    private static final String TABLE = """
            'sourceTemperature': '%s degC', 'copTable': {'rows': ['-10 degC', '0 degC', '10 degC'],
              'columns': ['60 degC', '80 degC'], 'values': %s}""";
    private static final String VALUES = "[[2, 1.5], [2.6, 2], [3.4, 2.4]]";

    @Test
    void theCopIsAShareOfTheIdealOne() {
        Case given = Site.of(PUMP.formatted("'carnotEfficiency': 0.5, 'sourceTemperature': '10 degC'", 80, ""));
        Result result = SOLVER.solve(given);
        assertValue(result, "u", "cop", 2.5225);
        assertValue(result, "grid", "activePower", 3e6 / 2.5225);
        Derivatives.assertEqualDifferences(given);
    }

    @ParameterizedTest
    @CsvSource({"5, 65, 2.8", "-10, 80, 1.5", "10, 60, 3.4", "30, 70, 2.9", "-5, 95, 1.75"})
    void theCopFollowsATable(int source, int supply, double cop) {
        Result result = SOLVER.solve(Site.of(PUMP.formatted(TABLE.formatted(source, VALUES), supply, "")));
        assertValue(result, "u.power", "activePower", 3e6 / cop);
    }

    @Test
    void aTableHasTheDerivativesOfItsDifferences() {
        Derivatives.assertEqualDifferences(Site.of(PUMP.formatted(TABLE.formatted(5, VALUES), 65, "")));
    }

    @Test
    void aTableOfTheWrongShapeIsRefused() {
        Case given = Site.of(PUMP.formatted(TABLE.formatted(5, "[[2, 1.5]]"), 65, ""));
        assertRefused(given, Status.INVALID, "copTable", "3 list(s)");
    }

    @Test
    void aColdNetworkGivesTheSourceTemperatureAndTheRestOfTheHeat() {
        String cold = """
                'water': {'nodes': [{'id': 'warm'}, {'id': 'cool', 'pressure': '3 bar'}], 'links': [
                  {'id': 'waste', 'type': 'plant', 'from': 'cool', 'to': 'warm', 'outflowTemperature': '30 degC', 'pressureRise': '1 bar'}]}""";
        String source = ", 'source': {'from': 'warm', 'to': 'cool', 'temperatureDifference': 8}";
        Result result = SOLVER.solve(Site.of(
                Site.POWER + "," + Site.HEAT + "," + cold, PUMP.formatted("'carnotEfficiency': 0.5", 80, source)));
        assertValue(result, "u", "cop", 3.5315);
        assertValue(result, "waste", "heat", 3e6 - 3e6 / 3.5315);
        assertValue(result, "grid", "activePower", 3e6 / 3.5315);
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '`',
            value = {"10, '60 degC', 10 degC", "'10 degC', 60, 60 degC"})
    void aTableInBareDegreesIsRefused(String row, String column, String meant) {
        String table = "'sourceTemperature': '5 degC', 'copTable': {'rows': [%s], 'columns': [%s], 'values': [[3]]}";
        assertRefused(Site.of(PUMP.formatted(table.formatted(row, column), 65, "")), Status.INVALID, "copTable", meant);
    }
}
