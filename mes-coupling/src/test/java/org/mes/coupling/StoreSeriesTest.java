package org.mes.coupling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mes.solver.testing.Solutions.SOLVER;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Problem;
import org.mes.api.model.Quantity;
import org.mes.api.model.Scenario;
import org.mes.api.result.EnergyBalance;
import org.mes.api.result.Status;
import org.mes.api.result.StoreBalance;
import org.mes.solver.study.Batch;
import org.mes.solver.study.Step;

/** Stores from step to step. */
class StoreSeriesTest {
    private static final double MWH = 3.6e9;
    private static final Map<String, String> FLOWS =
            Map.of("power", "activePower", "gas", "energyFlow", "heat", "heat", "water", "heat");
    private static final String ISLAND = """
            'power': {'nodes': [{'id': 'e', 'nominalVoltage': '10 kV', 'voltage': '1 pu', 'angle': 0},
                {'id': 'farm', 'nominalVoltage': 400, 'voltage': '1 pu', 'angle': 0}],
              'terminals': [{'id': 'grid', 'type': 'source', 'node': 'e'},
                {'id': 'town', 'type': 'load', 'node': 'e', 'activePower': '5 MW', 'reactivePower': 0},
                {'id': 'roof', 'type': 'source', 'node': 'farm', 'activePower': 0, 'reactivePower': 0},
                {'id': 'barn', 'type': 'load', 'node': 'farm', 'activePower': '10 kW', 'reactivePower': 0}]}""";

    private static List<Step> run(Case given, List<Scenario> scenarios, String... watch) {
        List<Quantity> watched =
                Stream.of(watch).map(SOLVER.quantities(given)::reported).toList();
        List<Step> steps = new ArrayList<>();
        new Batch(SOLVER, given, 4)
                .run(scenarios.iterator(), (model, step) -> Step.solve(model, step, watched), steps::add);
        return steps;
    }

    private static Scenario step(double hours, Change... changes) {
        return new Scenario("", List.of(changes), hours);
    }

    @ParameterizedTest
    @ValueSource(strings = {"power", "gas", "heat", "water"})
    void energyIsConservedOverRandomProfilesWithUnevenSteps(String carrier) {
        for (int seed = 0; seed < 5; seed++) {
            Random random = new Random(seed);
            double in = 0.7 + 0.3 * random.nextDouble();
            double out = 0.7 + 0.3 * random.nextDouble();
            double leak = seed == 0 ? 0 : 0.05 * random.nextDouble();
            double energy = 4 * MWH * random.nextDouble();
            String fields =
                    "'chargeEfficiency': %s, 'dischargeEfficiency': %s, 'selfDischargePerHour': %s, 'initialEnergy': %s"
                            .formatted(in, out, leak, energy);
            List<Scenario> profile = Stream.generate(() -> step(
                            Math.exp(2 * random.nextGaussian() - 1),
                            new Change("u.charge", FLOWS.get(carrier), Math.max(0, 1.5e6 * random.nextGaussian())),
                            new Change("u.discharge", FLOWS.get(carrier), Math.max(0, 1e6 * random.nextGaussian()))))
                    .limit(60)
                    .toList();
            List<Step> steps = run(StoreTest.store(carrier, fields, 0, 0), profile, "u.energy");
            for (int i = 0; i < steps.size(); i++) {
                assertThat(steps.get(i).status()).as(steps.get(i).reason()).isEqualTo(Status.CONVERGED);
                double seconds = 3600 * profile.get(i).hours();
                double kept = energy * Math.pow(1 - leak, profile.get(i).hours());
                double askedIn =
                        in * seconds * (Double) profile.get(i).changes().get(0).value();
                double askedOut =
                        seconds / out * (Double) profile.get(i).changes().get(1).value();
                energy = Math.max(0, Math.min(4 * MWH, kept + askedIn - askedOut));
                assertThat(steps.get(i).values().get(0)).isCloseTo(energy, within(1e-6 * MWH));
                // What the network gives and gets, as its own balance has it, is what the store gains.
                EnergyBalance network = steps.get(i).balances().stream()
                        .filter(balance -> balance.carrier().equals(carrier))
                        .findFirst()
                        .orElseThrow();
                assertThat(network.losses()).isCloseTo(0, within(1.0));
                assertThat(kept + seconds * (in * network.toUnits() - network.fromUnits() / out))
                        .isCloseTo(energy, within(1e-6 * MWH));
                StoreBalance store = steps.get(i).stores().get(0);
                assertThat(store.losses())
                        .isCloseTo(
                                store.before() - kept + (1 - in) * store.drawn() + (1 / out - 1) * store.supplied(),
                                within(1e-6 * MWH));
            }
        }
    }

