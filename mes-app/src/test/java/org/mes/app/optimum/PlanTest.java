package org.mes.app.optimum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Scenario;
import org.mes.api.result.Status;
import org.mes.solver.optimum.Plan;
import org.mes.solver.optimum.PlannedStep;

/** Plans with a battery of 3 MWh and 2 MW beside a load of 10 MW. */
class PlanTest {
    private static final double MWH = 3.6e9;

    private final List<PlannedStep> steps = new ArrayList<>();

    private static Case battery(String fields) {
        return Optima.busbar("", """
                'couplings': [{'id': 'battery', 'type': 'store', 'capacity': '3 MWh', %s,
                  'ports': {'charge': {'node': 'bus', 'activePower': 0, 'reactivePower': 0},
                            'discharge': {'node': 'bus', 'activePower': 0, 'reactivePower': 0}}}],
                'optimize': {'choose': {'battery.charge.activePower': {'min': 0, 'max': '2 MW'},
                                        'battery.discharge.activePower': {'min': 0, 'max': '2 MW'}}}""".formatted(fields));
    }

    private static Scenario step(double price, double hours) {
        return new Scenario("at " + price, List.of(new Change("grid", "cost.activePower", price + " /MWh")), hours);
    }

    private Plan plan(Case given, int horizon, int advance, double... prices) {
        steps.clear();
        return Optima.SOLVER
                .optimalFlow()
                .plan(
                        given,
                        Arrays.stream(prices).mapToObj(price -> step(price, 1)).iterator(),
                        horizon,
                        advance,
                        steps::add);
    }

    private double[] values(String element, String quantity, double unit) {
        return steps.stream()
                .mapToDouble(step -> step.optimum().result().value(element, quantity) / unit)
                .toArray();
    }

    private static double saving(Plan plan) {
        assertThat(plan.status()).as("%s", plan.problems()).isEqualTo(Status.CONVERGED);
        return plan.costAsGiven().orElseThrow() - plan.cost().orElseThrow();
    }

    @Test
    void buysCheapAndSellsDearOverUnevenSteps() {
        Plan plan = Optima.SOLVER
                .optimalFlow()
                .plan(
                        battery("'initialEnergy': '1 MWh', 'chargeEfficiency': 0.8"),
                        List.of(step(10, 2), step(100, 0.5), step(90, 3), step(20, 1))
                                .iterator(),
                        steps::add);
        assertThat(saving(plan)).isCloseTo(-2.5 * 10 + 1 * 100 + 2 * 90 - 1.25 * 20, within(1e-4));
        assertThat(values("battery", "energy", MWH)).containsExactly(new double[] {3, 2, 0, 1}, within(1e-6));
        assertThat(values("town", "pricePerMWh", 1)).containsExactly(new double[] {10, 100, 90, 20}, within(1e-5));
    }

