package org.mes.app.optimum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mes.app.optimum.Optima.busbar;
import static org.mes.app.optimum.Optima.optimum;
import static org.mes.app.optimum.Optima.parse;
import static org.mes.app.optimum.Optima.plant;
import static org.mes.app.optimum.Optima.refused;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.OptimizeBuilder;
import org.mes.api.model.Problem;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.api.schema.Dimension;
import org.mes.api.unit.CouplingUnit;
import org.mes.api.unit.UnitDefinition;
import org.mes.solver.Catalog;
import org.mes.solver.Solver;
import org.mes.solver.optimum.Optimum;
import org.mes.solver.program.Minimum;
import org.mes.solver.program.Optimizer;

/** Optima against closed forms, and cases that have none. */
class OptimalFlowTest {
    private static final String CHOOSE_A = "'optimize': {'choose': {'a.activePower': {'min': 0, 'max': '20 MW'}}}";

    /** A resistor of 10 ohm from a bus at 10 kV: a load at V kV draws V (10 - V) / 10 MW. */
    private static Case feeder(String link, String loads, String rest) {
        return parse("""
                'power': {'nodes': [{'id': 'a', 'nominalVoltage': '10 kV', 'voltage': '10 kV', 'angle': 0}, {'id': 'b', 'nominalVoltage': '10 kV'}],
                  'links': [{'id': 'ab', 'from': 'a', 'to': 'b', 'resistance': 10, 'reactance': 0, %s}],
                  'terminals': [{'id': 'grid', 'type': 'source', 'node': 'a', 'cost': {'activePower': '50 /MWh'}}, %s]}, %s""".formatted(link, loads, rest));
    }

