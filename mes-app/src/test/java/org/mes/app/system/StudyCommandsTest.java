package org.mes.app.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mes.app.Main;
import org.mes.solver.testing.Solutions;

class StudyCommandsTest {
    private static final String TOWN = Cases.PLAIN_TOWN.toString();
    private static final String DEMANDS = "time;gas-homes.energyFlow [MW]\n00:00;2,5\n=A1;400\n01:00;8\n";

    @TempDir
    Path folder;

    private record Run(int code, String out, String err) {
        JsonNode json() throws IOException {
            return new ObjectMapper().readTree(out);
        }
    }

    private static Run mes(String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.run(new PrintWriter(out), new PrintWriter(err), args);
        return new Run(code, out.toString(), err.toString());
    }

    private String save(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private String overloadedTown() throws IOException {
        return save("town.json", Files.readString(Path.of(TOWN)).replace("25 MW", "400 MW"));
    }

    @Test
    void aFailedStepIsARowAndTheRestGoOnEvenIfTheBaseCaseFails() throws IOException {
        Run run = mes("series", overloadedTown(), save("p.csv", DEMANDS), "--watch", "gas-homes.energyFlow");
        assertThat(run.code()).isZero();
        assertThat(run.out().lines())
                .containsExactly(
                        "time,status,gas-homes.energyFlow",
                        "00:00,converged,2500000.0",
                        "'=A1,infeasible,",
                        "01:00,converged,8000000.0");
        assertThat(run.err()).contains("=A1: infeasible: Only", "2 converged, 1 infeasible", "Energy in MWh");
    }

    @Test
    void aFileIsWrittenButNeitherAnInputNorAnOldOneIsReplaced() throws IOException {
        String profile = save("p.csv", DEMANDS);
        Path rows = folder.resolve("new/rows.csv");
        assertThat(mes("series", TOWN, profile, "--reasons", "--out", rows.toString())
                        .out())
                .isEmpty();
        assertThat(mes("series", TOWN, profile, "--out", rows.toString()).err()).contains("--force");
        assertThat(mes("series", TOWN, profile, "--out", profile, "--force").err())
                .contains("it is an input");
        assertThat(Files.readAllLines(rows).get(2)).contains("infeasible", "of the demand");
        assertThat(Path.of(profile)).hasContent(DEMANDS);
    }

    @Test
    void mistakesAreFoundBeforeAnythingIsWritten() throws IOException {
        Path rows = folder.resolve("rows.csv");
        Run run = mes("series", TOWN, save("p.csv", DEMANDS + "02:00;\n"), "--out", rows.toString());
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("row 5, column 2 \"gas-homes.energyFlow\"", "empty");
        assertThat(rows).doesNotExist();
    }

    @Test
    void aSeriesStopsAndSaysSoWhenItsOutputIsClosed() throws IOException {
        PrintWriter closed = new PrintWriter(new StringWriter());
        closed.close();
        StringWriter err = new StringWriter();
        assertThat(Main.run(closed, new PrintWriter(err), "series", TOWN, save("p.csv", DEMANDS)))
                .isOne();
        assertThat(err.toString()).contains("incomplete").doesNotContain("Energy in");
    }

    @Test
    void outagesComeFromListsAndKinds() throws IOException {
        JsonNode listed = mes(
                        "outages", TOWN, "--json", "--list", save("ids.txt", "# N-1\r\nwind-farm\r\n\r\nboiler\r\n"))
                .json()
                .get("outages");
        assertThat(listed).extracting(outage -> outage.get("element").asText()).containsExactly("boiler", "wind-farm");
        assertThat(listed.at("/0/cutOff/heat").asDouble()).isEqualTo(3e6);
        assertThat(listed.at("/0/knockOn/0/element").asText()).isEqualTo("electrolyser");
        assertThat(mes("outages", TOWN, "--kind", "units").out())
                .contains("Outages: 2", "heat 3 MW", "boiler balanced the heat network");
        assertThat(mes("outages", TOWN, "--only", "kettle").err()).contains("no element \"kettle\"");
    }

    @Test
    void outagesAndSensitivitiesNeedASolvedCase() throws IOException {
        Run outages = mes("outages", overloadedTown(), "--json");
        assertThat(outages.code()).isEqualTo(4);
        assertThat(outages.json().get("outages")).isEmpty();
        assertThat(mes("sensitivity", overloadedTown(), "--of", "gas-centre.pressure")
                        .err())
                .contains("the case is infeasible", "of the demand");
    }

    @Test
    void aLimitViolatedBeforeCountsOnlyAgainstTheOutagesThatWorsenIt() throws IOException {
        String node = "\"id\": \"bus-centre\",";
        String limited = node + "\"limits\": {\"voltage\": {\"min\": \"1.015 pu\"}},";
        String town = save("town.json", Files.readString(Path.of(TOWN)).replace(node, limited));
        String table = mes("outages", town, "--only", "gate-works", "wind-farm").out();
        assertThat(table).contains("1 violate limits", "before any outage: 1");
        assertThat(table.lines().filter(line -> line.contains("bus-centre.voltage")))
                .singleElement()
                .asString()
                .contains("wind-farm");
    }

    @Test
    void aRefusalHasTheShapeOfTheCommandsAnswer() throws IOException {
        JsonNode outages = mes("outages", TOWN, "--json", "--only", "kettle").json();
        assertThat(outages.get("format").asText()).isEqualTo("mes-outages/1");
        assertThat(outages.get("status").asText()).isEqualTo("invalid");
        assertThat(outages.get("outages")).isEmpty();
        assertThat(mes("sensitivity", TOWN, "--json").json().get("by")).isEmpty();
        assertThat(mes("check", "absent.json", "--json").json().get("blocks")).isEmpty();
    }

    @Test
    void aWatchedColumnThatStaysEmptyIsNamed() throws IOException {
        Run run = mes("series", TOWN, save("p.csv", DEMANDS), "--watch", "gas-works.fraction.sng", "grid.activePower");
        assertThat(run.err()).contains("No step has a value for gas-works.fraction.sng. ");
    }

    @Test
    void aSensitivityIsGivenOnlyByWhatIsFixed() throws IOException {
        JsonNode answer = mes(
                        "sensitivity",
                        TOWN,
                        "--json",
                        "--of",
                        "electrolyser.heat.heat",
                        "--by",
                        "electrolyser.efficiency")
                .json();
        Solutions.assertClose(
                "by efficiency", answer.get("by").get("electrolyser.efficiency").asDouble(), 0.2 * 2e6);
        assertThat(mes("sensitivity", TOWN, "--of", "gas-centre.pressure", "--by", "gas-homes.massFlow")
                        .err())
                .contains("For gas-homes use: energyFlow");
    }
}
