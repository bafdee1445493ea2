package org.mes.solver.newton;

import org.mes.solver.jacobian.Jacobian;

/** Tells whether every residual is within the tolerance, or within the round-off of its own terms. */
final class Convergence {
    private static final double ROUND_OFF = 2e-14;

    /** No scaled residual is as large as this from round-off alone. */
    private static final double ABOVE_ANY_ROUND_OFF = 1e-4;

    private static final double MARGIN = 10;

    private final Jacobian jacobian;
    private final double tolerance;
    private final double[] sizes;

    Convergence(Jacobian jacobian, double tolerance) {
        this.jacobian = jacobian;
        this.tolerance = tolerance;
        sizes = new double[jacobian.residuals().length];
    }

    /**
     * Judges the last evaluation. The sizes of the terms cost a pass over the Jacobian, so they are computed only where
     * round-off may be what keeps the residual up.
     *
     * @param falling whether the residual is still falling fast
     */
    boolean isBalanced(double[] x, boolean falling) {
        double largest = jacobian.largestResidual();
        if (largest <= tolerance) {
            return true;
        }
        if (jacobian.hasStandardScaling() && (largest > ABOVE_ANY_ROUND_OFF || (falling && !isWithin(MARGIN)))) {
            return false;
        }
        jacobian.termSizes(x, sizes);
        return isWithin(1);
    }

    /** Judges by a multiple of the round-off that the sizes gave when they were last computed. */
    private boolean isWithin(double multiple) {
        double[] residuals = jacobian.residuals();
        for (int row = 0; row < sizes.length; row++) {
            if (!(Math.abs(residuals[row]) <= tolerance + multiple * ROUND_OFF * sizes[row])) {
                return false;
            }
        }
        return true;
    }
}
