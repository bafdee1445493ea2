package org.mes.app.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mes.app.report.Commands.mes;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Optima and plans on the command line and in the report. */
class OptimizeCommandTest {
    private static final Path TOWN = Path.of("..", "examples", "town-dispatch.json");
    private static final Path STORES = Path.of("..", "examples", "town-with-stores.json");

    // Without losses, the cheap generator sends the 30 MW that an angle of asin(0.03) carries, at 1 pu.
    private static final String MATPOWER = """
            function mpc = pair
            mpc.version = '2';
            mpc.baseMVA = 100;
            mpc.bus = [1 3 0 0 0 0 1 1 0 110 1 1 0.9; 2 2 100 0 0 0 1 1 0 110 1 1 0.9];
            mpc.gen = [1 0 0 90 -90 0.95 100 1 200 0; 2 0 0 90 -90 0.95 100 1 50 0; 2 0 0 90 -90 0.95 100 1 200 0];
            mpc.branch = [1 2 0 0.1 0 %s 0 0 0 0 1 -30 %s];
            mpc.gencost = [2 0 0 2 10 5 0 0 0 0; 1 0 0 3 0 0 20 400 50 1900; 2 0 0 3 0.1 30 0 0 0 0];
            """;

    @TempDir
    Path folder;

    @Test
    void theWrittenCaseSolvesToTheOptimumAndTheTablesCompareWithTheCaseAsGiven() throws IOException {
        Path chosen = folder.resolve("chosen.json");
        Path page = folder.resolve("page.html");
        Commands.Outcome run = mes("optimize", TOWN, "-o", chosen, "--report", page, "--out", folder.resolve("tables"));
        assertThat(run.out()).contains("the saving is", "Dispatch", "Bounds that bind", "pricePerMWh");
        assertThat(folder.resolve("tables/binding.csv")).content().contains("heat-pump.heat,heat,max");
        assertThat(Commands.data(page).at("/optimum/listings/0/rows")).hasSize(4);
        JsonNode optimum = mes("optimize", TOWN, "--json").json();
        assertThat(mes("solve", chosen, "--json")
                        .json()
                        .at("/elements/grid/activePower")
                        .asDouble())
                .isCloseTo(optimum.at("/elements/grid/activePower").asDouble(), within(1e-3));
        assertThat(mes("optimize", TOWN, "-o", chosen).exitCode()).isEqualTo(2);
    }

    @Test
    void aMatpowerFileBringsItsCostsAndBoundsThroughConvertAndInclude() throws IOException {
        Path file = Files.writeString(folder.resolve("pair.m"), MATPOWER.formatted(0, Math.toDegrees(Math.asin(0.03))));
        double cost = (5 + 10 * 30) + 400 + (0.1 * 50 * 50 + 30 * 50);
        JsonNode optimum = mes("optimize", file, "--json").json();
        assertThat(optimum.get("costPerHour").asDouble()).isCloseTo(cost, within(1e-4));
        assertThat(optimum.at("/elements/bus-2/pricePerMWh").asDouble()).isCloseTo(40, within(1e-4));
        mes("convert", file, "-o", folder.resolve("pair.json"));
        Path joined = Files.writeString(folder.resolve("joined.json"), """
                {"format": "mes/1", "include": [{"file": "pair.json", "prefix": "grid/"}],
                 "optimize": {"choose": {"grid/gen-2.activePower": false}}}""");
        assertThat(mes("optimize", joined, "--json").json().get("costPerHour").asDouble())
                .isCloseTo((5 + 10 * 30) + (0.1 * 70 * 70 + 30 * 70), within(1e-4));
    }

    @Test
    void conflictingBoundsWriteNoCase() throws IOException {
        Path file = Files.writeString(
                folder.resolve("pair.m"), MATPOWER.formatted(10, 30).replace("200 0];", "20 0];"));
        Commands.Outcome run = mes("optimize", file, "-o", folder.resolve("chosen.json"));
        assertThat(run.exitCode()).isEqualTo(4);
        assertThat(run.err()).contains("branch-1.loading");
        assertThat(folder.resolve("chosen.json")).doesNotExist();
    }

