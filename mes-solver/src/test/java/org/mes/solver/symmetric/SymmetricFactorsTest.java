package org.mes.solver.symmetric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.junit.jupiter.api.Test;

class SymmetricFactorsTest {
    /** Saddle-point matrices with zeros on the diagonal, repeated terms, and partners that may be useless. */
    @Test
    void inertiaAndSolutionMatchDenseAlgebra() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            int size = 2 + random.nextInt(50);
            int[] rows = random.ints(4L * size, 0, size).toArray();
            int[] columns = random.ints(rows.length, 0, size).toArray();
            double[] terms = random.doubles(rows.length, -1, 1).toArray();
            int[] partner = new int[size];
            Arrays.fill(partner, -1);
            for (int row = 0; row < size; row++) {
                rows[row] = row;
                columns[row] = random.nextInt(3) == 0 ? row : (row + 1) % size;
                partner[row] = seed % 2 == 0 && (row ^ 1) < size ? row ^ 1 : -1;
            }
            DMatrixRMaj dense = new DMatrixRMaj(size, size);
            for (int term = 0; term < terms.length; term++) {
                dense.add(rows[term], columns[term], terms[term]);
                dense.add(columns[term], rows[term], rows[term] == columns[term] ? 0 : terms[term]);
            }
            var eigen = DecompositionFactory_DDRM.eig(size, false, true);
            eigen.decompose(dense.copy());
            double[] eigenvalues = IntStream.range(0, size)
                    .mapToDouble(i -> eigen.getEigenvalue(i).real)
                    .toArray();
            if (Arrays.stream(eigenvalues).anyMatch(value -> Math.abs(value) < 1e-5)) {
                continue;
            }
            SymmetricMatrix matrix = new SymmetricMatrix(size, rows, columns);
            matrix.add(0, terms);
            SymmetricFactors factors = new SymmetricFactors(matrix, partner);
            do {
                assertThat(factors.factor())
                        .as("seed %d", seed)
                        .isEqualTo(Arrays.stream(eigenvalues)
                                .filter(value -> value < 0)
                                .count());
            } while (factors.pivotMoreCarefully());
            double[] expected = random.doubles(size).toArray();
            double[] x = new double[size];
            Arrays.setAll(
                    x,
                    row -> IntStream.range(0, size)
                            .mapToDouble(column -> dense.get(row, column) * expected[column])
                            .sum());
            factors.solve(x);
            assertThat(x).as("seed %d", seed).containsExactly(expected, within(1e-7));
        }
    }

    @Test
    void aSingularMatrixIsReported() {
        SymmetricMatrix matrix = new SymmetricMatrix(3, new int[] {0, 0, 0}, new int[] {0, 1, 2});
        matrix.add(0, new double[] {1, 2, 2});
        assertThat(new SymmetricFactors(matrix, new int[] {1, 0, -1}).factor()).isEqualTo(-1);
    }
}
