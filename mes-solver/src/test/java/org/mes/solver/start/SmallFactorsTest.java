package org.mes.solver.start;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mes.solver.linear.SparsePattern;

class SmallFactorsTest {
    private static SmallFactors full(int size) {
        return new SmallFactors(new SparsePattern(
                size,
                size,
                IntStream.rangeClosed(0, size).map(column -> column * size).toArray(),
                IntStream.range(0, size * size).map(entry -> entry % size).toArray()));
    }

    @Test
    void findsTheKnownSolutionWhateverTheScalesOfTheRows() {
        Random random = new Random(1);
        for (int size = 1; size <= SmallFactors.MOST_ROWS; size++) {
            SmallFactors factors = full(size);
            for (int trial = 0; trial < 5; trial++) {
                double[] solution = random.doubles(size).toArray();
                double[] values = new double[size * size];
                double[] b = new double[size];
                for (int row = 0; row < size; row++) {
                    double scale = Math.pow(10, random.nextInt(-12, 12));
                    for (int column = 0; column < size; column++) {
                        values[column * size + row] = row == column && size > 1 ? 0 : scale * random.nextGaussian();
                        b[row] += values[column * size + row] * solution[column];
                    }
                }
                assertThat(factors.factor(values)).isTrue();
                factors.solve(b);
                assertThat(b).containsExactly(solution, within(1e-10));
            }
        }
    }

    @Test
    void refusesWhatIsSingularOrNotFinite() {
        assertThat(full(2).factor(new double[] {1, -1, -1, 1})).isFalse();
        assertThat(full(2).factor(new double[] {1, 0, 1, 0})).isFalse();
        assertThat(full(2).factor(new double[] {1, 0, Double.NaN, 1})).isFalse();
        assertThat(full(2).factor(new double[] {1, 0, 0, Double.POSITIVE_INFINITY}))
                .isFalse();
    }
}