    @Test
    void aFailedStepAndAnOutageLeaveTheStateAsItWas() {
        Change overload = new Change("u.discharge", "activePower", -1e6);
        List<Step> steps = run(
                StoreTest.store("power", "'initialEnergy': 0", 1, 0),
                List.of(step(1), step(1, overload), step(1, Change.outage("u")), step(0.5), step(0)),
                "u.energy");
        assertThat(steps)
                .extracting(Step::status)
                .containsExactly(
                        Status.CONVERGED, Status.INFEASIBLE, Status.CONVERGED, Status.CONVERGED, Status.INVALID);
        assertThat(steps.get(2).values().get(0)).isCloseTo(MWH, within(1.0));
        assertThat(steps.get(3).values().get(0)).isCloseTo(1.5 * MWH, within(1.0));
    }

    @Test
    void controlsChargeAnIslandsStoreAndThenCurtail() {
        Case given = Site.of(ISLAND + """
                , 'controls': [
                  {'id': 'surplus', 'move': [{'quantity': 'u.charge.activePower', 'from': '50 kW', 'to': 0}],
                   'keep': {'u.discharge.activePower': {'min': 0}}},
                  {'id': 'curtail', 'move': [{'quantity': 'roof.activePower', 'from': 0, 'to': '30 kW'}],
                   'keep': {'u.energy': {'max': '29 kWh'}}}]""", """
                {'id': 'u', 'type': 'store', 'capacity': '30 kWh', 'chargeEfficiency': 0.9,
                 'ports': {'charge': {'node': 'farm', 'activePower': 0, 'reactivePower': 0}, 'discharge': 'farm'}}""");
        List<Step> steps = run(given, List.of(step(1), step(1), step(1)), "u.energy", "roof.activePower");
        assertThat(steps.stream()
                        .mapToDouble(step -> step.values().get(0) / 3.6e6)
                        .toArray())
                .containsExactly(new double[] {18, 29, 29}, within(1e-6));
        assertThat(steps.stream()
                        .mapToDouble(step -> step.values().get(1) / 1e3)
                        .toArray())
                .containsExactly(new double[] {30, 10 + 11 / 0.9, 10}, within(1e-6));
    }

    @Test
    void aStoreSuppliesAnIslandWhileItLasts() {
        Case given = Site.of(ISLAND, """
                {'id': 'u', 'type': 'store', 'capacity': '30 kWh', 'initialEnergy': '25 kWh',
                 'ports': {'charge': {'node': 'farm', 'activePower': 0, 'reactivePower': 0}, 'discharge': 'farm'}}""");
        Change[] sunny = {new Change("roof", "activePower", 30e3), new Change("u.charge", "activePower", 30e3)};
        List<Step> steps = run(
                given,
                List.of(step(1), step(1), step(1), step(1, sunny), step(2)),
                "u.energy",
                "barn.activePower",
                "grid.activePower");
        assertThat(steps).extracting(Step::status).containsOnly(Status.CONVERGED);
        assertThat(steps)
                .extracting(step -> Math.round(step.values().get(0) / 3.6e6))
                .containsExactly(15L, 5L, 5L, 25L, 5L);
        assertThat(steps.get(2).values().get(1)).isNaN();
        assertThat(steps.get(2).values().get(2)).isCloseTo(5e6, within(1.0));
        assertThat(steps.get(2).problems()).extracting(Problem::code).contains("store-empty", "unsupplied");
        Site.assertRefused(
                given.with(List.of(new Change("u", "initialEnergy", "4 kWh"))), Status.INFEASIBLE, "(empty) at 4 kW");
    }
}
