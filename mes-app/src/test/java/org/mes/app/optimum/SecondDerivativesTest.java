package org.mes.app.optimum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mes.api.carrier.Block;
import org.mes.solver.formulation.Formulation;
import org.mes.solver.formulation.LinkedProgram;
import org.mes.solver.formulation.Scalar;
import org.mes.solver.program.NonlinearProgram;
import org.mes.solver.result.SolveResult;
import org.mes.solver.system.Binding;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.Place;

/** The second derivatives that the optimiser gets, exact or not, against central differences of the first. */
class SecondDerivativesTest {
    /** Hides a block's second derivatives, as a plugin without them would. */
    private record FirstOnly(Block block) implements Block {
        @Override
        public void declare(Slots slots) {
            block.declare(slots);
        }

        @Override
        public void evaluate(double[] x, double[] residuals, double[] derivatives, int first) {
            block.evaluate(x, residuals, derivatives, first);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "hydrogen-town, false",
        "hydrogen-town, true",
        "water-circuit, false",
        "generator-boiler-chp, false",
        "generator-boiler-chp, true",
        "town-with-stores, false"
    })
    void ofEveryEquationAndEveryQuantity(String example, boolean hidden) {
        SolveResult solved = (SolveResult) Optima.SOLVER.solve(Optima.example(example));
        EquationSystem system = solved.system();
        system.blocks().replaceAll(block -> hidden ? new FirstOnly(block) : block);
        Random random = new Random(1);
        double[] start = solved.solution().orElseThrow().clone();
        // Away from the kinks of idle plant.
        Arrays.setAll(
                start,
                i -> start[i]
                        + (system.isFixed(i) ? 0 : 0.01 * system.variables().base(i) * (0.5 + random.nextDouble())));
        Formulation formulation = new Formulation(system, start);
        for (Place place : system.places()) {
            for (Binding binding : place.bindings()) {
                for (int row = 0; row < place.size(); row++) {
                    Scalar quantity = new Scalar(binding.formula(), row);
                    double size = quantity.steepness(start, system.variables());
                    if (size > 0 && Double.isFinite(quantity.value(start))) {
                        formulation.addTerm(
                                formulation.addConstraint(1, 0, 0), 1, quantity.into(0, 1 / size, 1 / (size * size)));
                    }
                }
            }
        }
        NonlinearProgram program = new LinkedProgram(List.of(formulation), List.of());
        double[] weights = random.doubles(program.constraints().size(), -1, 1).toArray();
        double[] x = program.start();
        double[][] hessian = hessian(program, weights);
        for (int by = 0; by < x.length; by++) {
            double[] above = gradient(program, weights, by, 1e-6);
            double[] below = gradient(program, weights, by, -1e-6);
            double largest = 1 + Arrays.stream(hessian[by]).map(Math::abs).max().orElseThrow();
            for (int of = 0; of < x.length; of++) {
                assertThat(hessian[by][of])
                        .as("%d by %d", of, by)
                        .isCloseTo((above[of] - below[of]) / 2e-6, within(1e-4 * largest));
            }
        }
    }

    private static double[][] hessian(NonlinearProgram program, double[] weights) {
        NonlinearProgram.Terms places = program.hessianTerms();
        double[] terms = new double[places.size()];
        program.hessian(program.start(), 0, weights, terms);
        double[][] dense = new double[program.start().length][program.start().length];
        for (int i = 0; i < terms.length; i++) {
            dense[places.rows()[i]][places.columns()[i]] += terms[i];
            dense[places.columns()[i]][places.rows()[i]] += places.rows()[i] == places.columns()[i] ? 0 : terms[i];
        }
        return dense;
    }

    private static double[] gradient(NonlinearProgram program, double[] weights, int moved, double step) {
        double[] x = program.start().clone();
        x[moved] += step;
        NonlinearProgram.Terms places = program.jacobianTerms();
        double[] terms = new double[places.size()];
        program.evaluate(x, new double[x.length], new double[weights.length], terms);
        double[] sum = new double[x.length];
        for (int i = 0; i < terms.length; i++) {
            sum[places.columns()[i]] += weights[places.rows()[i]] * terms[i];
        }
        return sum;
    }
}