    @Test
    void aPlanComesAsCsvAsJsonAndInTheReport() throws IOException {
        Path profile = Files.writeString(
                folder.resolve("prices.csv"), "hour,grid.cost.activePower [ct/kWh]\n0,2\n1,15\n2,4\n");
        Path page = folder.resolve("page.html");
        Commands.Outcome run =
                mes("optimize", STORES, "--profile", profile, "--report", page, "--watch", "substation.pricePerMWh");
        List<String> lines = run.out().lines().toList();
        assertThat(lines).hasSize(4);
        assertThat(lines.get(0))
                .startsWith("time,status,optimum.costPerHour")
                .contains("tank.energy", "heat-homes.pricePerMWh");
        assertThat(Double.parseDouble(lines.get(2).replaceAll(".*,", ""))).isCloseTo(150, within(1e-4));
        assertThat(run.err()).contains("Cost:", "As given, tank ends with");
        assertThat(Commands.data(page).at("/series/watched").toString()).contains("battery");
        JsonNode plan = mes("optimize", STORES, "--profile", profile, "--json").json();
        assertThat(plan.get("steps")).hasSize(3);
        assertThat(plan.get("cost").asDouble())
                .isCloseTo(
                        IntStream.range(0, 3)
                                .mapToDouble(i ->
                                        plan.at("/steps/" + i + "/costPerHour").asDouble())
                                .sum(),
                        within(1e-6));
        assertThat(mes("optimize", STORES, "--horizon", 2).err()).contains("need --profile");
    }

    private Path battery(String fields, String discharge) throws IOException {
        return Files.writeString(folder.resolve("battery.json"), """
                {"format": "mes/1",
                 "power": {"nodes": [{"id": "bus", "nominalVoltage": "20 kV", "voltage": "1 pu", "angle": 0}],
                   "terminals": [{"id": "grid", "type": "source", "node": "bus", "cost": {"activePower": "50 /MWh"}}]},
                 "couplings": [{"id": "battery", "type": "store", "capacity": "4 MWh", %s,
                   "ports": {"charge": {"node": "bus", "activePower": 0, "reactivePower": 0},
                             "discharge": {"node": "bus", "activePower": 0, "reactivePower": 0}}}],
                 "optimize": {"choose": {"battery.charge.activePower": {"min": 0, "max": "1 MW"},
                                         "battery.discharge.activePower": {%s}}}}""".formatted(fields, discharge));
    }

    private Path twoHours() throws IOException {
        return Files.writeString(folder.resolve("hours.csv"), "hour,grid.cost.activePower [/MWh]\n0,10\n1,90\n");
    }

    @Test
    void aStepThatAChoiceIsRoundedToIsNoBound() throws IOException {
        Path file = battery("\"initialEnergy\": \"4 MWh\"", "\"min\": 0, \"max\": 2.5e6, \"step\": 1e6");
        JsonNode optimum = mes("optimize", file, "--json").json();
        assertThat(optimum.get("costPerHour").asDouble()).isCloseTo(-100, within(1e-4));
        assertThat(optimum.get("binding").findValuesAsText("element")).containsExactly("battery.charge");
    }

    @Test
    void aSavingIsQualifiedOnlyIfTheStoresEndDifferentlyFull() throws IOException {
        String range = "\"min\": 0, \"max\": 2e6";
        assertThat(mes("optimize", battery("\"initialEnergy\": 0", range), "--profile", twoHours())
                        .err())
                .contains("the saving is 80.00")
                .doesNotContain("ends with");
        Path drained = battery("\"initialEnergy\": \"1 MWh\", \"finalEnergy\": 0", range);
        assertThat(mes("optimize", drained, "--profile", twoHours()).err())
                .contains("As given, battery ends with 1 MWh");
        assertThat(mes("optimize", battery("\"initialEnergy\": 0", range)).out())
                .contains("0.00 (the same as given)");
    }

    @Test
    void theReportOfAnOptimumOrPlanThatFailsSaysWhy() throws IOException {
        Path page = folder.resolve("page.html");
        Path slow = battery("\"finalEnergy\": \"4 MWh\"", "\"min\": 0");
        assertThat(mes("optimize", slow, "--profile", twoHours(), "--report", page)
                        .exitCode())
                .isEqualTo(4);
        assertThat(Commands.data(page).get("problems").toString()).contains("2 MWh at most");
        Path empty = battery("\"initialEnergy\": 0", "\"min\": \"2 MW\"");
        assertThat(mes("optimize", empty, "--report", page, "--force").exitCode())
                .isEqualTo(4);
        assertThat(Commands.data(page).get("problems").toString()).contains("bounds cannot all hold");
    }

    @Test
    void watchingWhatAPlanShowsAnywayAddsNoColumn() throws IOException {
        Path file = battery("\"initialEnergy\": 0", "\"min\": 0");
        assertThat(mes("optimize", file, "--profile", twoHours(), "--watch", "battery.energy")
                        .out())
                .containsOnlyOnce("battery.energy");
    }
}