    @Test
    void aRollingHorizonSeesOnlyWhatLiesWithinIt() {
        Case empty = battery("'initialEnergy': 0");
        double[] prices = {10, 30, 29, 28, 100, 27};
        assertThat(saving(plan(empty, 6, 6, prices))).isCloseTo(2 * (30 - 10) + 2 * (100 - 28), within(1e-4));
        assertThat(saving(plan(empty, 2, 1, prices))).isCloseTo(2 * (30 - 10) + 2 * (100 - 28), within(1e-4));
        assertThat(saving(plan(empty, 2, 2, prices))).isCloseTo(2 * (30 - 10), within(1e-4));
        assertThat(steps).hasSize(prices.length);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.8})
    void neverChargesAndDischargesAtOnce(double efficiency) {
        assertThat(saving(plan(
                        battery("'initialEnergy': '3 MWh', 'chargeEfficiency': " + efficiency),
                        9,
                        9,
                        -50,
                        -40,
                        -60,
                        40,
                        40,
                        10)))
                .isPositive();
        double[] charge = values("battery.charge", "activePower", 1e6);
        double[] discharge = values("battery.discharge", "activePower", 1e6);
        for (int i = 0; i < charge.length; i++) {
            assertThat(Math.min(charge[i], discharge[i])).isCloseTo(0, within(1e-6));
        }
    }

    @Test
    void aFinalEnergyOutOfReachIsNamed() {
        Case slow = battery("'initialEnergy': 0, 'finalEnergy': '3 MWh', 'chargeEfficiency': 0.5");
        Plan plan = plan(slow, 9, 9, 10, 20);
        assertThat(plan.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(plan.problems().get(0).message()).contains("battery cannot end with", "3 MWh", "2 MWh at most");
        assertThat(saving(plan(slow, 2, 1, 10, 20, 30, 40)))
                .as("a short horizon is no obstacle")
                .isNegative();
        assertThat(values("battery", "energy", MWH)[3]).isCloseTo(3, within(1e-6));
    }

    @Test
    void withoutStoresAFailedStepSparesTheOthersAndAProfileMaySetLimits() {
        Case given = Optima.busbar(
                Optima.plant("wind", "'1 /MWh'"),
                "'optimize': {'choose': {'wind.activePower': {'min': 0}}, 'keep': {'grid.activePower': {'max': '8 MW'}}}");
        Plan plan = Optima.SOLVER
                .optimalFlow()
                .plan(
                        given,
                        Stream.of(3e6, 1e6, 4e6)
                                .map(wind -> new Scenario(
                                        "hour " + wind, List.of(new Change("wind", "limits.activePower.max", wind))))
                                .iterator(),
                        steps::add);
        assertThat(steps)
                .extracting(step -> step.optimum().result().status())
                .containsExactly(Status.CONVERGED, Status.INFEASIBLE, Status.CONVERGED);
        assertThat(plan.cost()).isEmpty();
        assertThat(steps.get(2).optimum().costPerHour().orElseThrow()).isCloseTo(4 + 6 * 50, within(1e-5));
    }

    @Test
    void aGroupHasOneFactorForAllSteps() {
        Case given = Optima.busbar(
                Optima.plant("roofs", "0"),
                "'optimize': {'grow': {'solar': {'quantities': ['roofs.activePower']}}, 'keep': {'grid.activePower': {'min': 0}}, 'maximize': 'solar.factor'}");
        Optima.SOLVER
                .optimalFlow()
                .plan(
                        given,
                        Stream.of(0.0, 2e6, 1e6)
                                .map(sun -> new Scenario("hour", List.of(new Change("roofs", "activePower", sun))))
                                .iterator(),
                        steps::add);
        assertThat(values("roofs", "activePower", 1e6)).containsExactly(new double[] {0, 10, 5}, within(1e-6));
    }

    private static Scenario step(double price, String field, double energy) {
        return new Scenario(
                "at " + price,
                List.of(
                        new Change("grid", "cost.activePower", price + " /MWh"),
                        new Change("battery", field, energy * MWH)));
    }

    @Test
    void eachWindowEndsWithTheFinalEnergyOfItsLastStep() {
        List<Scenario> profile = List.of(
                step(10, "finalEnergy", 0),
                step(90, "finalEnergy", 2),
                step(20, "finalEnergy", 3),
                step(80, "finalEnergy", 1.5));
        Optima.SOLVER.optimalFlow().plan(battery("'initialEnergy': '1 MWh'"), profile.iterator(), 2, 2, steps::add);
        assertThat(values("battery", "energy", MWH)).containsExactly(new double[] {3, 2, 3, 1.5}, within(1e-6));
    }

    @Test
    void aStepThatSetsTheInitialEnergyStartsFromItAsInASeries() {
        List<Scenario> profile = List.of(step(10, 1), step(90, "initialEnergy", 2.5), step(80, 1));
        Optima.SOLVER.optimalFlow().plan(battery("'initialEnergy': '1 MWh'"), profile.iterator(), steps::add);
        assertThat(values("battery", "energy", MWH)).containsExactly(new double[] {0, 0.5, 1}, within(1e-6));
    }
}
