package org.mes.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mes.api.model.Change;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Quantity;
import org.mes.api.model.Scenario;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Field;

class ProfileTest {
    @TempDir
    Path folder;

    private static Quantity quantity(String name) {
        return switch (name) {
            case "Mühle.heat", "b.heat" ->
                new Quantity(name.replace(".heat", ""), Field.quantity("heat", Dimension.POWER, ""));
            case "b.inService" -> new Quantity("b", Field.of(Field.Kind.FLAG, "inService", ""));
            default -> throw new IllegalArgumentException("it is unknown.");
        };
    }

    private Profile read(String text, Map<String, String> options) throws IOException {
        return Profile.read(Files.writeString(folder.resolve("p.csv"), text), ProfileTest::quantity, options);
    }

    private static List<Object> values(Profile profile) {
        try (Stream<Scenario> steps = profile.steps()) {
            return steps.flatMap(step -> step.changes().stream())
                    .map(Change::value)
                    .toList();
        }
    }

    private Profile timed(String heading, String times, Map<String, String> options) throws IOException {
        return read(heading + ";b.heat\n" + times.replaceAll(" *> *", ";1\n") + ";1\n", options);
    }

    private static List<Double> minutes(Profile profile) {
        try (Stream<Scenario> steps = profile.steps()) {
            return steps.map(step -> Math.rint(step.hours() * 6000) / 100).toList();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,b.heat [kW]\n0,1250.5\n1,-2.125\n",
                "Export;v1.final\r\n\r\nZeit;b.heat [kW];\r\n0;1.250,5;\r\n;;\r\n1;-2,125\r\nSumme;1248,375\r\n",
                "sep=,\ntime,b.heat (kW)\n0,\"1,250.5\"\n1,−2.125\nSource: a meter\n",
                "time,b.heat [kW]\r0,\"1250,5\"\r1,\"-2,125\"",
                "time\tb.heat\n\t[kW]\n0\t1\u00a0250,5\n1\t-2,125\n",
                ";;\n;time;b.heat\n;0;1250.5 kW\n;1;-2.125E3\n",
                "b.heat [kW],time\n-,\n1250.5,0\n-2.125,1\n",
                ",b.heat [kW]\n0, \"1'250.5\" \n# checked\n1,-2.125\n"
            })
    void readsWhatSpreadsheetsSave(String text) throws IOException {
        assertThat(values(read(text, Map.of()))).containsExactly(1_250_500.0, -2125.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
    void readsAnyUsualEncoding(String encoding) throws IOException {
        String text = "time;Mühle.heat;b.inService\n" + "früh;7;WAHR\n".repeat(3000);
        Path file = Files.writeString(folder.resolve("p.csv"), text, Charset.forName(encoding));
        assertThat(values(Profile.read(file, ProfileTest::quantity, Map.of())))
                .hasSize(6000)
                .containsOnly(7.0, true);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "t;b.heat>0;1.250>1;980 | row 2, column 2 \"b.heat\": \"1.250\" is ambiguous",
                "t;b.heat>0;0.5>1;1,250 | row 3, column 2 \"b.heat\": \"1,250\" is ambiguous",
                "t;b.heat;Mühle.heat>0;;1 | row 2, column 2 \"b.heat\": the cell is empty",
                "t;b.heat>0;1>1 | row 3, column 2 \"b.heat\": the cell is empty",
                "t;b.heat>0;1>1;2>;3 | row 4, column 1: the time is empty",
                "t;b.haet;b.heat>0;cold;1 | row 1, column 2 \"b.haet\": it is unknown",
                "t;b.heat;c.heat>0;1;1 | row 1, column 3 \"c.heat\": it is unknown",
                "t;b.heat;b.heat>0;1;1 | it is there twice",
                "t,b.heat>0,1,5 | row 2, column 3: the cell has no heading",
                "t;b.heat [bar]>0;1 | \"bar\" is not a unit of power",
                "t;b.heat [kW]>0;1 MW | Keep one unit",
                "t;b.heat>0;#N/A | is not a number",
                "t;b.heat>0;1e999 | is not a number",
                "t;b.heat>0;1.2.3 | is not a number",
                "t;b.inService>0;2 | neither true nor false",
                "t;b.heat>0;\"1>1;2 | quote",
                "b.heat;Mühle.heat>1;1 | The first column must hold the times",
                "t;b.heat | no rows",
                "1;2>3;4 | No row of headings"
            })
    void namesEachMistake(String rows, String message) {
        assertThatThrownBy(() -> read(rows.replace('>', '\n'), Map.of()))
                .isInstanceOf(InvalidCaseException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anOptionDecidesAnAmbiguousNumber() throws IOException {
        assertThat(values(read("t;b.heat\n0;1.250\n", Map.of("decimal", "comma"))))
                .containsExactly(1250.0);
        assertThat(values(read("t;b.heat\n0;1.250\n", Map.of("decimal", "point"))))
                .containsExactly(1.25);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time | 2026-01-31T23:30 > 2026-01-31T23:45:00 > 2026-02-01T00:00:00.000 | 15",
                "time | 2026-10-25T02:00+02:00 > 2026-10-25T02:00+01:00 > 2026-10-25T02:00Z | 60",
                "time | 2026-01-01 00:00-03:30 > 2026-01-01 04:00 UTC > 2026-01-01 05:30+0100 | 30",
                "time | 29.03.2026 01:30 > 29.03.2026 01:45 > 29.03.2026 03:00 | 15",
                "time | 25.10.26 01:00 > 25.10.26 02:00 > 25.10.26 02:00 > 25.10.26 03:00 | 60",
                "time | 31.12.2026 23:30 Uhr > 31.12.2026 24:00 Uhr > 1.1.2027 0:30 Uhr | 30",
                "time | 1/31/2026 11:30 PM > 2/1/2026 12:00 AM > 2/1/2026 12:30 AM | 30",
                "time | 11/1/2026 12:00 AM > 11/1/2026 1:00 AM > 11/1/2026 1:00 AM > 11/1/2026 2:00 AM | 60",
                "time | 30/01/2026 > 31/01/2026 > 01/02/2026 | 1440",
                "time | Sat, Jan 31, 2026 10 PM > 1-Feb-26 00:00 > 1. Februar 2026 02:00 | 120",
                "time | 01.01.2026 00:00 - 01.01.2026 00:15 > 01.01.2026 00:15 - 01.01.2026 00:30 | 15",
                "Datum;Uhrzeit | 31.01.2026;23:30 > 31.01.2026;23:45 > 01.02.2026;00:00 | 15",
                "Date;Time (UTC) | 2026-01-30;06:00 > 2026-01-31;06:00 > 2026-02-01;06:00 | 1440",
                "time | 202601312330 > 20260201T000000Z | 30",
                "time | 23:30 > 23:45 > 0:00 | 15",
                "time | 1767225600 > 1767226500 | 15",
                "time | 1 > 2 > 3 | 60",
                "time [s] | 0 > 900 > 1800 | 15",
                "Stunde | 0 > 0,5 > 1 | 30"
            })
    void findsTheStepLengthWithoutAWarning(String heading, String times, double minutes) throws IOException {
        Profile profile = timed(heading, times, Map.of());
        assertThat(minutes(profile)).containsOnly(minutes);
        assertThat(profile.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "46023 > 46023,0104 > 46023,0208 | 15 | serial days",
                "0 > 2 > 4 | 120 | read as hours",
                "01/01/2026 > 01/02/2026 > 01/03/2026 | 1440 | ambiguous, and are read with the month first",
                "winter > summer | 60 | one hour",
                "2026-01-15 23:00 > 2026-01-15 23:30 > 2026-07-15 00:00 | 30 | gap",
                "08:00 > 08:30 > 08:00 | 30 | does not advance",
                "peak > 08:00 > 08:30 | 30 | cannot be read"
            })
    void namesWhatItAssumesOfTheTimes(String times, double minutes, String warning) throws IOException {
        Profile profile = timed("time", times, Map.of());
        assertThat(minutes(profile)).containsOnly(minutes);
        assertThat(profile.warnings()).singleElement().asString().contains(warning);
    }

    @Test
    void stepsMayDifferInLengthUnlessItIsGiven() throws IOException {
        String months = "01/01/2026 > 01/02/2026 > 01/03/2026";
        assertThat(minutes(timed("time", months, Map.of("dates", "day-first"))))
                .containsExactly(31 * 1440.0, 28 * 1440.0, 28 * 1440.0);
        assertThat(minutes(timed("time", months, Map.of("stepHours", "0.25")))).containsOnly(15.0);
    }

    @Test
    void aFileThatChangesAfterTheCheckIsNotReadSilently() throws IOException {
        Profile profile = timed("time", "1 > 2 > 3", Map.of());
        timed("time", "1 > 2", Map.of());
        assertThatThrownBy(() -> values(profile)).hasMessageContaining("changed");
    }

    @Test
    void writtenTextCannotBecomeAFormula() throws IOException {
        StringWriter text = new StringWriter();
        CsvWriter csv = new CsvWriter(text);
        csv.row(List.of("=1+1", " @x", "a;-b", "-1", "x,\"y\"", "\t=2", -1.5, Double.NaN));
        csv.flush();
        assertThat(text).hasToString("'=1+1,' @x,a;'-b,-1,\"x,\"\"y\"\"\",\\u0009=2,-1.5,\n");
    }
}
