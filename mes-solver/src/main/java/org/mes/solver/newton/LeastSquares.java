package org.mes.solver.newton;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mes.solver.jacobian.Jacobian;
import org.mes.solver.linear.Factorisation;
import org.mes.solver.linear.LinearSolver;
import org.mes.solver.linear.SparsePattern;

/**
 * Lowers the squared residuals by the method of Levenberg and Marquardt, with the damping rule of Nielsen (1999). Its
 * steps stay short where the Jacobian is nearly singular, as at a start with a flow of zero, and Newton's are useless.
 */
public final class LeastSquares {
    private static final double FIRST_DAMPING = 1e-2;
    private static final double LEAST_DAMPING = 1e-16;
    private static final double MOST_DAMPING = 1e8;

    private final Newton newton;
    private final Jacobian jacobian;
    private final int size;

    /** Of the matrix [d I, J; J^T, -d I], which has the condition of J where the normal equations have its square. */
    private final Factorisation factors;

    /** For each entry of that matrix: the entry of J that it copies, or -1 on the diagonal. */
    private final int[] source;

    private final int[] columnStart;
    private final double[] values;

    public LeastSquares(Newton newton, LinearSolver solver) {
        this.newton = newton;
        jacobian = newton.jacobian();
        SparsePattern pattern = jacobian.pattern();
        size = pattern.rows();
        columnStart = new int[2 * size + 1];
        for (int column = 0; column < size; column++) {
            for (int entry = pattern.columnStart()[column]; entry < pattern.columnStart()[column + 1]; entry++) {
                columnStart[pattern.rowIndex()[entry] + 1]++;
                columnStart[size + column + 1]++;
            }
        }
        for (int column = 0; column < 2 * size; column++) {
            columnStart[column + 1] += columnStart[column] + 1;
        }
        source = new int[columnStart[2 * size]];
        values = new double[source.length];
        int[] rowIndex = new int[source.length];
        int[] next = columnStart.clone();
        for (int column = 0; column < 2 * size; column++) {
            rowIndex[next[column]] = column;
            source[next[column]++] = -1;
        }
        for (int column = 0; column < size; column++) {
            for (int entry = pattern.columnStart()[column]; entry < pattern.columnStart()[column + 1]; entry++) {
                int row = pattern.rowIndex()[entry];
                rowIndex[next[row]] = size + column;
                source[next[row]++] = entry;
                rowIndex[next[size + column]] = row;
                source[next[size + column]++] = entry;
            }
        }
        factors = solver.analyse(
                new SparsePattern(2 * size, 2 * size, columnStart, rowIndex),
                IntStream.range(0, 2 * size).toArray());
    }

    /**
     * Improves {@code x} in place, until it is a solution or the steps are used up.
     *
     * @param patience how many steps in a row may lower the squared residuals by less than a tenth together
     */
    public void approach(double[] x, int steps, int patience) {
        double damping = FIRST_DAMPING;
        double growth = 2;
        double[] step = new double[x.length];
        boolean solved = newton.visit(x, 0, 1);
        double meritToImprove = jacobian.merit();
        int improvedAt = 0;
        for (int count = 1;
                count <= Math.min(steps, improvedAt + patience) && !solved && damping < MOST_DAMPING;
                count++) {
            double merit = jacobian.merit();
            double promised = findStep(Math.sqrt(damping), step);
            if (!(promised > 0)) {
                return;
            }
            double[] before = x.clone();
            double share = newton.advance(x, step);
            newton.followBranches(x);
            double gain = (merit - jacobian.merit()) / (promised * share);
            if (gain > 0) {
                damping = Math.max(
                        LEAST_DAMPING, damping * (share < 1 ? 2 : Math.max(0.1, 1 - Math.pow(2 * gain - 1, 3))));
                growth = 2;
            } else {
                System.arraycopy(before, 0, x, 0, x.length);
                damping *= growth;
                growth *= 2;
            }
            solved = newton.visit(x, count, 1);
            if (jacobian.merit() < LineSearch.PROGRESS * meritToImprove) {
                meritToImprove = jacobian.merit();
                improvedAt = count;
            }
        }
    }

    /** Returns by how much the step lowers the squared residuals of the linearised system. */
    private double findStep(double diagonal, double[] step) {
        double[] derivatives = jacobian.values();
        for (int entry = 0; entry < values.length; entry++) {
            values[entry] =
                    source[entry] >= 0 ? derivatives[source[entry]] : entry < columnStart[size] ? diagonal : -diagonal;
        }
        if (!factors.factor(values)) {
            return Double.NaN;
        }
        double[] solution = Arrays.copyOf(jacobian.residuals(), 2 * size);
        factors.solve(solution);
        double left = 0;
        for (int i = 0; i < size; i++) {
            left += Math.pow(diagonal * solution[i], 2);
            step[jacobian.unknown(i)] = -solution[size + i] * jacobian.columnBase(i);
        }
        return jacobian.merit() - left;
    }
}
