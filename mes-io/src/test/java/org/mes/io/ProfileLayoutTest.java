package org.mes.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Quantity;
import org.mes.api.model.Scenario;
import org.mes.api.model.Section;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Field;

/** Profiles as meters and utilities export them. */
class ProfileLayoutTest extends CaseFolder {
    private static final Field POWER = Field.quantity("activePower", Dimension.POWER, "");
    private static final Case TOWN = Case.builder()
            .section(Section.builder("power")
                    .terminal(Element.terminal("town", "load", "n").with("activePower", "2 MW"))
                    .terminal(Element.terminal("home-1", "load", "n").with("activePower", "4 kW"))
                    .terminal(Element.terminal("home-2", "load", "n").with("activePower", 6000))
                    .terminal(Element.terminal("home-slack", "source", "n"))
                    .build())
            .build();

    private static Quantity quantity(String name) {
        if (!name.matches("(town|home-\\w+)\\.activePower")) {
            throw new IllegalArgumentException("it is unknown.");
        }
        return new Quantity(name.replace(".activePower", ""), POWER);
    }

    private Profile profile(String rows, String columns) throws IOException {
        return Profile.read(
                save("p.csv", rows.replace(" > ", "\n")),
                TOWN,
                ProfileLayoutTest::quantity,
                Map.of("columns", columns));
    }

    /** Each step as minutes:kW,kW. */
    private static String steps(Profile profile) {
        try (Stream<Scenario> steps = profile.steps()) {
            return steps.map(step -> Math.round(60 * step.hours()) + ":"
                            + step.changes().stream()
                                    .map(change -> String.valueOf(Math.round((Double) change.value() / 1000)))
                                    .collect(Collectors.joining(",")))
                    .collect(Collectors.joining(" "));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            date,hour,town.activePower [kW] > 2025-01-01,23,1 > 2025-01-01,24,2 > 2025-01-02,1,3 | 60:1 60:2 60:3
            Datum;Stunde;town.activePower [kWh] > 26.10.2025;24;1 > 26.10.2025;25;2 > 27.10.2025;1;3 | 60:1 60:2 60:3
            Datum von;Datum bis;town.activePower [kW] > 01.01.2025 00:00;01.01.2025 00:15;1 > 01.01.2025 02:00;01.01.2025 02:30;2 | 15:1 30:2
            Datum;von;bis;town.activePower [kWh] > 01.01.2025;23:30;23:45;1 > 01.01.2025;23:45;00:00;2 | 15:4 15:8
            from,to,town.activePower [kWh] > 2025-03-30 01:30,2025-03-30 01:45,1 > 2025-03-30 01:45,2025-03-30 03:00,1 > 2025-03-30 03:00,2025-03-30 03:15,1 | 15:4 15:4 15:4
            from,to,town.activePower [MWh] > 2025-01-01,2025-01-31,744 > 2025-02-01,2025-02-28,672 | 44640:1000 40320:1000
            start,end,town.activePower [kWh] > 00:00,00:30,5 | 30:10
            time,town.activePower [kWh] > 00:00,250 > 00:15,250 | 15:1000 15:1000
            ,time,town.activePower [kW] > 0,2025-01-01 00:00,1 > 1,2025-01-01 00:15,2 | 15:1 15:2
            index,time,town.activePower [kW] > 0,2025-01-01 00:00,1 > 1,2025-01-01 00:15,2 | 15:1 15:2
            time,town.activePower_kW > 0,1000 > 1,1000 | 60:1000 60:1000
            time,town.activePower [%] > 0,50 > 1,100 | 60:1000 60:2000
            time,home-*.activePower [factor] > 0,0.5 > 1,200 % | 60:2,3 60:8,12
            time,*.activePower [%],town.activePower [kW] > 0,50,7 > 1,100,8 | 60:2,3,7 60:4,6,8
            """)
    void readsWithoutAWarning(String rows, String expected) throws IOException {
        Profile profile = profile(rows, "");
        assertThat(steps(profile)).isEqualTo(expected);
        assertThat(profile.warnings()).isEmpty();
    }

    @Test
    void aColumnOfTextIsPassedOver() throws IOException {
        Profile profile = profile("time,town.activePower [kW],remarks > 0,1, > 1,2,meter swapped", "");
        assertThat(steps(profile)).isEqualTo("60:1 60:2");
        assertThat(profile.warnings().toString()).contains("remarks");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time,town.activePowr [kW],home-1.activePower > 0,1,1 | it is unknown
            time,town.activePower,Last > 0,1,1 | holds numbers, but names no quantity
            time,home-slack.activePower [%] > 0,1 | the case gives no home-slack.activePower
            time,shop-*.activePower [%] > 0,1 | no element with such an id
            time,town.activePower [kWh] > noon,1 | no step length
            time,town.activePower [kWh] > 0,1 kW > 1,1 kW | Keep one unit
            """)
    void refusesWhatWouldBeAGuess(String rows, String message) {
        assertThatThrownBy(() -> profile(rows, ""))
                .isInstanceOf(InvalidCaseException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aMappingNamesTheUsersOwnHeadings() throws IOException {
        String rows = "Zähler;Moment;Last (kW);H0;Status > 17;00:00;3,0;0,5;W > 17;00:30;4,0;1;W";
        String mapping = "moment=time\nLast=town.activePower\nH0=home-*.activePower [factor]\nZähler=skip\nStatus=skip";
        assertThat(steps(profile(rows, mapping))).isEqualTo("30:3,2,3 30:4,4,6");
        assertThat(profile(rows, mapping).warnings()).isEmpty();
        assertThat(profile(rows, mapping.replace("town.activePower", "town.activePower [MW]"))
                        .warnings()
                        .toString())
                .contains("headed in kW, but is read in MW");
        assertThatThrownBy(() -> profile(rows, mapping + "\nLats=skip")).hasMessageContaining("Lats");
    }

    @Test
    void aMappedColumnWithoutAnyUnitGetsAWarning() throws IOException {
        assertThat(profile("time,H0 > 0,0.5 > 1,1", "H0=town.activePower")
                        .warnings()
                        .toString())
                .contains("\"H0\" has no unit, so it is read in W");
        assertThat(profile("time,H0 > 0,0.5 > 1,1", "H0=town.activePower [W]").warnings())
                .isEmpty();
        assertThat(profile("time,H0 > 0,0.5 MW > 1,1 MW", "H0=town.activePower").warnings())
                .isEmpty();
    }

    @Test
    void aWorkbooksDatesAndPercentagesAreWhatTheyShow() throws IOException {
        Path file = folder.resolve("p.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", null)) {
            book.newWorksheet("About").value(0, 0, "Meter readings");
            Worksheet sheet = book.newWorksheet("Load");
            sheet.value(0, 0, "time");
            sheet.value(0, 1, "town.activePower [%]");
            sheet.value(0, 2, "home-1.activePower [MW]");
            for (int row = 1; row <= 2; row++) {
                sheet.value(row, 0, LocalDateTime.of(2025, 1, 1, 0, 15 * row));
                sheet.style(row, 0).format("dd.mm.yyyy hh:mm").set();
                sheet.value(row, 1, 0.125 * row);
                sheet.style(row, 1).format("0.0%").set();
                sheet.value(row, 2, 1.234);
            }
        }
        Profile profile = Profile.read(file, TOWN, ProfileLayoutTest::quantity, Map.of());
        assertThat(steps(profile)).isEqualTo("15:250,1234 15:500,1234");
        try (Stream<Scenario> steps = profile.steps()) {
            assertThat(steps.toList().toString()).contains("2025-01-01 00:15");
        }
    }
}
