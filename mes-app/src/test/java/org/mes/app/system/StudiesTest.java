package org.mes.app.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.app.Main;
import org.mes.solver.Sensitivity;
import org.mes.solver.study.Batch;
import org.mes.solver.study.Outage;
import org.mes.solver.study.Outages;
import org.mes.solver.study.Scenario;

class StudiesTest {
    @TempDir
    Path folder;

    private static void assertEachEqualsSolvingAlone(Case base, Stream<Scenario> scenarios, int threads) {
        new Batch(Cases.SOLVER, base, threads).run(scenarios.iterator(), Map::entry, solved -> {
            Result alone = Cases.SOLVER.solve(base.with(solved.getKey().changes()));
            assertThat(solved.getValue().status()).as(solved.getKey().name()).isEqualTo(alone.status());
            Cases.values(alone)
                    .forEach((key, value) -> Cases.assertClose(
                            solved.getKey().name() + key, solved.getValue().value(key.get(0), key.get(1)), value));
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void eachStepEqualsSolvingAloneAsDemandGoesToNoneAndBack(int threads) {
        Case town = RandomTown.of(5);
        List<Scenario> steps = IntStream.range(0, 70)
                .mapToObj(step -> new Scenario(
                        "step " + step,
                        List.of(
                                new Change("heat-load-3", "heat", 4e4 * Math.abs(step % 20 - 10)),
                                new Change("boiler", "efficiency", 0.8 + step / 1e3))))
                .toList();
        new Batch(Cases.SOLVER, town, threads)
                .run(
                        steps.iterator(),
                        (step, result) -> result.status(),
                        status -> assertThat(status).isEqualTo(Status.CONVERGED));
        assertEachEqualsSolvingAlone(town, steps.stream(), threads);
    }

    @Test
    void eachOutageEqualsSolvingAlone() {
        Case town = RandomTown.of(5);
        assertEachEqualsSolvingAlone(town, Outages.candidates(town).stream().map(Outages::scenario), 2);
    }

    @Test
    void losingTheGasSupplyStopsTheUnitsAndCutsOffTheHeat() {
        Case town = Cases.example("boiler-chp-set-1");
        Scenario scenario = Outages.scenario("gas-grid");
        Outage outage =
                new Outages(Cases.solved(town)).judge(scenario, Cases.SOLVER.solve(town.with(scenario.changes())));
        assertThat(outage.cutOff()).containsEntry("heat", 2.5e6).containsKey("gas");
    }

    @Test
    void sensitivitiesEqualCentralDifferences() {
        Case network = Cases.example("two-energy-hubs");
        double pressure = Cases.solved(network).value("g1", "pressure");
        List<Sensitivity> all = Cases.SOLVER.prepare(network).sensitivities("g1", "pressure");
        assertThat(all).hasSizeGreaterThan(15);
        for (Sensitivity each : all) {
            double step = each.value() == 0 ? 1e-2 : 1e-4 * Math.abs(each.value());
            DoubleUnaryOperator at =
                    value -> Cases.solved(network.with(List.of(new Change(each.element(), each.quantity(), value))))
                            .value("g1", "pressure");
            double change = (at.applyAsDouble(each.value() + step) - at.applyAsDouble(each.value() - step)) / 2;
            assertThat(each.derivative() * step)
                    .as("%s", each)
                    .isCloseTo(change, within(1e-4 * Math.abs(change) + 1e-9 * pressure));
        }
    }

    private String series(String profile) throws IOException {
        Path file = Files.writeString(folder.resolve("profile.csv"), profile, StandardCharsets.UTF_16);
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text);
        Main.run(
                out,
                out,
                "series",
                "../examples/hub-set-1.json",
                file.toString(),
                "--watch",
                "power-load-1.activePower");
        return text.toString();
    }

    @Test
    void readsAProfileAsASpreadsheetSavesIt() throws IOException {
        assertThat(
                        series(
                                "Winter\r\n\r\nZeit;power-load-1.activePower [MW];\r\n1.1.2026 0:00;0,5;\r\n;;\r\n=A1;1,125\r\n"))
                .contains("1.1.2026 0:00,converged,500000.0", "'=A1,converged,1125000.0", "2 converged");
    }

    @Test
    void namesTheRowAndColumnOfEachBadCellBeforeSolving() throws IOException {
        assertThat(series("time;power-load-1.activePower [kW]\na;1.250\nb;\n"))
                .contains("row 2", "thousands", "row 3", "empty")
                .doesNotContain("converged");
    }
}
