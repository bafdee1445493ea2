package org.mes.app.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mes.app.report.Commands.FEEDER;
import static org.mes.app.report.Commands.mes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputOptionsTest {
    @TempDir
    Path folder;

    private Path feeder;
    private Path profile;

    @BeforeEach
    void writeTheCase() throws IOException {
        feeder = Files.writeString(
                folder.resolve("case.json"),
                FEEDER.replace("\"id\": \"ab\",", "\"id\": \"ab\", \"label\": \"Mill Lane\","));
        profile = Files.writeString(folder.resolve("day.csv"), "hour,town.activePower [kW]\n0,900\n1,1600\n");
    }

    @Test
    void aPatternAddsWhatNoEarlierNameHas() {
        assertThat(mes("series", feeder, profile, "--watch", "B.voltage", "?.VOLTAGE", "gr*.act*r")
                        .out())
                .startsWith("time,status,B.voltage,a.voltage,grid.activePower\n");
        Commands.Outcome none = mes("series", feeder, profile, "--watch", "*.pressure");
        assertThat(none.exitCode()).isEqualTo(2);
        assertThat(none.err()).contains("*.pressure", "matches no");
    }

    @Test
    void unitsAndSemicolonsComeOnRequest() {
        assertThat(mes("series", feeder, profile, "--units", "si", "--watch", "b.voltage")
                        .out())
                .startsWith("time,status,b.voltage [V]\n");
        assertThat(mes(
                                "series",
                                feeder,
                                profile,
                                "--units",
                                "engineering",
                                "--semicolons",
                                "--watch",
                                "town.activePower")
                        .out())
                .isEqualTo("\ufefftime;status;town.activePower [MW]\n0;converged;0,9\n1;converged;1,6\n");
    }

    @Test
    void aSeriesGoesIntoAWorkbook() throws IOException {
        Path file = folder.resolve("rows.xlsx");
        mes("series", feeder, profile, "--out", file, "--watch", "b.voltage");
        assertThat(sheet(file, "series").get(2).getCell(2).asNumber().doubleValue())
                .isCloseTo(8e3, within(1e-3));
    }

    @Test
    void outagesAreRowsWithTheirLabels() throws IOException {
        Path file = folder.resolve("outages.csv");
        String printed =
                mes("outages", feeder, "--csv", "--out", file, "--only", "ab").out();
        assertThat(file).hasContent(printed);
        assertThat(printed)
                .startsWith("element,rank,status,finalStatus,power.cutOff [MW],consumersCutOff,consumers,")
                .contains("\nab,1,converged,converged,0.9,1,town,0,")
                .endsWith(",Mill Lane\n");
        assertThat(mes("outages", feeder).out()).containsPattern("ab +Mill Lane +converged");
    }

    @Test
    void theEndingOfOutChoosesTheFormat() throws IOException {
        Path workbook = folder.resolve("results.XLSX");
        assertThat(mes("solve", feeder, "--out", workbook, "--out", folder.resolve("tables"))
                        .out())
                .containsPattern("ab +Mill Lane +a +b");
        assertThat(sheet(workbook, "power-line").get(1).getCellText(0)).isEqualTo("ab");
        assertThat(folder.resolve("tables/power-line.csv")).content().endsWith(",Mill Lane\n");
        assertThat(mes("solve", feeder, "--out", workbook).err()).contains("--force");
    }

    @Test
    void geoJsonNeedsPositionsAndAsksForTheirSystem() throws IOException {
        Path map = folder.resolve("results.geojson");
        assertThat(mes("solve", feeder, "--out", map).err()).contains("no positions");
        assertThat(map).doesNotExist();
        Files.writeString(feeder, FEEDER.replace("\"id\": \"a\",", "\"id\": \"a\", \"position\": [412000, 5655000],"));
        assertThat(mes("solve", feeder, "--out", map).err()).contains("--crs");
        assertThat(mes("solve", feeder, "--out", map, "--force", "--crs", "UTM").err())
                .contains("EPSG code")
                .doesNotContain("Exception");
        assertThat(mes("solve", feeder, "--out", map, "--force", "--crs", "EPSG:25832")
                        .err())
                .isEmpty();
        assertThat(map).content().contains("urn:ogc:def:crs:EPSG::25832", "\"geometry\":null");
    }

    private static List<Row> sheet(Path file, String name) throws IOException {
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
            return workbook.findSheet(name).orElseThrow().read();
        }
    }
}
