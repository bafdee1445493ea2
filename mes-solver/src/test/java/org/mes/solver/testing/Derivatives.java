package org.mes.solver.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.mes.api.carrier.Formula;
import org.mes.api.model.Case;
import org.mes.solver.Catalog;
import org.mes.solver.control.ControlledSystem;
import org.mes.solver.jacobian.Jacobian;
import org.mes.solver.linear.SparsePattern;
import org.mes.solver.search.SolutionSearch;
import org.mes.solver.system.Binding;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.validate.Validator;
import org.mes.solver.wiring.Wiring;

/** Holds every derivative of the assembled system, and of every reported quantity, against central differences. */
public final class Derivatives {
    private Derivatives() {}

    public static EquationSystem assemble(Case given) {
        Catalog catalog = Catalog.load();
        return ControlledSystem.assemble(given, new Validator(catalog.carriers(), catalog.units()))
                .system();
    }

    /** Solves the case, and checks near its solution. */
    public static void assertEqualDifferences(Case given) {
        EquationSystem system = assemble(given);
        double[] x = new SolutionSearch(system, new Jacobian(system, system.fixed(), true), Wiring.STANDARD)
                .solve()
                .x();
        BitSet modes = system.fixed();
        IntStream.range(0, x.length).filter(system::isNamed).forEach(modes::clear);
        Random random = new Random(7);
        IntStream.range(0, x.length).filter(i -> !modes.get(i)).forEach(i -> x[i] *= 1 + 1e-3 * random.nextDouble());
        // Controls stop flows at exactly zero, where the laws of mixing have a corner.
        IntStream.range(0, given.controls().isEmpty() ? 0 : x.length)
                .filter(i -> !modes.get(i)
                        && Math.abs(x[i]) < 1e-9 * system.variables().base(i))
                .forEach(i -> x[i] = 1e-3 * system.variables().base(i));
        Jacobian jacobian = new Jacobian(system, modes, true);
        jacobian.evaluate(x);
        double[] exact = jacobian.values().clone();
        double[] residuals = jacobian.residuals().clone();
        jacobian.evaluate(x, false);
        assertThat(jacobian.residuals()).as("without derivatives").containsExactly(residuals, within(1e-12));
        assertThat(jacobian.values()).as("derivatives that were put off").containsExactly(exact);
        SparsePattern pattern = jacobian.pattern();
        for (int column = 0; column < pattern.columns(); column++) {
            int variable = jacobian.unknown(column);
            double step = 1e-7 * jacobian.columnBase(column);
            double[] expected = new double[pattern.rows()];
            for (int entry = pattern.columnStart()[column]; entry < pattern.columnStart()[column + 1]; entry++) {
                expected[pattern.rowIndex()[entry]] = exact[entry];
            }
            jacobian.evaluate(moved(x, variable, step));
            double[] above = jacobian.residuals().clone();
            jacobian.evaluate(moved(x, variable, -step));
            for (int row = 0; row < above.length; row++) {
                double difference = (above[row] - jacobian.residuals()[row]) / 2e-7;
                if (!(Math.abs(difference - expected[row]) <= 1e-5 * (1 + Math.abs(difference)))) {
                    fail(
                            "%s by %s is %s, not %s",
                            system.equations().label(row),
                            system.variables().label(variable),
                            expected[row],
                            difference);
                }
            }
        }
        system.places()
                .forEach(place -> place.bindings()
                        .forEach(binding -> IntStream.range(0, place.size())
                                .forEach(row -> checkFormula(system, binding, row, x, modes))));
    }

    private static void checkFormula(EquationSystem system, Binding binding, int row, double[] x, BitSet modes) {
        Map<Integer, Double> gradient = new HashMap<>();
        double value =
                binding.formula().evaluate(row, x, (variable, slope) -> gradient.merge(variable, slope, Double::sum));
        gradient.forEach((variable, slope) -> {
            double base = system.variables().base(variable);
            if (!Double.isNaN(value) && !modes.get(variable)) {
                // A short step drowns a small loss in round-off, and a long one can cross a change of direction.
                assertThat(List.of(1e-7, 3e-5))
                        .as("%s by %s", binding.field(), system.variables().label(variable))
                        .anySatisfy(step -> {
                            double above = binding.formula()
                                    .evaluate(row, moved(x, variable, step * base), Formula.Gradient.NONE);
                            double below = binding.formula()
                                    .evaluate(row, moved(x, variable, -step * base), Formula.Gradient.NONE);
                            assertThat(slope * base)
                                    .isCloseTo(
                                            (above - below) / (2 * step),
                                            within(1e-5 * (1 + Math.abs(value) + Math.abs(slope * base))));
                        });
            }
        });
    }

    private static double[] moved(double[] x, int variable, double step) {
        double[] moved = x.clone();
        moved[variable] += step;
        return moved;
    }
}
