package org.mes.app.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Problem;

class GeoJsonTest extends CaseFolder {
    private static final String PIPES =
            "{'file': 'pipes.geojson', 'section': 'gas', 'type': 'pipe', 'coordinates': 'm'%s}";

    private static String feature(String id, String type, String coordinates) {
        return "{'type': 'Feature', 'properties': {'id': '%s'}, 'geometry': {'coordinates': %s, 'type': '%s'}}"
                .formatted(id, coordinates, type);
    }

    private static String line(String id, String coordinates) {
        return feature(id, "LineString", coordinates);
    }

    private void layer(String name, String... features) throws IOException {
        save(name + ".geojson", "{'type': 'FeatureCollection', 'features': [\n" + String.join(",\n", features) + "]}");
    }

    /** A degree of latitude at 45° and of longitude at the equator, as tabulated for WGS 84. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [[7, 44.5], [7, 45.5]] | degrees | 111132
            [[0, 0], [1, 0, 30]] | degrees | 111319.5
            [[0, 8399737.89], [2000, 8399737.89]] | web-mercator | 1002.5
            [[500000, 5000000], [500300, 5000400]] | m | 500
            [[0, 0], [3000, 4000]] | ft | 1524
            """)
    void aLineGivesItsLength(String route, String system, double metres) throws IOException {
        layer("pipes", line("a", route));
        Case given = read("'include': [" + PIPES.formatted("").replace("'m'", "'" + system + "'") + "]");
        assertThat((Double) fields(given, "a").get("length")).isCloseTo(metres, within(0.5));
    }

    @Test
    void endsMeetWithinTheToleranceAndPointsBecomeTerminals() throws IOException {
        layer(
                "pipes",
                line("a", "[[0, 0], [60, 0], [60, 40]]"),
                feature("b", "MultiLineString", "[[[60, 90], [60.05, 40]], [[60, 90], [60, 140]]]"));
        layer("homes", feature("home", "Point", "[60, 140.05]"));
        Case given = read(
                "'include': [" + PIPES.formatted(", 'fields': {'diameter': '50 mm', 'roughness': '0.1 mm'}") + """
                , {'file': 'homes.geojson', 'section': 'gas', 'type': 'load', 'coordinates': 'm', 'fields': {'massFlow': 0.01}}],
                'gas': {'nodes': [{'id': 'station', 'position': [0, 0], 'pressure': '1 barg'}],
                        'terminals': [{'id': 'in', 'type': 'source', 'node': 'station'}]}
                """);
        assertThat(given.problems()).isEmpty();
        assertThat(given.section("gas").orElseThrow().nodes())
                .extracting(Element::id)
                .containsExactly("station", "a-end", "b-end");
        assertThat((List<?>) fields(given, "b").get("route")).hasSize(3);
        assertThat(solved(given).value("a", "massFlow")).isCloseTo(0.01, within(1e-9));
    }

    @Test
    void nearMissesAndLooseEndsAreReported() throws IOException {
        layer(
                "pipes",
                line("a", "[[0, 0], [100, 0]]"),
                line("b", "[[100.4, 0], [200, 0]]"),
                line("tee", "[[50, 0], [50, 30]]"),
                line("speck", "[[0, 0], [0, 0.01]]"));
        List<Problem> problems =
                read("'include': [" + PIPES.formatted("") + "]").problems();
        assertThat(problems)
                .extracting(Problem::code, Problem::elements)
                .containsExactly(
                        tuple("line-left-out", List.of("speck")),
                        tuple("near-miss", List.of("a-end", "b")),
                        tuple("near-miss", List.of("tee-start", "a")),
                        tuple("loose-end", List.of("a-start", "b-end", "tee-end")));
        assertThat(problems.get(1).message()).contains("0.4 m from", "raise that");
        assertThat(problems.get(2).message()).contains("split that line");
        assertThat(fields(read("'include': [" + PIPES.formatted(", 'tolerance': '0.5 m'") + "]"), "b")
                        .get("from"))
                .isEqualTo("a-end");
    }

    @Test
    void aWrongShapeIsNamed() throws IOException {
        layer("pipes", line("a", "[[0, 0], [100, 0]]"), feature("b", "Point", "[1, 2]"));
        assertThat(refusal("'include': [" + PIPES.formatted("") + "]").toString())
                .contains("pipes.geojson:3: Feature 2 \"b\"", "LineString");
    }
}
