package org.mes.solver.sparse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.mes.solver.linear.SparsePattern;
import org.mes.solver.sparse.order.BlockTriangularForm;
import org.mes.solver.sparse.order.Matching;
import org.mes.solver.sparse.order.Ordering;
import org.mes.solver.sparse.order.PreferredDiagonal;

class FrontalFactorsTest {
    /** Meaningless hints leave the diagonal nearly empty, so most pivots are exchanged or put off. */
    @Test
    void solveRandomMatricesWhateverTheirDiagonal() {
        var random = new Random(1);
        for (int shape = 0; shape < 300; shape++) {
            TestMatrix first = TestMatrix.random(shape, random);
            SparsePattern pattern = first.pattern();
            Matching matching = Matching.maximum(pattern, first.preferred);
            var form = new BlockTriangularForm(pattern, matching);
            var diagonal = new PreferredDiagonal(pattern, matching, first.preferred, form.blockOfColumn());
            var scaled = new ScaledMatrix(pattern);
            var factors = new FrontalFactors(scaled, new Ordering(pattern, form, diagonal));
            for (int round = 0; round < 3; round++) {
                TestMatrix matrix = TestMatrix.random(shape, random);
                scaled.equilibrate(matrix.values());
                assertThat(factors.factor(new Accuracy(scaled))).isTrue();
                double[] b = random.doubles(pattern.rows(), -1, 1).toArray();
                double[] x = b.clone();
                scaled.scaleRows(x);
                factors.solve(x);
                assertThat(matrix.backwardError(x, b, false)).isLessThan(1e-10);
                x = b.clone();
                factors.solveTransposed(x);
                scaled.scaleRows(x);
                assertThat(matrix.backwardError(x, b, true)).isLessThan(1e-10);
            }
        }
    }

    /** A grid of n nodes cannot do with less than about n log n entries, and its band has n to the power 1.5. */
    @Test
    void aStreetMeshWithValvesFillsLikeItsNodalMatrix() {
        int side = 60;
        TestMatrix matrix = streets(side, true);
        var lu = new SparseLu(matrix.pattern(), matrix.preferred);
        assertThat(lu.factor(matrix.values())).isTrue();
        assertThat(lu.factors()).isInstanceOf(FrontalFactors.class);
        assertThat(lu.factors().lowerEntries()).isLessThan(side * side * side / 2);
        double[] b = new Random(2).doubles(matrix.preferred.length, -1, 1).toArray();
        double[] x = b.clone();
        lu.solve(x);
        assertThat(matrix.backwardError(x, b, false)).isLessThan(1e-10);
    }

    @Test
    void aMeshRefusesValuesThatAreNotFiniteAndRecovers() {
        TestMatrix matrix = streets(20, false);
        var lu = new SparseLu(matrix.pattern(), matrix.preferred);
        assertThat(lu.factor(matrix.values())).isTrue();
        double[] spoilt = matrix.values();
        spoilt[spoilt.length / 2] = Double.NaN;
        assertThat(lu.factor(spoilt)).isFalse();
        assertThat(lu.factor(matrix.values())).isTrue();
    }

    /** Pressures, then flows. Slopes span six decades, and a valve has none. */
    private static TestMatrix streets(int side, boolean valves) {
        var random = new Random(side);
        int flow = side * side;
        int size = flow + 2 * side * (side - 1);
        var matrix = new TestMatrix(size, size).add(0, 0, 1);
        for (int[] pipe : TestMatrix.grid(side, 1)) {
            matrix.add(flow, flow, valves && flow % 23 == 0 ? 0 : -Math.pow(10, -6 * random.nextDouble()));
            for (int end = 0; end < 2; end++) {
                matrix.add(flow, pipe[end], 1 - 2 * end);
                if (pipe[end] > 0) {
                    matrix.add(pipe[end], flow, 2 * end - 1);
                }
            }
            flow++;
        }
        return matrix;
    }
}
