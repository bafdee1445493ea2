package org.mes.solver.sparse;

import org.mes.solver.linear.SparsePattern;
import org.mes.solver.sparse.frontal.FrontalLu;

/**
 * Multifrontal factors with the mildest test of pivots that proves accurate. A wide pipe's slope is tiny beside the
 * other entries of its column, yet it is as sound a pivot as a conductance is in nodal analysis.
 */
final class FrontalFactors implements Factors {
    private static final double[] THRESHOLDS = {1e-11, 1e-6, 1e-3, 0.1};

    private final FrontalLu lu;
    private int strictness;

    FrontalFactors(SparsePattern pattern, Ordering ordering) {
        lu = new FrontalLu(pattern, ordering.rowAt, ordering.columnAt, ordering.blockStart);
    }

    /** Factorises equilibrated values; false if they are singular. */
    boolean factor(double[] values, Accuracy accuracy) {
        // One awkward iterate must not slow all later ones, so each call tries a milder test than the last needed.
        for (strictness = Math.max(0, strictness - 1); ; strictness++) {
            if (!lu.factor(values, THRESHOLDS[strictness])) {
                return false;
            }
            if (strictness == THRESHOLDS.length - 1 || accuracy.solvesTrial(this)) {
                return true;
            }
        }
    }

    @Override
    public void solve(double[] b) {
        lu.solve(b);
    }

    @Override
    public void solveTransposed(double[] b) {
        lu.solveTransposed(b);
    }

    @Override
    public int lowerEntries() {
        return lu.entries() / 2;
    }
}
