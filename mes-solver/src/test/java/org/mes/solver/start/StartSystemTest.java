package org.mes.solver.start;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.mes.solver.sparse.SparseLuSolver;

class StartSystemTest {
    /** Trees, meshes with spurs, one-way couplings and pivots of zero, each built around a known solution. */
    @Test
    void findsTheSolutionThatMadeTheRightHandSide() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            int size = 2 + random.nextInt(40);
            double[][] matrix = new double[size][size];
            for (int link = 1; link < size + trial % 4; link++) {
                int to = link < size ? link : 1 + random.nextInt(size - 1);
                int from = random.nextInt(to);
                matrix[from][to] -= 1 + random.nextDouble();
                matrix[to][from] -= link > 1 && random.nextInt(8) == 0 ? 0 : 1 + random.nextDouble();
            }
            StartSystem system = new StartSystem(new SparseLuSolver(), size);
            double[] expected = random.doubles(size).toArray();
            double[] b = new double[size];
            for (int row = 0; row < size; row++) {
                matrix[row][row] = row == 1 && trial % 5 == 0 ? 0 : 2 * size;
                for (int column = 0; column < size; column++) {
                    if (row == column || matrix[row][column] != 0) {
                        system.add(row, column, matrix[row][column]);
                        b[row] += matrix[row][column] * expected[column];
                    }
                }
            }
            assertThat(system.solve(b)).isTrue();
            assertThat(b).containsExactly(expected, within(1e-9));
        }
    }
}
