package org.mes.solver.interior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mes.solver.program.Minimum;
import org.mes.solver.program.NonlinearProgram;
import org.mes.solver.program.Optimizer;

class InteriorPointMethodTest {
    private static final double OPEN = Double.POSITIVE_INFINITY;

    /** A small dense program whose derivatives are central differences. The first function is the objective. */
    private record Dense(
            double[] start, Ranges variables, Ranges constraints, List<ToDoubleFunction<double[]>> functions)
            implements NonlinearProgram {
        private static final double STEP = 1e-4;

        private static ToDoubleFunction<double[]> slope(ToDoubleFunction<double[]> function, int by) {
            return x -> {
                double[] moved = x.clone();
                moved[by] += STEP;
                double above = function.applyAsDouble(moved);
                moved[by] -= 2 * STEP;
                return (above - function.applyAsDouble(moved)) / (2 * STEP);
            };
        }

        private Terms all(int rows) {
            int n = start.length;
            return new Terms(
                    IntStream.range(0, rows * n).map(i -> i / n).toArray(),
                    IntStream.range(0, rows * n).map(i -> i % n).toArray());
        }

        @Override
        public Terms jacobianTerms() {
            return all(constraints.size());
        }

        @Override
        public Terms hessianTerms() {
            return all(start.length);
        }

        @Override
        public double evaluate(double[] x, double[] gradient, double[] values, double[] jacobian) {
            int n = start.length;
            Arrays.setAll(gradient, i -> slope(functions.get(0), i).applyAsDouble(x));
            Arrays.setAll(values, row -> functions.get(1 + row).applyAsDouble(x));
            Arrays.setAll(jacobian, i -> slope(functions.get(1 + i / n), i % n).applyAsDouble(x));
            return functions.get(0).applyAsDouble(x);
        }

        @Override
        public void hessian(double[] x, double objectiveWeight, double[] weights, double[] terms) {
            int n = start.length;
            ToDoubleFunction<double[]> sum =
                    at -> objectiveWeight * functions.get(0).applyAsDouble(at)
                            + IntStream.range(0, weights.length)
                                    .mapToDouble(row -> weights[row]
                                            * functions.get(1 + row).applyAsDouble(at))
                                    .sum();
            Arrays.setAll(
                    terms,
                    i -> i / n < i % n ? 0 : slope(slope(sum, i / n), i % n).applyAsDouble(x));
        }
    }

    private static double[] of(double... values) {
        return values;
    }

    private static Minimum minimize(
            double[] start,
            double[] lower,
            double[] upper,
            double[] least,
            double[] most,
            List<ToDoubleFunction<double[]>> functions) {
        return new InteriorPointMethod()
                .minimize(
                        new Dense(
                                start,
                                new NonlinearProgram.Ranges(lower, upper),
                                new NonlinearProgram.Ranges(least, most),
                                functions),
                        Optimizer.Listener.NONE);
    }

    private static Minimum hockSchittkowski71() {
        return minimize(
                of(1, 5, 5, 1),
                of(1, 1, 1, 1),
                of(5, 5, 5, 5),
                of(25, 40),
                of(OPEN, 40),
                List.of(
                        x -> x[0] * x[3] * (x[0] + x[1] + x[2]) + x[2],
                        x -> x[0] * x[1] * x[2] * x[3],
                        x -> x[0] * x[0] + x[1] * x[1] + x[2] * x[2] + x[3] * x[3]));
    }

    @Test
    void reachesThePublishedMinimumOfHockAndSchittkowski() {
        Minimum minimum = hockSchittkowski71();
        assertThat(minimum.ending()).isEqualTo(Minimum.Ending.FOUND);
        assertThat(minimum.x()).containsExactly(of(1, 4.7429994, 3.8211503, 1.3794082), within(1e-6));
        assertThat(minimum.multipliers()).containsExactly(of(-0.5522937, 0.1614686), within(1e-6));
    }

    /** Wächter and Biegler (2000) showed that from here no line search along Newton steps reaches the feasible set. */
    @Test
    void restoresFeasibilityWhereStepsAlongTheLinearisationStall() {
        Minimum minimum = minimize(
                of(-3, 1, 1),
                of(-OPEN, 0, 0),
                of(OPEN, OPEN, OPEN),
                of(-1, 1),
                of(-1, 1),
                List.of(x -> x[0], x -> x[0] * x[0] - x[1], x -> x[0] - x[2]));
        assertThat(minimum.ending()).isEqualTo(Minimum.Ending.FOUND);
        assertThat(minimum.x()).containsExactly(of(1, 2, 0), within(1e-6));
    }

    @Test
    void leavesAMaximumAndCopesWithARepeatedEquation() {
        Minimum minimum = minimize(
                of(0.01, 1),
                of(-OPEN, -OPEN),
                of(OPEN, OPEN),
                of(1, 2),
                of(1, 2),
                List.of(x -> x[1], x -> x[0] * x[0] + x[1] * x[1], x -> 2 * x[0] * x[0] + 2 * x[1] * x[1]));
        assertThat(minimum.ending()).isEqualTo(Minimum.Ending.FOUND);
        assertThat(minimum.x()).containsExactly(of(0, -1), within(1e-6));
    }

    @Test
    void tellsAnUnboundedObjectiveFromConstraintsThatCannotHold() {
        assertThat(minimize(of(1), of(0), of(OPEN), of(), of(), List.of(x -> -x[0]))
                        .ending())
                .isEqualTo(Minimum.Ending.UNBOUNDED);
        assertThat(minimize(of(1), of(-OPEN), of(OPEN), of(-1), of(-1), List.of(x -> x[0], x -> x[0] * x[0]))
                        .ending())
                .isEqualTo(Minimum.Ending.GAVE_UP);
    }

    @Test
    void anInterruptCancels() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(InteriorPointMethodTest::hockSchittkowski71).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }
}
