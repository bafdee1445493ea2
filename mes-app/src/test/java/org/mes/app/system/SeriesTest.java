package org.mes.app.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Fields;
import org.mes.api.model.Quantity;
import org.mes.api.model.Scenario;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.api.result.Violation;
import org.mes.solver.Quantities;
import org.mes.solver.study.Batch;
import org.mes.solver.study.SeriesSummary;
import org.mes.solver.study.Step;
import org.mes.solver.testing.Solutions;

class SeriesTest {
    private static final Case TOWN = Cases.example("hydrogen-town");
    private static final Quantities NAMES = Solutions.SOLVER.quantities(TOWN);

    private static List<Step> run(Case base, List<Scenario> scenarios, List<Quantity> watched, int threads) {
        List<Step> steps = new ArrayList<>();
        new Batch(Solutions.SOLVER, base, threads)
                .run(scenarios.iterator(), (model, scenario) -> Step.solve(model, scenario, watched), steps::add);
        return steps;
    }

    private static void assertEachEqualsSolvingAlone(Case base, List<Scenario> scenarios, int threads) {
        List<String> order = new ArrayList<>();
        new Batch(Solutions.SOLVER, base, threads)
                .run(scenarios.iterator(), (model, step) -> Map.entry(step, model.solve(step.changes())), solved -> {
                    String name = solved.getKey().name();
                    Result alone =
                            Solutions.SOLVER.solve(base.with(solved.getKey().changes()));
                    Solutions.assertSameSolution(name, solved.getValue(), alone);
                    order.add(name);
                });
        assertThat(order).isEqualTo(scenarios.stream().map(Scenario::name).toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void eachStepEqualsSolvingAloneOnAnyNumberOfThreads(int threads) {
        Random random = new Random(7);
        List<Scenario> steps = IntStream.range(0, 60)
                .mapToObj(step -> new Scenario(
                        "step " + step,
                        List.of(
                                new Change("gas-homes", "energyFlow", step == 30 ? 4e8 : 2e7 * random.nextDouble()),
                                new Change("heat-homes", "heat", 1e6 + 2e6 * random.nextDouble()),
                                new Change("power-homes", "activePower", 8e6 * random.nextDouble()),
                                new Change("boiler", "efficiency", 0.8 + step / 1e3),
                                new Change("heat", "ambientTemperature", 275.0 + step / 20),
                                new Change("wind-farm", "inService", step % 12 < 9),
                                new Change("centre-cable", "inService", step != 40))))
                .toList();
        assertEachEqualsSolvingAlone(TOWN, steps, threads);
    }

    @ParameterizedTest
    @CsvSource({
        "hydrogen-town, gas-homes, energyFlow, 25e6",
        "hydrogen-town, power-homes, activePower, 6e6",
        "hub-set-1, heat-load-1, heat, 1e6",
        "random, heat-load-3, heat, 4e5",
        "water-circuit, school, heat, 5e5",
        "water-circuit, houses, heat, 3e5"
    })
    void aConsumerGoingToNoDemandAndBackSolvesAtEveryStep(String name, String consumer, String field, double full) {
        Case example = name.equals("random") ? RandomTown.of(5) : Cases.example(name);
        // A fixed drop of 35 K would truly freeze a trickle that has cooled on its way.
        Case base = consumer.equals("houses")
                ? example.with(List.of(
                        new Change(consumer, "temperatureDifference", Fields.FREE),
                        new Change(consumer, "outflowTemperature", "45 degC")))
                : example;
        List<Scenario> steps = Stream.of(1.0, 0.5, 0.2, 0.05, 0.01, 0.0, 0.0, 0.01, 0.3, 1.0, 0.0, 1.0)
                .map(share -> new Scenario(share + " of it", List.of(new Change(consumer, field, share * full))))
                .toList();
        assertThat(run(base, steps, List.of(), 1))
                .allSatisfy(step -> assertThat(step.status())
                        .as("%s: %s", step.time(), step.reason())
                        .isEqualTo(Status.CONVERGED));
        assertEachEqualsSolvingAlone(base, steps, 1);
    }

    @Test
    void theSummaryWeighsConvergedStepsByTheirLength() {
        Case limited = TOWN.with(List.of(new Change("gas-homes", "limits.energyFlow.max", 8e6)));
        List<Quantity> watched = List.of(NAMES.reported("gas-homes.energyFlow"));
        List<Step> steps = run(
                limited,
                List.of(
                        demand("night", 5e6, 6),
                        demand("burst", 4e8, 1),
                        demand("noon", 1e7, 0.5),
                        demand("eve", 9e6, 2)),
                watched,
                2);
        SeriesSummary summary = new SeriesSummary(watched);
        steps.forEach(summary::add);

        assertThat(steps.get(1).reason()).contains("of the demand");
        assertThat(steps.get(1).values()).containsExactly(Double.NaN);
        assertThat(summary.statuses()).isEqualTo(Map.of(Status.CONVERGED, 3L, Status.INFEASIBLE, 1L));
        assertThat(summary.extremes())
                .containsExactly(new SeriesSummary.Extremes(watched.get(0), 5e6, "night", 1e7, "noon"));
        assertThat(summary.violations())
                .containsExactly(new SeriesSummary.ViolatedLimit(
                        new Violation("gas-homes", "energyFlow", 1e7, 8e6), "noon", 2, 2.5));
        double megawattHours = 5 * 6 + 10 * 0.5 + 9 * 2 + 12 * 8.5;
        Solutions.assertClose("gas drawn", summary.energy().get(0).loads(), megawattHours * 3.6e9);
    }

    @Test
    void everyDigitIsTheSameWhateverTheThreads() {
        Random random = new Random(3);
        List<Scenario> scenarios = IntStream.range(0, 2000)
                .mapToObj(step -> demand("step " + step, step % 470 == 5 ? 9e8 : 1e7 + 2e7 * random.nextDouble(), 1))
                .toList();
        List<Quantity> watched = NAMES.reported();
        List<List<Double>> onOne =
                run(TOWN, scenarios, watched, 1).stream().map(Step::values).toList();
        for (int threads : new int[] {2, 5}) {
            assertThat(run(TOWN, scenarios, watched, threads).stream()
                            .map(Step::values)
                            .toList())
                    .isEqualTo(onOne);
        }
    }

    private static Scenario demand(String time, double watts, double hours) {
        return new Scenario(time, List.of(new Change("gas-homes", "energyFlow", watts)), hours);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void anEndlessBatchHoldsFewScenariosAndStopsWhenInterrupted(int threads) {
        AtomicInteger taken = new AtomicInteger();
        AtomicInteger given = new AtomicInteger();
        Batch batch = new Batch(Solutions.SOLVER, TOWN, threads);
        assertThatThrownBy(() ->
                        batch.run(Stream.generate(taken::getAndIncrement).iterator(), (model, step) -> step, step -> {
                            assertThat(step).isEqualTo(given.getAndIncrement()).isGreaterThan(taken.get() - 3000);
                            if (step == 50_000) {
                                Thread.currentThread().interrupt();
                            }
                        }))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void namesReachPortsFractionsSettingsAndWhatIsSwitchedOff() {
        Quantities names = Solutions.SOLVER.quantities(TOWN.with(List.of(Change.outage("electrolyser"))));
        assertThat(names.settable("Electrolyser.power.ACTIVEPOWER").name()).isEqualTo("electrolyser.power.activePower");
        assertThat(names.settable("electrolyser.heatShare").element()).isEqualTo("electrolyser");
        assertThat(names.settable("heat.ambientTemperature").element()).isEqualTo("heat");
        assertThat(names.reported("gas-centre.fraction.hydrogen").element()).isEqualTo("gas-centre");
        assertThatThrownBy(() -> names.settable("gas-home.energyFlow")).hasMessageContaining("\"gas-homes\"?");
        assertThatThrownBy(() -> names.settable("bus-centre.voltagePu")).hasMessageContaining("can be set");
    }
}
