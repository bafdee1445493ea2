package org.mes.app.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.mes.api.model.Case;
import org.mes.api.result.Result;

class DefaultsTest extends CaseFolder {
    private static final String CABLE =
            "'catalog': {'NAYY 4x150': {'type': 'line', 'resistancePerLength': '0.2 ohm/km', 'reactancePerLength': '0.08 ohm/km'},"
                    + " 'old': {'like': 'nayy 4X150', 'resistancePerLength': '0.3 ohm/km'}}";
    private static final String GRID = """
            'power': {
             'defaults': {'node': {'nominalVoltage': '400 V'}, 'load': {'powerFactor': 0.8},
                          'line': {'length': '100 m', 'resistancePerLength': '9 ohm/km'}},
             'nodes': [{'id': 'a', 'voltage': '1 pu', 'angle': 0}, {'id': 'b', 'notes': {'built': 1974}}],
             'links': [{'id': 'new', 'from': 'a', 'to': 'b', 'like': 'NAYY 4x150'},
                       {'id': 'aged', 'from': 'a', 'to': 'b', 'like': 'old', 'length': '50 m'},
                       {'id': 'measured', 'from': 'a', 'to': 'b', 'like': 'old', 'resistance': 0.05}],
             'terminals': [{'id': 'grid', 'type': 'source', 'node': 'a'},
                           {'id': 'usual', 'type': 'load', 'node': 'b', 'activePower': '8 kW'},
                           {'id': 'metered', 'type': 'load', 'node': 'b', 'activePower': '8 kW', 'reactivePower': '1 kvar'}]}
            """;

    @Test
    void anElementOutranksTheCatalogWhichOutranksTheDefaults() throws IOException {
        Case given = read(CABLE + "," + GRID);
        assertThat(fields(given, "new").get("resistancePerLength")).isEqualTo("0.2 ohm/km");
        assertThat(fields(given, "new").get("length")).isEqualTo("100 m");
        assertThat(fields(given, "aged").get("resistancePerLength")).isEqualTo("0.3 ohm/km");
        assertThat(fields(given, "aged").get("reactancePerLength")).isEqualTo("0.08 ohm/km");
        assertThat(fields(given, "aged").get("length")).isEqualTo("50 m");
    }

    @Test
    void aValueGivenInAnotherWayDisplacesTheInheritedOne() throws IOException {
        Case given = read(CABLE + "," + GRID);
        assertThat(fields(given, "measured").get("resistancePerLength")).isNull();
        Result result = solved(given);
        assertThat(result.value("usual", "reactivePower")).isCloseTo(6000, within(1e-3));
        assertThat(result.value("metered", "reactivePower")).isCloseTo(1000, within(1e-3));
        Case changed = read(CABLE + "," + GRID + ", 'set': {'usual': {'reactivePower': 0}}");
        assertThat(solved(changed).value("usual", "reactivePower")).isZero();
    }

    @Test
    void anIncludedFileLendsItsCatalogAndTakesNoDefaults() throws IOException {
        save(
                "cables.json",
                "{'format': 'mes/1', " + CABLE
                        + ", 'power': {'terminals': [{'id': 'far', 'type': 'load', 'node': 'b'}]}}");
        Case given = read("'include': [{'file': 'cables.json'}], " + GRID);
        assertThat(fields(given, "new").get("resistancePerLength")).isEqualTo("0.2 ohm/km");
        assertThat(fields(given, "far").get("powerFactor")).isNull();
    }

    @Test
    void aUnitsPortsAreCompletedToo() throws IOException {
        Case given = read("'defaults': {'heat-pump': {'cop': 3, 'ports': {'power': {'powerFactor': 0.9}}}},"
                + "'couplings': [{'id': 'pump', 'type': 'heat-pump', 'ports': {'power': 'b', 'heat': 'h'}}]");
        assertThat(fields(given, "pump").toString()).contains("cop=3.0", "power={node=b, powerFactor=0.9}");
    }

    @Test
    void mistakesAreNamedOnce() {
        assertThat(refusal(CABLE.replace("'old':", "'older':") + "," + GRID))
                .singleElement()
                .satisfies(problem -> {
                    assertThat(problem.elements()).containsExactly("aged", "measured");
                    assertThat(problem.message()).contains("has no \"old\"", "older");
                });
        assertThat(refusal(CABLE + "," + GRID.replace("'load': {", "'loads': {"))
                        .get(0)
                        .message())
                .contains("\"loads\" is no power type");
        assertThat(refusal(CABLE.replace("nayy 4X150", "old") + "," + GRID)
                        .get(0)
                        .message())
                .contains("is like itself");
    }
}
