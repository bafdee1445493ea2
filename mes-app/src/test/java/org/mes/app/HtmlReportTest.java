package org.mes.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HtmlReportTest {
    // With V = 10 kV and R = 10 ohm, a load of 0.9 MW leaves 9 kV and loses 0.1 MW.
    private static final String FEEDER = """
            {"format": "mes/1", "name": "</script><b>North</b>", "power": {
              "nodes": [{"id": "a", "nominalVoltage": "10 kV", "voltage": "10 kV", "angle": 0, "position": [3, 4]},
                        {"id": "b", "nominalVoltage": "10 kV"}],
              "links": [{"id": "ab", "type": "line", "from": "a", "to": "b", "resistance": 10, "reactance": 0}],
              "terminals": [{"id": "grid", "type": "source", "node": "a"},
                {"id": "town", "type": "load", "node": "b", "activePower": "0.9 MW", "reactivePower": 0}]}}
            """;

    @TempDir
    Path folder;

    private int mes(String command, String text, String report, String... more) throws IOException {
        Path file = Files.writeString(folder.resolve("case.json"), text);
        Stream<String> args = Stream.of(
                command, file.toString(), "--report", folder.resolve(report).toString());
        PrintWriter ignored = new PrintWriter(Writer.nullWriter());
        return Main.run(ignored, ignored, Stream.concat(args, Stream.of(more)).toArray(String[]::new));
    }

    private String page() throws IOException {
        return Files.readString(folder.resolve("report.html"));
    }

    private JsonNode data() throws IOException {
        return new ObjectMapper()
                .readTree(page().split("application/json\">", 2)[1].split("</script>", 2)[0]);
    }

    @Test
    void holdsTheValuesAndEverythingThatDrawsThem() throws IOException {
        assertThat(mes("solve", FEEDER, "report.html")).isZero();
        assertThat(page()).contains("d3js.org v7.9.0").doesNotContain("<script src", "<link");
        assertThat(data().at("/balances/0/losses").asDouble()).isCloseTo(1e5, within(0.1));
        assertThat(data().at("/elements/0/position/1").asDouble()).isEqualTo(4);
        assertThat(data().at("/tables/0/columns"))
                .filteredOn(column -> column.get("name").asText().equals("voltage"))
                .singleElement()
                .satisfies(column -> {
                    assertThat(column.get("unit").asText()).isEqualTo("kV");
                    assertThat(column.at("/values/1").asDouble()).isCloseTo(9, within(1e-6));
                });
    }

    @Test
    void textStaysText() throws IOException {
        mes("solve", FEEDER, "report.html");
        assertThat(page()).doesNotContain("<b>North");
        assertThat(data().get("title").asText()).isEqualTo("</script><b>North</b>");
    }

    @Test
    void anIllPosedCaseKeepsItsGraph() throws IOException {
        assertThat(mes("check", FEEDER.replace(", \"reactivePower\": 0", ""), "report.html"))
                .isEqualTo(3);
        assertThat(data().get("elements")).hasSize(5);
        assertThat(data().at("/problems/0/elements")).isNotEmpty();
    }

    @Test
    void replacesAFileOnlyByForceAndNeverTheCase() throws IOException {
        Files.writeString(folder.resolve("report.html"), "mine");
        assertThat(mes("solve", FEEDER, "report.html")).isEqualTo(2);
        assertThat(page()).isEqualTo("mine");
        assertThat(mes("check", FEEDER, "report.html", "--force")).isZero();
        assertThat(data().get("verdict").asText()).isEqualTo("sound");
        assertThat(mes("solve", FEEDER, "case.json", "--force")).isEqualTo(2);
        assertThat(folder.resolve("case.json")).hasContent(FEEDER);
    }
}
