package org.mes.solver.interior;

import java.util.Arrays;
import org.mes.solver.outline.OutlinedProgram;
import org.mes.solver.program.NonlinearProgram;

/**
 * The search for a nearby point that violates the constraints less. Each constraint gains an excess and a shortfall,
 * which follow the variables, and their sum is minimised.
 */
final class RestorationProgram implements OutlinedProgram {
    private static final double PENALTY = 1000;

    private final NonlinearProgram program;
    private final Point original;
    private final int variables;
    private final int rows;
    private final double[] anchor;
    private final double[] originalHessian;
    private final Outline outline;

    /** The weight of the distance from the anchor. */
    private double nearness;

    RestorationProgram(NonlinearProgram program, Point from, double barrierWeight) {
        this.program = program;
        original = new Point(program);
        variables = from.gradient.length;
        rows = from.residuals.length;
        anchor = Arrays.copyOf(from.x, variables);
        int size = variables + 2 * rows;
        Ranges ranges = new Ranges(
                Arrays.copyOf(program.variables().lower(), size),
                Arrays.copyOf(program.variables().upper(), size));
        Arrays.fill(ranges.upper(), variables, size, Double.POSITIVE_INFINITY);
        double[] start = Arrays.copyOf(anchor, size);
        Terms jacobianTerms = longer(program.jacobianTerms(), 2 * rows);
        for (int row = 0; row < rows; row++) {
            double central = barrierWeight / (2 * PENALTY);
            double half = from.residuals[row] / 2;
            double root = Math.hypot(central, half);
            for (int side = 0; side < 2; side++) {
                start[variables + 2 * row + side] = central + (root + (side == 0 ? half : -half));
                jacobianTerms.rows()[from.jacobian.length + 2 * row + side] = row;
                jacobianTerms.columns()[from.jacobian.length + 2 * row + side] = variables + 2 * row + side;
            }
        }
        originalHessian = new double[program.hessianTerms().size()];
        Terms hessianTerms = longer(program.hessianTerms(), variables);
        for (int i = 0; i < variables; i++) {
            hessianTerms.rows()[originalHessian.length + i] = i;
            hessianTerms.columns()[originalHessian.length + i] = i;
        }
        outline = new Outline(ranges, program.constraints(), start, jacobianTerms, hessianTerms);
        sharpen(barrierWeight);
    }

    private static Terms longer(Terms terms, int more) {
        return new Terms(
                Arrays.copyOf(terms.rows(), terms.size() + more), Arrays.copyOf(terms.columns(), terms.size() + more));
    }

    /** Lets go of the anchor as the barrier fades. */
    @Override
    public boolean sharpen(double weight) {
        nearness = Math.sqrt(weight);
        return true;
    }

    private double stiffness(int i) {
        return nearness / Math.max(1, anchor[i] * anchor[i]);
    }

    @Override
    public Outline outline() {
        return outline;
    }

    @Override
    public double evaluate(double[] x, double[] gradient, double[] constraints, double[] jacobian) {
        program.evaluate(x, original.gradient, constraints, original.jacobian);
        System.arraycopy(original.jacobian, 0, jacobian, 0, original.jacobian.length);
        double objective = 0;
        for (int i = 0; i < variables; i++) {
            gradient[i] = stiffness(i) * (x[i] - anchor[i]);
            objective += gradient[i] * (x[i] - anchor[i]) / 2;
        }
        for (int i = 0; i < 2 * rows; i++) {
            double sign = i % 2 == 0 ? -1 : 1;
            objective += PENALTY * x[variables + i];
            gradient[variables + i] = PENALTY;
            constraints[i / 2] += sign * x[variables + i];
            jacobian[original.jacobian.length + i] = sign;
        }
        return objective;
    }

    @Override
    public void hessian(double[] x, double objectiveWeight, double[] constraintWeights, double[] terms) {
        program.hessian(x, 0, constraintWeights, originalHessian);
        System.arraycopy(originalHessian, 0, terms, 0, originalHessian.length);
        for (int i = 0; i < variables; i++) {
            terms[originalHessian.length + i] = objectiveWeight * stiffness(i);
        }
    }
}
