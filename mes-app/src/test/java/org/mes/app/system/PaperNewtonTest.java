package org.mes.app.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mes.api.carrier.Block;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.result.Iteration;
import org.mes.api.result.JacobianBlock;
import org.mes.api.result.Result;
import org.mes.api.result.ResultTable;
import org.mes.api.result.Status;
import org.mes.api.schema.Field;
import org.mes.solver.jacobian.Jacobian;
import org.mes.solver.method.Method;
import org.mes.solver.preset.NewtonMethod;
import org.mes.solver.search.SolutionSearch;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.testing.Derivatives;
import org.mes.solver.testing.Solutions;
import org.mes.solver.wiring.Wiring;

/** Network 1 of Markensteijn, Romate and Vuik, Applied Energy 280 (2020) 115286. */
class PaperNewtonTest {
    private static final Case NETWORK = Cases.example("generator-boiler-chp");

    /** The start values of table 6. It gives none for the pipes, which carry the same flow here. */
    private static Case fromTableSix() {
        List<Change> starts = new ArrayList<>();
        start(starts, "pressure", 40e5, "g1", "g3");
        start(starts, "voltage", 10e3, "e1");
        start(starts, "angle", 0, "e1", "e2");
        start(starts, "returnTemperature", 323.15, "h0", "h1", "h2");
        start(starts, "supplyTemperature", 373.15, "h0");
        start(starts, "supplyTemperature", 393.15, "h1", "h2");
        start(starts, "head", 10, "h1");
        start(starts, "massFlow", 20, "heat-load-1", "heat-load-2");
        start(starts, "massFlow", 2.19223, "generator.gas");
        start(starts, "massFlow", 0.65767, "boiler.gas", "chp.gas");
        start(starts, "massFlow", 10, "boiler.heat", "chp.heat");
        start(starts, "activePower", 50e6, "generator.power");
        start(starts, "activePower", 10e6, "chp.power");
        start(starts, "reactivePower", 0, "generator.power", "chp.power");
        start(starts, "heat", 30e6, "boiler.heat");
        start(starts, "heat", 25e6, "chp.heat");
        start(starts, "massFlow", 4.38445, "g0-g1", "g0-g2", "g3-g2", "compressor");
        start(starts, "massFlow", 60, "h0-h1");
        start(starts, "massFlow", 30, "h0-h2");
        start(starts, "massFlow", -60, "h1-h2");
        return NETWORK.with(starts);
    }

    private static void start(List<Change> starts, String quantity, double value, String... elements) {
        Stream.of(elements).forEach(element -> starts.add(new Change(element, "start." + quantity, value)));
    }

    @Test
    void meetsThePublishedTables() {
        Result result = Solutions.solved(NETWORK);
        assertThat(result.value("g1", "pressure")).isCloseTo(29.102e5, within(200.0));
        assertThat(result.value("e0-e1", "activePowerFrom")).isCloseTo(26.862e6, within(3e3));
        assertThat(result.value("h1-h2", "massFlow")).isCloseTo(-56.537, within(0.005));
    }

    @Test
    void jacobianHasTheBorderedFormOfEquation22() {
        Set<String> carriers = Set.of("gas", "power", "heat");
        Set<String> borders = new TreeSet<>();
        for (JacobianBlock block : Solutions.SOLVER.check(NETWORK).blocks()) {
            if (!block.equationsOf().equals(block.unknownsOf())) {
                borders.add((carriers.contains(block.equationsOf()) ? block.equationsOf() : "unit") + "/"
                        + (carriers.contains(block.unknownsOf()) ? block.unknownsOf() : "unit"));
            }
        }
        assertThat(borders).containsExactly("gas/unit", "heat/unit", "power/unit", "unit/heat");
    }

    @Test
    void plainNewtonConvergesQuadraticallyFromTableSix() {
        Result result = Solutions.SOLVER.withMethod(Method.PLAIN_NEWTON).solve(fromTableSix());
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        Solutions.assertClose(
                "g1", result.value("g1", "pressure"), Solutions.solved(NETWORK).value("g1", "pressure"));
        double[] errors =
                result.history().stream().mapToDouble(Iteration::residual).toArray();
        int checked = 0;
        for (int step = 1; step < errors.length; step++) {
            if (errors[step - 1] < 1e-2 && errors[step] > 1e-14) {
                assertThat(errors[step])
                        .as("%s", Arrays.toString(errors))
                        .isLessThan(50 * errors[step - 1] * errors[step - 1]);
                checked++;
            }
        }
        assertThat(checked).as("%s", Arrays.toString(errors)).isPositive();
    }

    @Test
    void iteratesAgreeWithAndWithoutScaling() {
        List<double[]> scaled = iterates(true);
        List<double[]> unscaled = iterates(false);
        int steps = Math.min(scaled.size(), unscaled.size());
        assertThat(steps).isGreaterThan(3);
        for (int step = 0; step < steps; step++) {
            for (int i = 0; i < scaled.get(step).length; i++) {
                assertThat(unscaled.get(step)[i])
                        .isCloseTo(scaled.get(step)[i], within(1e-9 * (1 + Math.abs(scaled.get(step)[i]))));
            }
        }
    }

    /** Watches the points at which Newton evaluates, through a block that adds nothing. */
    private static List<double[]> iterates(boolean scaled) {
        EquationSystem system = Derivatives.assemble(fromTableSix());
        List<double[]> points = new ArrayList<>();
        system.blocks().add(new Block() {
            @Override
            public void declare(Slots slots) {}

            @Override
            public void evaluate(double[] x, double[] residuals, double[] derivatives, int first) {
                points.add(x.clone());
            }
        });
        new SolutionSearch(
                        system,
                        new Jacobian(system, system.fixed(), scaled),
                        Wiring.STANDARD.with(new NewtonMethod.Plain(40)))
                .solve();
        return points;
    }

    @Test
    void usersBasesSetThePerUnitValues() {
        Result result = Solutions.solved(NETWORK.with(List.of(new Change("gas", "bases.pressure", "10 bar"))));
        ResultTable nodes = result.tables().get(0);
        int pressure = nodes.quantities().stream().map(Field::name).toList().indexOf("pressure");
        assertThat(nodes.perUnit(0, pressure)).isCloseTo(5, within(1e-9));
    }
}
