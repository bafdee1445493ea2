package org.mes.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CommandLineTest {
    // With V = 10 kV and R = 10 ohm, a load of 0.9 MW leaves 9 kV and loses 0.1 MW; 2.5 MW is the most there is.
    private static final String FEEDER = """
            {"format": "mes/1", "power": {
              "nodes": [{"id": "a", "nominalVoltage": "10 kV", "voltage": "10 kV", "angle": 0},
                        {"id": "b", "nominalVoltage": "10 kV"}],
              "links": [{"id": "ab", "type": "line", "from": "a", "to": "b", "resistance": 10, "reactance": 0}],
              "terminals": [{"id": "grid", "type": "source", "node": "a"},
                {"id": "town", "type": "load", "node": "b", "activePower": "0.9 MW", "reactivePower": 0}]}}
            """;

    @TempDir
    Path folder;

    private record Run(int code, String out, String err) {
        JsonNode json() throws IOException {
            return new ObjectMapper()
                    .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(out);
        }
    }

    private static Run mes(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Run(code, out.toString(), err.toString());
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("case.json"), text);
    }

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../examples"))) {
            return files.filter(file -> file.toString().endsWith(".json"))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void jsonIsInSiWithPerUnitAndHistoryOnRequest() throws IOException {
        Run run = mes("solve", file(FEEDER), "--json", "--per-unit", "--history", "--repeat", 3);
        assertThat(run.code()).isZero();
        JsonNode json = run.json();
        assertThat(json.at("/elements/b/voltage").asDouble()).isCloseTo(9000, within(1e-3));
        assertThat(json.at("/perUnit/b/voltage").asDouble()).isCloseTo(0.9, within(1e-7));
        assertThat(json.at("/balances/power/losses").asDouble()).isCloseTo(1e5, within(0.1));
        assertThat(json.at("/history")).isNotEmpty();
    }

    @Test
    void tablesAreInEngineeringUnitsAndMarkWhatWasFixed() throws IOException {
        assertThat(mes("solve", file(FEEDER)).out()).contains("converged", "kV", "10.000*", "9.000 ", "Energy balance");
    }

    @Test
    void anElementOutOfServiceIsListedWithItsNodes() throws IOException {
        Run run = mes("solve", file(FEEDER.replace("\"town\",", "\"town\", \"inService\": false,")));
        assertThat(run.code()).isZero();
        assertThat(run.out()).containsPattern("town +b +0\\.0");
    }

    @Test
    void aLargeTableIsSummarisedUnlessAllIsAskedFor() throws IOException {
        String houses = IntStream.range(0, 200)
                .mapToObj(i ->
                        "{\"id\": \"house-%d\", \"type\": \"load\", \"node\": \"a\", \"activePower\": %d, \"reactivePower\": 0},"
                                .formatted(i, i))
                .collect(Collectors.joining());
        Path large = file(FEEDER.replace("\"terminals\": [", "\"terminals\": [" + houses));
        assertThat(mes("solve", large).out()).contains("201 rows").doesNotContain("house-77");
        assertThat(mes("solve", large, "--all").out()).contains("house-77");
    }

    @Test
    void theExitCodeTellsTheOutcome() throws IOException {
        Run misspelt = mes("solve", file(FEEDER.replace("resistance", "resistence")));
        assertThat(misspelt.code()).isEqualTo(2);
        assertThat(misspelt.err()).contains("case.json:4", "resistence", "resistance");
        assertThat(mes("solve", file(FEEDER.replace("\"activePower\": \"0.9 MW\",", "")))
                        .code())
                .isEqualTo(3);
        assertThat(mes("solve", file(FEEDER.replace("0.9 MW", "5 MW"))).code()).isEqualTo(4);
    }

    @Test
    void jsonIsPrintedEvenWhereNothingCanBeSolved() throws IOException {
        Path sound = file(FEEDER);
        for (Run run : List.of(
                mes("solve", folder.resolve("absent.json"), "--json"),
                mes("solve", "--json"),
                mes("solve", sound, "--json", "--repeat", 0),
                mes("solve", sound, "--json", "--plugins", folder))) {
            assertThat(run.code()).isEqualTo(2);
            assertThat(run.json().path("status").asText()).isEqualTo("invalid");
            assertThat(run.json().path("problems")).isNotEmpty();
        }
    }

    @Test
    void filesAreReplacedOnlyWhenForced() throws IOException {
        Path input = file(FEEDER);
        Path kept = Files.writeString(folder.resolve("power-load.csv"), "mine");
        assertThat(mes("solve", input, "--out", folder).code()).isEqualTo(2);
        assertThat(mes("convert", input, "-o", kept).code()).isEqualTo(2);
        assertThat(mes("convert", input, "-o", input, "--force").code()).isEqualTo(2);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("case.json", "power-load.csv");
        assertThat(kept).hasContent("mine");
        assertThat(mes("solve", input, "--out", folder, "--force").code()).isZero();
        assertThat(kept).content().startsWith("id,node,").contains("activePower [MW]", "town,b,0.9");
    }

    @Test
    void anInvalidCaseIsNotConverted() throws IOException {
        Path input = file("""
                {"format": "mes/1", "gas": {"nodes": [{"id": "a"}],
                 "links": [{"id": "shut-off", "type": "valve", "from": "a", "to": "nowhere"}]}}""");
        Run run = mes("convert", input, "-o", folder.resolve("converted.json"));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("case.json:2", "shut-off", "nowhere");
        assertThat(folder.toFile().list()).containsExactly("case.json");
    }

    @Test
    void idsStayTextInSpreadsheetsAndTerminals() throws IOException {
        assertThat(mes("solve", file(FEEDER.replace("town", "=SUM(1,2)")), "--out", folder)
                        .code())
                .isZero();
        assertThat(folder.resolve("power-load.csv")).content().contains("\"'=SUM(1,2)\",b");
        Run run = mes("solve", file(FEEDER.replace("town", "\\u001b[2J")));
        assertThat(run.out() + run.err()).contains("[2J").doesNotContain("\033");
    }

    @ParameterizedTest
    @MethodSource("examples")
    void convertThenSolveGivesTheSameResults(Path example) throws IOException {
        Path converted = folder.resolve("converted.json");
        assertThat(mes("convert", example, "-o", converted).code()).isZero();
        Run direct = mes("solve", example, "--json");
        assertThat(direct.code()).isZero();
        assertThat(mes("solve", converted, "--json").json().path("elements"))
                .isNotEmpty()
                .isEqualTo(direct.json().path("elements"));
    }

    @Test
    void checkShowsTheBlocks() {
        Run run = mes("check", "../examples/generator-boiler-chp.json");
        assertThat(run.code()).isZero();
        assertThat(run.out()).contains("sound", "Jacobian blocks", "gas", "power", "heat");
    }

    @Test
    void describeShowsEveryTypeOfAName() {
        assertThat(mes("describe").out()).contains("gas.compressor", "couplings.chp");
        assertThat(mes("describe", "pipe").out()).contains("gas.pipe", "heat.pipe", "diameter");
        assertThat(mes("describe", "pype").code()).isEqualTo(2);
    }
}