    private static String atB(String id, String type, String power, String more) {
        return "{'id': '%s', 'type': '%s', 'node': 'b', 'activePower': '%s', 'reactivePower': 0%s}"
                .formatted(id, type, power, more);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'per': 'MW', 'constant': 100, 'linear': 20, 'quadratic': 5} | 3  | 555
            {'per': 'MW', 'linear': 2, 'higher': [1]}                    | 4  | 372
            {'points': [[0, 0], ['2 MW', 60], ['9 MW', 620]]}            | 2  | 460
            {'per': 'MW', 'points': [[0, 0], [2, 60], [5, 180]]}         | 20 | 280
            '4.5 ct/kWh'                                                 | 20 | 400
            '51 EUR/MWh'                                                 | 0  | 500
            '-1 $/MWh'                                                   | 20 | -520
            """)
    void aPlantRunsUntilItsNextMegawattCostsAsMuchAsTheGrid(String cost, double megawatts, double total) {
        Optimum optimum = optimum(busbar(plant("a", cost), CHOOSE_A));
        assertThat(optimum.result().value("a", "activePower")).isCloseTo(megawatts * 1e6, within(1.0));
        assertThat(optimum.costPerHour().orElseThrow()).isCloseTo(total, within(1e-5));
        assertThat(optimum.result().value("bus", "pricePerMWh")).isCloseTo(50, within(1e-6));
    }

    /** Burns P + P^2 / (10 MW). */
    private static final class Engine implements CouplingUnit {
        @Override
        public String type() {
            return "engine";
        }

        @Override
        public void define(UnitDefinition unit) {
            var power = unit.output("power", "power");
            unit.equation(
                    "fuel",
                    unit.input("gas", "gas"),
                    power.plus(power.times(power).dividedBy(unit.constant(1e7, Dimension.POWER))));
        }
    }

    @Test
    void aPluginUnitNeedsNoFurtherCode() {
        Case given = busbar("", """
                'gas': {'nodes': [{'id': 'gate', 'pressure': '5 bar'}],
                  'terminals': [{'id': 'supply', 'type': 'source', 'node': 'gate', 'cost': {'energyFlow': '25 /MWh'}}]},
                'couplings': [{'id': 'e', 'type': 'engine', 'ports': {'gas': 'gate', 'power': {'node': 'bus', 'activePower': 0, 'reactivePower': 0}}}],
                'optimize': {'choose': {'e.power.activePower': {'min': 0}}}""");
        Optimum optimum =
                Solver.create(Catalog.load().with(new Engine())).optimalFlow().optimize(given);
        // 25 (1 + 2 P / 10) = 50
        assertThat(optimum.result().value("e.power", "activePower")).isCloseTo(5e6, within(1.0));
        assertThat(optimum.costPerHour().orElseThrow()).isCloseTo(5 * 50 + 7.5 * 25, within(1e-5));
        assertThat(optimum.result().value("gate", "pricePerMWh")).isCloseTo(25, within(1e-6));
    }

    @Test
    void anOptimumMayLieOnTheKinkOfACurve() {
        Optimum optimum = optimum(busbar("", """
                'gas': {'nodes': [{'id': 'gate', 'pressure': '5 bar'}],
                  'terminals': [{'id': 'supply', 'type': 'source', 'node': 'gate', 'cost': {'energyFlow': '18 /MWh'}}]},
                'couplings': [{'id': 'e', 'type': 'gas-generator', 'ratedPower': '10 MW', 'efficiencyCurve': [[0.2, 0.38], [0.6, 0.4], [1, 0.3]],
                  'ports': {'gas': 'gate', 'power': {'node': 'bus', 'activePower': '3 MW', 'reactivePower': 0}}}],
                'optimize': {'choose': {'e.power.activePower': {'min': '2 MW', 'max': '10 MW'}}}"""));
        assertThat(optimum.result().value("e.power", "activePower")).isCloseTo(6e6, within(10.0));
        assertThat(optimum.costPerHour().orElseThrow()).isCloseTo(4 * 50 + 15 * 18, within(1e-4));
    }

    @Test
    void aGroupGrowsInProportionUntilALimitBinds() {
        Optimum optimum = optimum(
                feeder(
                        "'type': 'line'",
                        atB("x", "load", "0.1 MW", "") + ", " + atB("y", "load", "0.2 MW", ""),
                        "'optimize': {'grow': {'pumps': {'quantities': ['x.activePower', 'y.activePower']}}, 'keep': {'b.voltagePu': {'min': 0.9}}, 'maximize': 'pumps.factor'}"));
        assertThat(optimum.objective().orElseThrow().value()).isCloseTo(3, within(1e-6));
        assertThat(optimum.result().value("y", "activePower")).isCloseTo(0.6e6, within(1.0));
        // The load is 10 u (1 - u) MW, which falls by 8 MW per pu.
        assertThat(optimum.binding()).singleElement().satisfies(bound -> {
            assertThat(bound.quantity().name()).isEqualTo("b.voltagePu");
            assertThat(bound.worth()).isCloseTo(8 / 0.3, within(1e-5));
        });
    }

    @Test
    void aCaseWithNoLoadFlowAsGivenHasAnOptimumAndARatingHoldsAtBothEnds() {
        Optimum optimum = optimum(feeder(
                "'type': 'line', 'rating': '1 MVA'",
                atB("town", "load", "30 MW", "") + ", "
                        + atB("plant", "source", "0 MW", ", 'cost': {'activePower': '80 /MWh'}"),
                "'optimize': {'choose': {'plant.activePower': {'min': 0, 'max': '40 MW'}}}"));
        assertThat(optimum.asGiven().status()).isNotEqualTo(Status.CONVERGED);
        assertThat(optimum.costPerHour().orElseThrow()).isCloseTo(50 + 29.1 * 80, within(1e-4));
        assertThat(optimum.result().value("town", "pricePerMWh")).isCloseTo(80, within(1e-5));
        assertThat(optimum.result().violations()).isEmpty();
    }

    @Test
    void aChosenQuantityLeavesItsControlAndOtherControlsKeepActing() {
        String plants = plant("a", "'30 /MWh'") + ", " + plant("b", "'90 /MWh'");
        String control = """
                'controls': [{'id': 'own-supply', 'keep': {'grid.activePower': {'min': '2 MW'}},
                  'move': [{'quantity': 'b.activePower', 'from': 0, 'to': '5 MW'}, {'quantity': 'a.activePower', 'from': 0, 'to': '1 MW'}]}],
                'optimize': {'choose': {'a.activePower': {'min': 0, 'max': '%s MW'}}}""";
        Optimum atItsEnd = optimum(busbar(plants, control.formatted(2)));
        assertThat(atItsEnd.result().value("b", "activePower")).isCloseTo(5e6, within(1.0));
        assertThat(atItsEnd.costPerHour().orElseThrow()).isCloseTo(2 * 30 + 5 * 90 + 3 * 50, within(1e-4));
        Optimum pushedBack = optimum(busbar(plants, control.formatted(6)));
        assertThat(pushedBack.result().value("b", "activePower")).isCloseTo(2e6, within(1.0));
        assertThat(Optima.SOLVER.solve(pushedBack.chosenCase()).value("a", "activePower"))
                .isEqualTo(6e6);
    }

    @ParameterizedTest
    @CsvSource({"0, 3.5", "6.8, 2.8"})
    void stepsAreRoundedToTheNearestThatHolds(double leastImport, double megawatts) {
        Optimum optimum = optimum(busbar(
                plant("a", "{'per': 'MW', 'linear': 16, 'quadratic': 5}"),
                "'optimize': {'choose': {'a.activePower': {'min': 0, 'max': '7 MW', 'step': '0.7 MW'}}, 'keep': {'grid.activePower': {'min': '%s MW'}}}"
                        .formatted(leastImport)));
        assertThat(optimum.result().value("a", "activePower")).isCloseTo(megawatts * 1e6, within(1e-3));
    }

    @Test
    void aTapChangerThatIsNotChosenEndsOnAStep() {
        Optimum optimum = optimum(feeder(
                "'type': 'transformer'",
                atB("town", "load", "0.9 MW", "") + ", "
                        + atB(
                                "plant",
                                "source",
                                "0 MW",
                                ", 'cost': {'activePower': {'per': 'MW', 'linear': 40, 'quadratic': 20}}"),
                """
                'controls': [{'id': 'tap', 'move': [{'quantity': 'ab.ratio', 'from': 1.1, 'to': 0.8, 'step': 0.02}], 'keep': {'b.voltagePu': {'max': 1}}}],
                'optimize': {'choose': {'plant.activePower': {'min': 0, 'max': '2 MW'}}}"""));
        assertThat(Math.IEEEremainder(optimum.result().value("ab", "ratio"), 0.02))
                .isCloseTo(0, within(1e-9));
        assertThat(optimum.result().value("b", "voltagePu")).isBetween(0.97, 1.0);
        assertThat(optimum.result().value("b", "pricePerMWh"))
                .isCloseTo(40 + 40e-6 * optimum.result().value("plant", "activePower"), within(1e-4));
    }

    @Test
    void noUnitRunsBackwardsToSaveMoney() {
        Case town = Optima.example("town-dispatch")
                .with(List.of(
                        new Change("heat-homes", "heat", 1.2e6), new Change("grid", "cost.activePower", "200 /MWh")));
        assertThat(optimum(town).result().value("boiler.heat", "heat")).isCloseTo(0, within(1.0));
    }

    @Test
    void boundsInConflictAreNamedWithTheShortfall() {
        List<Problem> problems = refused(
                busbar(
                        plant("a", "'30 /MWh'"),
                        "'optimize': {'choose': {'a.activePower': {'min': 0, 'max': '3 MW'}}, 'keep': {'grid.activePower': {'max': '5 MW'}}}"),
                Status.INFEASIBLE);
        assertThat(problems.get(0).message()).contains("grid.activePower is 7 MW", "2 MW above its max of 5 MW");
        assertThat(problems.get(1).message()).contains("a.activePower at its max of 3 MW");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            '30 /MWh' | {}                                                             | nothing to choose
            '30 /MWh' | {'choose': {'a.activePower': {'min': 0}}}                      | nothing stops a.activePower
            '30 /MWh' | {'choose': {'a.activePower': {'min': '2 MW', 'max': '1 MW'}}}  | the range is empty
            '30 /MWh' | {'choose': {'grid.activePower': {'min': 0}}}                   | solves for grid.activePower
            '30 /MWh' | {'choose': {'a.activePowr': {'min': 0}}}                       | activePower
            '30 /MWh' | {'choose': {'bus.voltage': {}, 'bus.voltagePu': {}}}           | forms of one quantity
            '30 /MWh' | {'chose': {}}                                                  | choose
            '30 /kg'  | {'choose': {'a.activePower': {'min': 0}}}                      | /MWh
            30        | {'choose': {'a.activePower': {'min': 0}}}                      | Give its unit
            {'linear': 30} | {'choose': {'a.activePower': {'min': 0}}}                 | in what its polynomial counts
            {'points': [[0, 0], ['1 MW', 50], ['2 MW', 60]]} | {'choose': {'a.activePower': {}}} | not convex
            """)
    void mistakesAreNamed(String cost, String block, String words) {
        Case given = busbar(plant("a", cost), "'optimize': " + block);
        assertThat(refused(given, Status.INVALID).get(0).message()).contains(words);
        assertThat(Optima.SOLVER.solve(given).value("grid", "activePower")).isCloseTo(9e6, within(1e-3));
    }

    @Test
    void checkWarnsOfAMistakeInTheBlock() {
        Result checked = Optima.SOLVER.check(busbar(plant("a", "'30 /MWh'"), "'optimize': {'chose': {}}"));
        assertThat(checked.status()).isEqualTo(Status.CONVERGED);
        assertThat(checked.problems()).extracting(Problem::code).containsExactly("unknown-field");
    }

    @Test
    void aBoundThatLapsesWithItsControlIsNamedWhenPassed() {
        Case town = Optima.example("hydrogen-town").toBuilder()
                .optimize(OptimizeBuilder.create()
                        .choose("electrolyser.power.activePower", 0, 3e6)
                        .maximize("electrolyser.power.activePower")
                        .build())
                .build();
        assertThat(optimum(town).result().problems())
                .anyMatch(problem -> problem.code().equals("control-set-aside")
                        && problem.elements().contains("blend-cap"));
    }

    @Test
    void aCaseWithoutCostsNeedsAnObjective() {
        Case town = Optima.example("hydrogen-town").toBuilder()
                .optimize(
                        OptimizeBuilder.create().choose("chp.heat.heat", 0, 1e6).build())
                .build();
        assertThat(refused(town, Status.INVALID)).extracting(Problem::code).containsExactly("no-objective");
    }

    @Test
    void aCustomBuildBindsItsOwnOptimiser() {
        Optimizer atTheTop = (program, listener) -> {
            double[] x = program.start().clone();
            Arrays.setAll(
                    x,
                    i -> Double.isFinite(program.variables().upper()[i])
                            ? program.variables().upper()[i]
                            : x[i]);
            return new Minimum(
                    Minimum.Ending.FOUND, x, new double[program.constraints().size()]);
        };
        Optimum optimum = Solver.custom(
                        Catalog.load(), binder -> binder.bind(Optimizer.class).toInstance(atTheTop))
                .optimalFlow()
                .optimize(busbar(plant("a", "'60 /MWh'"), CHOOSE_A));
        assertThat(optimum.result().value("a", "activePower")).isEqualTo(20e6);
    }
}
