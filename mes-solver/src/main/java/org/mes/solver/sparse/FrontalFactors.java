package org.mes.solver.sparse;

import org.mes.solver.sparse.frontal.FrontalLu;
import org.mes.solver.sparse.order.Ordering;

/**
 * Multifrontal factors with the mildest test of pivots that proves accurate. A wide pipe's slope is tiny beside the
 * other entries of its column, yet it is as sound a pivot as a conductance is in nodal analysis. The digits that such
 * pivots cost come back with one step of refinement, which is far cheaper than the fill of a stricter test.
 */
final class FrontalFactors implements Factors {
    private static final double[] THRESHOLDS = {1e-11, 1e-6, 1e-3, 0.1};

    private final ScaledMatrix matrix;
    private final FrontalLu lu;
    private final double[] residual;
    private int strictness;
    private boolean refining;

    FrontalFactors(ScaledMatrix matrix, Ordering ordering) {
        this.matrix = matrix;
        lu = new FrontalLu(matrix.pattern, ordering.rowAt, ordering.columnAt, ordering.blockStart);
        residual = new double[ordering.rowAt.length];
    }

    /** Factorises the matrix's present values; false if they are singular. */
    boolean factor(Accuracy accuracy) {
        // One awkward iterate must not slow all later ones, so each call tries a milder test than the last needed.
        for (strictness = Math.max(0, strictness - 1); lu.factor(matrix.values, THRESHOLDS[strictness]); strictness++) {
            refining = false;
            if (accuracy.solvesTrial(this)) {
                return true;
            }
            refining = true;
            if (strictness == THRESHOLDS.length - 1 || accuracy.solvesTrial(this)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void solve(double[] b) {
        System.arraycopy(b, 0, residual, 0, residual.length);
        lu.solve(b);
        if (refining) {
            matrix.subtractProduct(b, residual);
            lu.solve(residual);
            correct(b);
        }
    }

    @Override
    public void solveTransposed(double[] b) {
        System.arraycopy(b, 0, residual, 0, residual.length);
        lu.solveTransposed(b);
        if (refining) {
            matrix.subtractTransposedProduct(b, residual);
            lu.solveTransposed(residual);
            correct(b);
        }
    }

    private void correct(double[] x) {
        for (int i = 0; i < residual.length; i++) {
            x[i] += residual[i];
        }
    }

    @Override
    public int lowerEntries() {
        return lu.entries() / 2;
    }
}
