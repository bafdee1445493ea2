package org.mes.power.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mes.api.carrier.Block;
import org.mes.api.carrier.Formula;
import org.mes.api.carrier.Hessian;
import org.mes.solver.jacobian.Jacobian;
import org.mes.solver.system.Binding;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.Place;
import org.mes.solver.testing.Derivatives;

class LawDerivativesTest {

    private static final double STEP = 3e-5;

    private final EquationSystem system = Derivatives.assemble(UnevenGrid.build());
    private final Random random = new Random(3);
    private final double[] x = system.initial(1);

    LawDerivativesTest() {
        for (int variable = 0; variable < x.length; variable++) {
            x[variable] += 0.1 * random.nextDouble() * system.variables().base(variable);
        }
    }

    @Test
    void firstDerivativesEqualDifferences() {
        Derivatives.assertEqualDifferences(UnevenGrid.build());
    }

    @Test
    void wholeColumnsEqualTheirRows() {
        for (Place place : system.places()) {
            for (Binding binding : place.bindings()) {
                Formula formula = binding.formula();
                double[] byRow = IntStream.range(0, place.size())
                        .mapToDouble(row -> formula.evaluate(row, x, Formula.Gradient.NONE))
                        .toArray();
                assertThat(Arrays.toString(column(formula, place.size())))
                        .as(binding.field().name())
                        .isEqualTo(Arrays.toString(byRow));
            }
        }
    }

    private double[] column(Formula formula, int rows) {
        return formula.values(rows, x, other -> column(other, rows));
    }

    @Test
    void termsAloneEqualThoseOfAnEvaluation() {
        Jacobian jacobian = new Jacobian(system, system.fixed(), true);
        jacobian.evaluate(x);
        double[] residuals = jacobian.residuals().clone();
        double[] derivatives = jacobian.values().clone();
        jacobian.evaluate(system.initial(1));
        jacobian.evaluate(x, false);
        assertThat(jacobian.residuals()).containsExactly(residuals);
        assertThat(jacobian.values()).containsExactly(derivatives);
    }

    @Test
    void secondDerivativesOfQuantitiesEqualDifferencesOfTheFirst() {
        List<String> exact = new ArrayList<>();
        system.places()
                .forEach(place -> place.bindings().forEach(binding -> {
                    List<Formula> parts = binding.formula().magnitudes();
                    for (Formula formula : parts.isEmpty() ? List.of(binding.formula()) : parts) {
                        for (int row = 0; row < place.size(); row++) {
                            if (checkFormula(binding.field().name(), formula, row)) {
                                exact.add(binding.field().name());
                            }
                        }
                    }
                }));
        assertThat(exact).contains("loading", "current", "apparentPowerTo", "activePowerLoss", "nominalActivePower");
    }

    @Test
    void secondDerivativesOfTheBalancesEqualDifferencesOfTheFirst() {
        double[] weights = random.doubles(system.equations().size(), -1, 1).toArray();
        List<Block> blocks = system.blocks().stream()
                .filter(BranchBalances.class::isInstance)
                .toList();
        assertThat(blocks).isNotEmpty();
        for (Block block : blocks) {
            List<int[]> slots = new ArrayList<>();
            block.declare((equation, variable) -> slots.add(new int[] {equation, variable}));
            double[][] second = new double[x.length][x.length];
            assertThat(block.secondDerivatives(x, weights, into(second))).isTrue();
            check("balances", second, at -> {
                double[] derivatives = new double[slots.size()];
                block.evaluate(at, new double[weights.length], derivatives, 0);
                double[] gradient = new double[x.length];
                for (int slot = 0; slot < derivatives.length; slot++) {
                    gradient[slots.get(slot)[1]] += weights[slots.get(slot)[0]] * derivatives[slot];
                }
                return gradient;
            });
        }
    }

    private boolean checkFormula(String name, Formula formula, int row) {
        double[][] second = new double[x.length][x.length];
        boolean given = formula.secondDerivatives(row, x, -2, into(second));
        if (given) {
            check(name, second, at -> {
                double[] gradient = new double[x.length];
                formula.evaluate(row, at, (variable, derivative) -> gradient[variable] -= 2 * derivative);
                return gradient;
            });
        }
        return given;
    }

    private static Hessian into(double[][] matrix) {
        return (first, second, derivative) -> {
            matrix[first][second] += derivative;
            matrix[second][first] += first == second ? 0 : derivative;
        };
    }

    private void check(String name, double[][] second, UnaryOperator<double[]> gradient) {
        double[] first = gradient.apply(x);
        double size = IntStream.range(0, x.length)
                .mapToDouble(i -> Math.abs(first[i]) * base(i))
                .max()
                .orElseThrow();
        for (int by = 0; by < x.length; by++) {
            if (system.isFixed(by) && !system.isNamed(by)) {
                continue;
            }
            double[] moved = x.clone();
            moved[by] = x[by] + STEP * base(by);
            double[] above = gradient.apply(moved);
            moved[by] = x[by] - STEP * base(by);
            double[] below = gradient.apply(moved);
            for (int of = 0; of < x.length; of++) {
                double exact = second[of][by] * base(of) * base(by);
                assertThat(exact)
                        .as("%s by %s and %s", name, of, by)
                        .isCloseTo(
                                (above[of] - below[of]) * base(of) / (2 * STEP),
                                within(1e-6 * (size + Math.abs(exact))));
            }
        }
    }

    private double base(int variable) {
        return system.variables().base(variable);
    }
}
