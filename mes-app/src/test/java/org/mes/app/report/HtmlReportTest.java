package org.mes.app.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mes.app.report.Commands.FEEDER;
import static org.mes.app.report.Commands.data;
import static org.mes.app.report.Commands.mes;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What can be seen without a browser. */
class HtmlReportTest {
    @TempDir
    Path folder;

    private Path feeder;
    private Path page;

    @BeforeEach
    void writeTheCase() throws IOException {
        feeder = Files.writeString(folder.resolve("case.json"), FEEDER);
        page = folder.resolve("report.html");
    }

    @Test
    void holdsTheValuesTheLibrariesAndTheirLicences() throws IOException {
        assertThat(mes("solve", feeder, "--report", page).exitCode()).isZero();
        String text = Files.readString(page);
        assertThat(text.contains("<script src")).isFalse();
        assertThat(text.lines().filter(line -> line.matches("Copyright.*Mike Bostock")))
                .hasSize(2);
        assertThat(data(page).at("/balances/0/losses").asDouble()).isCloseTo(1e5, within(0.1));
        assertThat(data(page).at("/tables/0/columns"))
                .filteredOn(column -> column.get("name").asText().equals("voltage"))
                .singleElement()
                .satisfies(column -> {
                    assertThat(column.at("/unit/symbol").asText()).isEqualTo("kV");
                    assertThat(column.at("/values/1").asDouble()).isCloseTo(9e3, within(1e-3));
                });
    }

    @Test
    void replacesAFileOnlyByForceAndNeverAnInput() throws IOException {
        Files.writeString(page, "mine");
        assertThat(mes("solve", feeder, "--report", page).exitCode()).isEqualTo(2);
        assertThat(mes("outages", feeder, "--report", page).exitCode()).isEqualTo(2);
        assertThat(page).hasContent("mine");
        assertThat(mes("check", feeder, "--report", page, "--force").exitCode()).isZero();
        assertThat(data(page).get("verdict").asText()).isEqualTo("sound");
        assertThat(mes("solve", feeder, "--report", feeder, "--force").exitCode())
                .isEqualTo(2);
        assertThat(feeder).hasContent(FEEDER);
    }

    @Test
    void aSeriesRefusesItsPageBeforeItRuns() throws IOException {
        Path profile = profile(3, 1);
        Path rows = folder.resolve("rows.csv");
        assertThat(mes("series", feeder, profile, "--report", profile, "--force")
                        .out())
                .isEmpty();
        assertThat(mes("series", feeder, profile, "--report", rows, "--out", rows)
                        .exitCode())
                .isEqualTo(2);
        assertThat(rows).doesNotExist();
    }

    @Test
    void aLongSeriesIsThinnedButKeepsItsPeak() throws IOException {
        mes("series", feeder, profile(9000, 4321), "--watch", "b.voltage", "--report", page);
        JsonNode series = data(page).get("series");
        assertThat(series.get("stepsPerPoint").asInt()).isEqualTo(24);
        assertThat(series.get("times")).hasSize(375);
        // A load of 1.6 MW leaves 8 kV.
        assertThat(series.at("/watched/0/low/" + 4321 / 24).asDouble()).isCloseTo(8e3, within(0.01));
        assertThat(series.at("/watched/0/high/" + 4321 / 24).asDouble()).isCloseTo(9e3, within(0.01));
        assertThat(series.at("/watched/0/mean/" + 4321 / 24).asDouble()).isCloseTo(9e3 - 1e3 / 24, within(0.01));
    }

    @Test
    void outagesOfACaseWithoutASolutionGetThePageThatSaysWhy() throws IOException {
        Files.writeString(feeder, FEEDER.replace(", \"reactivePower\": 0", ""));
        assertThat(mes("outages", feeder, "--report", page).exitCode()).isEqualTo(3);
        assertThat(data(page).get("elements")).hasSize(5);
        assertThat(data(page).at("/problems/0/cures")).isNotEmpty();
    }

    @Test
    void namesFilesWithoutTheirFolders() throws IOException {
        Files.createDirectory(folder.resolve("parts"));
        Files.writeString(folder.resolve("parts/grid.json"), FEEDER.replace("\"resistance\"", "\"resistanse\""));
        Files.writeString(feeder, "{\"format\": \"mes/1\", \"include\": [{\"file\": \"parts/grid.json\"}]}");
        assertThat(mes("solve", feeder, "--report", page).err()).contains(folder.toString());
        assertThat(data(page).toString())
                .contains("grid.json")
                .doesNotContain(folder.getFileName().toString());
    }

    @Test
    void monthsBeginWhereTheDatesSayAndDurationsAddUp() throws IOException {
        DateTimeFormatter german = DateTimeFormatter.ofPattern("dd.MM.yyyy HH:mm");
        Path year = Files.writeString(
                folder.resolve("year.csv"),
                IntStream.range(0, 5000)
                        .mapToObj(hour -> german.format(
                                        LocalDateTime.of(2028, 1, 20, 0, 0).plusHours(hour))
                                + (hour % 5 == 0 ? ";1600\n" : ";900\n"))
                        .collect(Collectors.joining("", "time;town.activePower [kW]\n", "")));
        mes("series", feeder, year, "--watch", "b.voltage", "--report", page);
        JsonNode series = data(page).get("series");
        assertThat(series.at("/months/0/month").asInt()).isEqualTo(2);
        assertThat(series.at("/months/0/start").asDouble()).isEqualTo(12 * 24);
        assertThat(series.at("/months/1/start").asDouble()).isEqualTo((12 + 29) * 24);

        JsonNode curve = series.at("/watched/0");
        double[] hours = new double[2];
        for (int i = 0; i < curve.get("levels").size(); i++) {
            hours[curve.get("levels").get(i).asDouble() > 8500 ? 0 : 1] +=
                    curve.get("levelHours").get(i).asDouble();
        }
        assertThat(hours[0] + hours[1]).isEqualTo(5000);
        assertThat(hours[1]).isCloseTo(1000, within(5000 / 250.0));
    }

    private Path profile(int steps, int peak) throws IOException {
        return Files.writeString(
                folder.resolve("profile.csv"),
                IntStream.range(0, steps)
                        .mapToObj(step -> step + "," + (step == peak ? 1600 : 900) + "\n")
                        .collect(Collectors.joining("", "hour,town.activePower [kW]\n", "")));
    }
}
