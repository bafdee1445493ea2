package org.mes.solver.interior;

import java.util.Arrays;
import org.mes.solver.outline.OutlinedProgram;
import org.mes.solver.program.Minimum;
import org.mes.solver.program.NonlinearProgram;

/** A program whose objective has a set steepness at the start, and whose constraints are no steeper. */
final class ScaledProgram implements OutlinedProgram {
    private static final double STEEPEST = 100;

    private final NonlinearProgram program;
    private final double objectiveScale;
    private final double[] rowScale;
    private final double[] weights;
    private final int[] rowOfTerm;
    private final Outline outline;

    ScaledProgram(NonlinearProgram program, double margin) {
        this.program = program;
        Bounds bounds = new Bounds(program, 0);
        Point start = new Point(program);
        for (int i = 0; i < start.gradient.length; i++) {
            start.x[i] = bounds.inside(i, program.start()[i], margin);
        }
        program.evaluate(start.x, start.gradient, start.residuals, start.jacobian);
        double slope = Point.largest(start.gradient);
        objectiveScale = slope > 0 && Double.isFinite(slope) ? STEEPEST / slope : 1;
        rowOfTerm = program.jacobianTerms().rows();
        rowScale = new double[start.residuals.length];
        Arrays.fill(rowScale, 1);
        for (int term = 0; term < rowOfTerm.length; term++) {
            double scale = STEEPEST / Math.abs(start.jacobian[term]);
            if (scale < rowScale[rowOfTerm[term]] && scale > 0) {
                rowScale[rowOfTerm[term]] = scale;
            }
        }
        weights = new double[rowScale.length];
        Ranges constraints = new Ranges(
                scaled(program.constraints().lower(), 1),
                scaled(program.constraints().upper(), 1));
        outline = new Outline(
                program.variables(), constraints, program.start(), program.jacobianTerms(), program.hessianTerms());
    }

    private double[] scaled(double[] perRow, double factor) {
        double[] result = new double[perRow.length];
        Arrays.setAll(result, row -> perRow[row] * rowScale[row] * factor);
        return result;
    }

    /** A minimum of this program, as one of the original. */
    Minimum unscaled(Minimum found) {
        return new Minimum(found.ending(), found.x(), scaled(found.multipliers(), 1 / objectiveScale));
    }

    @Override
    public Outline outline() {
        return outline;
    }

    @Override
    public double evaluate(double[] x, double[] gradient, double[] values, double[] jacobian) {
        double objective = program.evaluate(x, gradient, values, jacobian);
        for (int i = 0; i < gradient.length; i++) {
            gradient[i] *= objectiveScale;
        }
        for (int row = 0; row < rowScale.length; row++) {
            values[row] *= rowScale[row];
        }
        for (int term = 0; term < rowOfTerm.length; term++) {
            jacobian[term] *= rowScale[rowOfTerm[term]];
        }
        return objective * objectiveScale;
    }

    @Override
    public void hessian(double[] x, double objectiveWeight, double[] constraintWeights, double[] terms) {
        for (int row = 0; row < weights.length; row++) {
            weights[row] = constraintWeights[row] * rowScale[row];
        }
        program.hessian(x, objectiveWeight * objectiveScale, weights, terms);
    }

    @Override
    public boolean sharpen(double weight) {
        return program.sharpen(weight);
    }
}
