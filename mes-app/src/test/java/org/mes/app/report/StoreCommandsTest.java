package org.mes.app.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mes.app.report.Commands.mes;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.io.CaseFiles;
import org.mes.solver.Catalog;
import org.mes.solver.PreparedModel;
import org.mes.solver.Solver;

/** Stores on the command line and in the report. */
class StoreCommandsTest {
    private static final String BATTERY = """
            {"format": "mes/1", "power": {"nodes": [{"id": "bus", "nominalVoltage": "20 kV", "voltage": "1 pu", "angle": 0}],
              "terminals": [{"id": "grid", "type": "source", "node": "bus"}]},
             "couplings": [{"id": "battery", "type": "store", "capacity": "100 MWh", "initialEnergy": "1 MWh", "chargeEfficiency": 0.8,
              "ports": {"charge": {"node": "bus", "activePower": "1 MW", "reactivePower": 0},
                        "discharge": {"node": "bus", "activePower": 0, "reactivePower": 0}}}]}
            """;

    @TempDir
    Path folder;

    private Path battery() throws IOException {
        return Files.writeString(folder.resolve("battery.json"), BATTERY);
    }

    private Path hours(int... times) throws IOException {
        return Files.writeString(
                folder.resolve("profile.csv"),
                IntStream.of(times)
                        .mapToObj(hour -> hour + ",1\n")
                        .collect(Collectors.joining("", "hour,battery.charge.activePower [MW]\n", "")));
    }

    private static double[] megawattHours(Commands.Outcome run) {
        assertThat(run.exitCode()).as(run.err()).isZero();
        return run.out()
                .lines()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[2]) / 3.6e9)
                .toArray();
    }

    @Test
    void eachStepHasItsTrueLengthOnAnyNumberOfThreads() throws IOException {
        Commands.Outcome run =
                mes("series", battery(), hours(0, 1, 3, 33, 34), "--threads", 4, "--watch", "battery.energy");
        assertThat(megawattHours(run)).containsExactly(new double[] {1.8, 3.4, 27.4, 28.2, 29}, within(1e-9));
        assertThat(run.err()).containsPattern("battery +1 MWh +35 MWh +0 MWh +7 MWh +28 MWh +29 MWh");
    }

    @Test
    void aLaterRunGoesOnFromTheFinalState() throws IOException {
        Path state = folder.resolve("state.csv");
        assertThat(mes("series", battery(), hours(0, 1), "--final-state", state).exitCode())
                .isZero();
        assertThat(megawattHours(
                        mes("series", battery(), hours(2, 3), "--initial-state", state, "--watch", "battery.energy")))
                .containsExactly(new double[] {3.4, 4.2}, within(1e-9));
        assertThat(mes("series", battery(), hours(2, 3), "--final-state", state).err())
                .contains("it exists");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time,battery.initialEnergy [MWh];end,101      | 101 MWh is above the 100 MWh
            time,battery.initialEnergy [MWh];a,1;b,2      | one row below its headings
            time,battery.initialEnergy,battery.capacity;end,1,2 | it is no state
            """)
    void aWrongStateIsRefused(String lines, String words) throws IOException {
        Path state = Files.writeString(folder.resolve("state.csv"), lines.replace(';', '\n'));
        Commands.Outcome run = mes("series", battery(), hours(0, 1), "--initial-state", state);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("state.csv", words);
    }

    @Test
    void timesThatDoNotAdvanceAreRefusedUnlessALengthIsGiven() throws IOException {
        Commands.Outcome run = mes("series", battery(), hours(0, 1, 1, 2));
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("profile.csv:4", "does not advance", "--step-hours");
        assertThat(megawattHours(
                        mes("series", battery(), hours(5, 5), "--step-hours", 0.5, "--watch", "battery.energy")))
                .containsExactly(new double[] {1.4, 1.8}, within(1e-9));
    }

    @Test
    void aSeriesTakesAColumnOfPricesAndStaysWarm() throws IOException {
        Path prices =
                Files.writeString(folder.resolve("prices.csv"), "hour,grid.cost.activePower [€/MWh]\n0,60\n1,-5\n");
        assertThat(megawattHours(mes("series", battery(), prices, "--watch", "battery.energy")))
                .containsExactly(new double[] {1.8, 2.6}, within(1e-9));
        PreparedModel model = Solver.create().prepare(CaseFiles.read(battery()));
        assertThat(model.solve(List.of(new Change("grid", "cost.activePower", 6e-5)))
                        .method())
                .isEqualTo("warm-start");
    }

    @Test
    void whatIsStoredIsNoLoss() throws IOException {
        JsonNode store = mes("solve", battery(), "--json").json().at("/stores/battery");
        assertThat(store.get("stored").asDouble()).isCloseTo(0.8e6, within(1e-3));
        assertThat(store.get("losses").asDouble()).isCloseTo(0.2e6, within(1e-3));
        Case given = CaseFiles.read(battery());
        assertThat(flowsOf(given))
                .containsEntry("battery > battery, stored", 800L)
                .containsEntry("battery > battery losses", 200L);
        Case discharging = given.with(List.of(
                new Change("battery.charge", "activePower", 0), new Change("battery.discharge", "activePower", 5e5)));
        assertThat(flowsOf(discharging))
                .containsEntry("battery, released > battery", 500L)
                .hasSize(3);
    }

    private static Map<String, Long> flowsOf(Case given) {
        return EnergyFlows.of(given, Solver.create().solve(given), Catalog.load()).flows().stream()
                .collect(Collectors.toMap(
                        flow -> flow.from().name + " > " + flow.to().name, flow -> Math.round(flow.watts() / 1e3)));
    }

    @Test
    void anEmptyTankHandsOverToThePeakBoiler() throws IOException {
        Path cold = Files.writeString(folder.resolve("cold.csv"), "hour,heat-homes.heat [MW]\n0,4\n2,4\n4,4\n6,4\n");
        Path town = Commands.TOWN.resolveSibling("town-with-stores.json");
        double[] tank = megawattHours(mes("series", town, cold, "--watch", "tank.energy"));
        double kept = 0.998 * 0.998;
        assertThat(tank).containsExactly(new double[] {4 * kept - 2, 0, 0, 0}, within(1e-6));
    }
}
