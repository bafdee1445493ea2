package org.mes.solver.interior;

import org.mes.solver.program.NonlinearProgram;

/** The variables followed by one slack per constraint, with the program's values and derivatives there. */
final class Point {
    final double[] x;
    final double[] gradient;

    /** Each constraint less its slack. */
    final double[] residuals;

    final double[] jacobian;
    double objective;

    /** The sum of the residuals' sizes. */
    double violation;

    /** The barrier's sum, to be multiplied by its weight. */
    double barrier;

    Point(NonlinearProgram program) {
        gradient = new double[program.variables().size()];
        residuals = new double[program.constraints().size()];
        jacobian = new double[program.jacobianTerms().size()];
        x = new double[gradient.length + residuals.length];
    }

    void copy(Point other) {
        System.arraycopy(other.x, 0, x, 0, x.length);
        System.arraycopy(other.gradient, 0, gradient, 0, gradient.length);
        System.arraycopy(other.residuals, 0, residuals, 0, residuals.length);
        System.arraycopy(other.jacobian, 0, jacobian, 0, jacobian.length);
        objective = other.objective;
        violation = other.violation;
        barrier = other.barrier;
    }

    /** Returns whether all values are finite. */
    boolean evaluate(NonlinearProgram program, Bounds bounds) {
        objective = program.evaluate(x, gradient, residuals, jacobian);
        violation = 0;
        for (int row = 0; row < residuals.length; row++) {
            residuals[row] -= x[gradient.length + row];
            violation += Math.abs(residuals[row]);
        }
        barrier = bounds.barrier(x);
        double sum = objective + violation + barrier;
        for (double term : jacobian) {
            sum += term;
        }
        return Double.isFinite(sum);
    }

    double merit(double weight) {
        return objective + weight * barrier;
    }

    static double largest(double[] values) {
        double largest = 0;
        for (double value : values) {
            double size = Math.abs(value);
            largest = size > largest || Double.isNaN(size) ? size : largest;
        }
        return largest;
    }
}
