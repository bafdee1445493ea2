package org.mes.solver.interior;

import java.util.Arrays;
import org.mes.solver.program.NonlinearProgram;
import org.mes.solver.symmetric.SymmetricFactors;
import org.mes.solver.symmetric.SymmetricMatrix;

/**
 * The linearised conditions of optimality, with the slacks eliminated. The Hessian is shifted until the matrix has as
 * many negative eigenvalues as there are constraints, which makes each step one of descent.
 */
final class KktSystem {
    private static final double FIRST_SHIFT = 1e-4;
    private static final double HEAVY_SHIFT = 100;
    private static final double LARGEST_SHIFT = 1e20;
    private static final int MOST_REFINEMENTS = 6;
    private static final double GOOD_RESIDUAL = 1e-10;
    private static final double USABLE_RESIDUAL = 1e-6;

    /** Round-off hides a singular matrix, but the multipliers then come out this many times too large. */
    private static final double SINGULAR = 1e10;

    private static final int STEPS_TO_BE_SURE = 3;

    /** The step of the variables and slacks, and that of the constraints' multipliers. */
    final double[] step;

    final double[] multiplierStep;
    final double[] hessian;

    /** What the bounds add to the diagonal, per variable and slack. */
    final double[] curvature;

    private final int variables;
    private final Bounds bounds;
    private final SymmetricMatrix matrix;
    private final SymmetricFactors factors;
    private final double[] diagonal;
    private final double[] right;
    private final double[] solution;
    private final double[] residual;
    private double shift;
    private double lastShift;

    /** The steps in a row in which some equations depended on each other. */
    private int dependentSteps;

    KktSystem(NonlinearProgram program, Point start, Bounds bounds) {
        this.bounds = bounds;
        variables = start.gradient.length;
        int size = start.x.length;
        NonlinearProgram.Terms first = program.jacobianTerms();
        NonlinearProgram.Terms second = program.hessianTerms();
        int[] rows = new int[size + first.size() + second.size()];
        Arrays.setAll(rows, term -> term < size ? term : 0);
        int[] columns = rows.clone();
        for (int term = 0; term < first.size(); term++) {
            rows[size + term] = variables + first.rows()[term];
            columns[size + term] = first.columns()[term];
        }
        System.arraycopy(second.rows(), 0, rows, size + first.size(), second.size());
        System.arraycopy(second.columns(), 0, columns, size + first.size(), second.size());
        matrix = new SymmetricMatrix(size, rows, columns);
        factors = new SymmetricFactors(matrix, PivotPairs.of(first, start, bounds));
        hessian = new double[second.size()];
        step = new double[size];
        multiplierStep = new double[size - variables];
        curvature = new double[size];
        diagonal = new double[size];
        right = new double[size];
        solution = new double[size];
        residual = new double[size];
    }

    /**
     * Factorises with the present Hessian and curvature, and solves; false if no shift helps.
     *
     * @param gradient that of the Lagrangian with the barrier, by variables and slacks
     */
    boolean findStep(Point point, double[] gradient, double barrierWeight, double leastShift) {
        shift = leastShift;
        double wanted = 1e-8 * Math.pow(barrierWeight, 0.25);
        double equationShift = dependentSteps >= STEPS_TO_BE_SURE ? wanted : 0;
        while (shift < LARGEST_SHIFT) {
            int negatives = factor(point, equationShift);
            boolean solved = negatives == multiplierStep.length && solve(gradient, point.residuals);
            if (solved && (equationShift > 0 || Point.largest(multiplierStep) <= SINGULAR * Point.largest(right))) {
                dependentSteps = equationShift > 0 ? dependentSteps + 1 : 0;
                lastShift = shift > leastShift ? shift : lastShift;
                return true;
            }
            if (!solved && negatives == multiplierStep.length && factors.pivotMoreCarefully()) {
                continue;
            }
            if (negatives <= multiplierStep.length && equationShift == 0) {
                // Some equations depend on each other.
                equationShift = wanted;
            } else if (shift == leastShift) {
                shift += lastShift == 0 ? FIRST_SHIFT : Math.max(1e-12, lastShift / 3);
            } else {
                shift *= lastShift == 0 || shift > 1e5 * lastShift ? 100 : 8;
            }
        }
        return false;
    }

    /** Whether the last step may be short only because of the shift. */
    boolean isHeavilyShifted() {
        return shift > HEAVY_SHIFT;
    }

    private int factor(Point point, double equationShift) {
        for (int i = 0; i < diagonal.length; i++) {
            double own = curvature[i] + shift;
            diagonal[i] = i < variables ? own : bounds.isPoint(i) ? -equationShift : -equationShift - 1 / own;
        }
        matrix.clear();
        matrix.add(0, diagonal);
        matrix.add(diagonal.length, point.jacobian);
        matrix.add(diagonal.length + point.jacobian.length, hessian);
        return factors.factor();
    }

    /** Solves with the last factors; false if the result is not accurate. */
    boolean solve(double[] gradient, double[] residuals) {
        for (int i = 0; i < right.length; i++) {
            if (i < variables) {
                right[i] = -gradient[i];
            } else {
                right[i] = -residuals[i - variables] - (bounds.isPoint(i) ? 0 : gradient[i] / (curvature[i] + shift));
            }
        }
        double error = refine();
        for (int i = 0; i < step.length; i++) {
            if (i < variables) {
                step[i] = solution[i];
            } else {
                multiplierStep[i - variables] = solution[i];
                step[i] = bounds.isPoint(i) ? 0 : (solution[i] - gradient[i]) / (curvature[i] + shift);
            }
        }
        return error <= USABLE_RESIDUAL;
    }

    /** Returns the residual's size relative to the solution and the right-hand side. */
    private double refine() {
        Arrays.fill(solution, 0);
        System.arraycopy(right, 0, residual, 0, right.length);
        double size = Point.largest(right);
        double error = Double.POSITIVE_INFINITY;
        for (int round = 0; round <= MOST_REFINEMENTS; round++) {
            factors.solve(residual);
            for (int i = 0; i < solution.length; i++) {
                solution[i] += residual[i];
                residual[i] = right[i];
            }
            matrix.subtractProduct(solution, residual);
            double before = error;
            error = size == 0 ? 0 : Point.largest(residual) / (size + Math.min(Point.largest(solution), 1e6 * size));
            if (error <= GOOD_RESIDUAL || !(error < before / 2)) {
                break;
            }
        }
        return error;
    }
}
