package org.mes.solver.newton;

import java.util.Arrays;
import org.mes.solver.jacobian.Jacobian;
import org.mes.solver.jacobian.LimitRows;

/**
 * Solves the linearised problem with every min and max rounded off, and less so from step to step (Chen and Harker,
 * 1993). The number of factorisations hardly depends on how many branches have to change.
 */
final class SmoothedBranches {
    private static final double WIDEST = 0.1;
    private static final double NARROWEST = 1e-9;
    private static final double NARROWING = 0.2;
    private static final int MOST_STEPS = 80;
    private static final double SHORTEST_STEP = 1e-4;

    private final Jacobian jacobian;
    private final LimitRows rows;
    private final BranchRule rule;
    private final RegularisedFactors factors;
    private final NewtonStep step;
    private final double[] weights;
    private final double[] residuals;
    private final double[] reached;
    private final double[] trial;

    SmoothedBranches(Jacobian jacobian, BranchRule rule, RegularisedFactors factors, NewtonStep step) {
        this.jacobian = jacobian;
        this.rule = rule;
        this.factors = factors;
        this.step = step;
        rows = jacobian.limits();
        weights = new double[rows.values().length];
        residuals = new double[rows.size()];
        reached = new double[weights.length];
        trial = new double[weights.length];
    }

    /** The values of the branches as near to the solution as it came. The Jacobian must be evaluated again. */
    double[] solve() {
        System.arraycopy(rows.values(), 0, reached, 0, reached.length);
        double width = WIDEST;
        for (int count = 0; count < MOST_STEPS && width > NARROWEST && findStep(width); count++) {
            // The first step is whole, since it also solves the equations without limits.
            if (!advance(step.branchValues(), width, count == 0 ? Double.POSITIVE_INFINITY : merit(reached, width))) {
                break;
            }
            while (width > NARROWEST && merit(reached, width) <= rows.size() * width * width) {
                width *= NARROWING;
            }
        }
        return reached;
    }

    private boolean findStep(double width) {
        Newton.stopIfInterrupted();
        for (int row = 0; row < rows.size(); row++) {
            residuals[row] = rule.smooth(row, reached, width, weights);
            for (int branch = rows.law(row); branch < rows.end(row); branch++) {
                residuals[row] +=
                        weights[branch] == 0 ? 0 : weights[branch] * (rows.values()[branch] - reached[branch]);
            }
        }
        jacobian.blendBranches(weights, residuals);
        return factors.factor() && step.find(false);
    }

    private boolean advance(double[] end, double width, double toBeat) {
        for (double length = 1; length >= SHORTEST_STEP; length /= 2) {
            double share = length;
            Arrays.setAll(trial, branch -> reached[branch] + share * (end[branch] - reached[branch]));
            if (merit(trial, width) < toBeat) {
                System.arraycopy(trial, 0, reached, 0, reached.length);
                return true;
            }
        }
        return false;
    }

    private double merit(double[] values, double width) {
        double sum = 0;
        for (int row = 0; row < rows.size(); row++) {
            double residual = rows.isCutOff(row) ? 0 : rule.smooth(row, values, width, weights);
            sum += residual * residual;
        }
        return sum;
    }
}
