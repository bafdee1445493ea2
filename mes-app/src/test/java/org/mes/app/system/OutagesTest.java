package org.mes.app.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Fields;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.io.CaseFiles;
import org.mes.solver.PreparedModel;
import org.mes.solver.study.Batch;
import org.mes.solver.study.Outage;
import org.mes.solver.study.Outages;
import org.mes.solver.testing.Solutions;

class OutagesTest {
    private static final Case TOWN = Cases.plainTown();

    private static Outage without(Case base, String element) {
        return new Outages(base, Solutions.solved(base)).solve(Solutions.SOLVER.prepare(base), element);
    }

    private static List<Outage> all(Case base, int threads) {
        List<Outage> outages = new ArrayList<>();
        new Batch(Solutions.SOLVER, base, threads)
                .run(
                        Outages.candidates(base).iterator(),
                        new Outages(base, Solutions.solved(base))::solve,
                        outages::add);
        return outages;
    }

    private static void assertCutOff(Outage outage, Map<String, Double> watts) {
        assertThat(outage.finalStatus()).as("%s", outage.problems()).isEqualTo(Status.CONVERGED);
        assertThat(outage.cutOff()).containsOnlyKeys(watts.keySet());
        watts.forEach((carrier, each) ->
                Solutions.assertClose(carrier, outage.cutOff().get(carrier), each));
    }

    @ParameterizedTest
    @MethodSource("org.mes.app.system.Cases#examples")
    void eachOutageAndItsKnockOnEqualSolvingAlone(String example) {
        Case base = Cases.example(example);
        for (Outage outage : all(base, 2)) {
            Case failed = base.with(List.of(Change.outage(outage.element())));
            Result end = Solutions.SOLVER.solve(failed.with(outage.knockOn()));
            assertThat(outage.status())
                    .as(outage.element())
                    .isEqualTo(Solutions.SOLVER.solve(failed).status());
            assertThat(outage.finalStatus())
                    .as(outage.element())
                    .isEqualTo(end.status())
                    .isNotIn(Status.ILL_POSED, Status.INVALID);
        }
    }

    @Test
    void theValuesOfEachOutageEqualSolvingAlone() {
        Case town = RandomTown.of(5);
        PreparedModel model = Solutions.SOLVER.prepare(town);
        for (String element : Outages.candidates(town)) {
            List<Change> outage = List.of(Change.outage(element));
            Solutions.assertSameSolution(element, model.solve(outage), Solutions.SOLVER.solve(town.with(outage)));
        }
    }

    @Test
    void theRankingIsWorstFirstOnAnyNumberOfThreads() {
        Case limited = TOWN.with(List.of(new Change("grid", "limits.activePower.max", 5e6)));
        List<String> ranked = ranking(limited, 1);
        assertThat(ranked)
                .isEqualTo(ranking(limited, 4))
                .containsSubsequence("gate-harbour", "gas-supply", "grid", "boiler", "wind-farm", "gate-works");
    }

    private static List<String> ranking(Case base, int threads) {
        return all(base, threads).stream()
                .sorted(Outage.WORST_FIRST)
                .map(Outage::element)
                .toList();
    }

    @Test
    void aFailedGasPipeStopsTheChpAndCutsOffHeatAndPower() {
        Outage outage = without(chpBehindCompressor(), "feeder");
        assertThat(outage.status()).isEqualTo(Status.CONVERGED);
        assertCutOff(outage, Map.of("heat", 2e6, "power", 1e6));
        assertThat(outage.consumersCutOff()).containsExactlyInAnyOrder("radiators", "lamps");
    }

    @ParameterizedTest
    @ValueSource(strings = {"motor", "grid"})
    void aCompressorStopsWithItsDrive(String failed) {
        Outage outage = without(chpBehindCompressor(), failed);
        assertThat(outage.knockOn()).containsExactly(Change.outage("compressor"));
        assertCutOff(outage, Map.of("heat", 2e6, "power", 1e6));
    }

    private static Case chpBehindCompressor() {
        return CaseFiles.read(Path.of("src", "test", "resources", "chp-behind-compressor.json"), Map.of());
    }

    @Test
    void losingTheUnitThatBalancedANetworkIsSaidAndCounted() {
        Outage outage = without(TOWN, "boiler");
        assertThat(outage.status()).isEqualTo(Status.ILL_POSED);
        assertThat(outage.problems().get(0).code()).isEqualTo("balance-lost");
        assertThat(outage.problems().get(0).message()).startsWith("boiler balanced the heat network");
        assertCutOff(outage, Map.of("heat", 3e6));
    }

    @Test
    void anIslandWithOnlyAFixedSupplyShutsDown() {
        assertCutOff(without(TOWN, "centre-cable"), Map.of("power", 6e6));
        Outage gas = without(TOWN, "gas-supply");
        assertThat(gas.problems().get(0).message()).startsWith("gas-supply balanced the gas network");
        assertCutOff(gas, Map.of("gas", 37e6, "heat", 3e6));
    }

    @Test
    void aVoltageIsLetGoWithTheGeneratorThatHeldIt() {
        Case regulated = TOWN.with(List.of(
                new Change("wind-farm", "reactivePower", Fields.FREE), new Change("bus-harbour", "voltage", 20.3e3)));
        Outage outage = without(regulated, "wind-farm");
        assertThat(outage.knockOn()).containsExactly(new Change("bus-harbour", "voltage", Fields.FREE));
        assertCutOff(outage, Map.of());
    }

    @ParameterizedTest
    @ValueSource(strings = {"out-2", "back-2"})
    void aConsumerNeedsBothItsPipes(String pipe) {
        assertCutOff(without(Cases.example("water-circuit"), pipe), Map.of("water", 3e5));
    }

    @Test
    void anOutageDuringAStepCutsOffThatStepsDemand() {
        List<Change> step = List.of(new Change("power-homes", "activePower", 1.5e6));
        PreparedModel model = Solutions.SOLVER.prepare(TOWN);
        assertCutOff(new Outages(TOWN, step, model.solve(step)).solve(model, "grid"), Map.of("power", 1.5e6));
    }
}
