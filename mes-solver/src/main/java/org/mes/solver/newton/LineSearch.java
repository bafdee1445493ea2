package org.mes.solver.newton;

import java.util.Arrays;
import java.util.List;
import org.mes.api.carrier.CarrierModel;
import org.mes.solver.jacobian.Jacobian;

/** Moves along a step, no further than the models allow and than lowers the squared residuals. */
final class LineSearch {
    private static final int HALVINGS = 7;
    private static final int MOST_HALVINGS = 40;
    private static final double TOLERABLE_GROWTH = 1e4;
    private static final int PATIENCE = 10;
    static final double PROGRESS = 0.9;
    private static final double SUFFICIENT_DECREASE = 1e-4;

    private final List<CarrierModel> models;
    private final Jacobian jacobian;
    private final double[] previous;

    /** A step has to beat only the worst of these (Grippo, Lampariello and Lucidi, 1986). */
    private final double[] recentMerits = new double[3];

    private boolean withDerivatives = true;
    private int steps;
    private double meritToImprove;
    private int stepsWithoutProgress;

    LineSearch(List<CarrierModel> models, Jacobian jacobian, int variables) {
        this.models = models;
        this.jacobian = jacobian;
        previous = new double[variables];
    }

    /**
     * Begins a run at the point of the last evaluation.
     *
     * @param withDerivatives whether most points of the run will need their derivatives
     */
    void begin(boolean withDerivatives) {
        this.withDerivatives = withDerivatives;
        Arrays.fill(recentMerits, jacobian.merit());
        meritToImprove = jacobian.merit();
        stepsWithoutProgress = 0;
    }

    /** Whether the run has stopped getting anywhere, so that another start is the better use of the time. */
    boolean isStuck() {
        return stepsWithoutProgress >= PATIENCE;
    }

    /** Takes as much of a step as the damping allows, and returns that share. */
    double advance(double[] x, double[] step, Damping damping) {
        System.arraycopy(x, 0, previous, 0, x.length);
        double length = damping == Damping.NONE ? 1 : allowedShare(x, step);
        // A change of branches can raise the merit of the present point above the recent ones.
        double toBeat = jacobian.merit();
        for (double merit : recentMerits) {
            toBeat = Math.max(toBeat, merit);
        }
        for (int halving = 0; ; halving++) {
            move(x, step, length, damping != Damping.NONE);
            boolean better = damping == Damping.LINE_SEARCH
                    ? jacobian.merit() <= toBeat * (1 - SUFFICIENT_DECREASE * length)
                    : Double.isFinite(jacobian.merit());
            // A short step uphill can lead out of a hollow, but not one that overshoots by orders of magnitude.
            boolean tolerable = halving >= HALVINGS && jacobian.merit() <= TOLERABLE_GROWTH * toBeat;
            if (better || tolerable || damping == Damping.NONE || halving == MOST_HALVINGS) {
                remember();
                // Whole steps may wander for a while, and then converge.
                stepsWithoutProgress = length == 1 && damping != Damping.LINE_SEARCH ? 0 : stepsWithoutProgress;
                return length;
            }
            length /= 2;
        }
    }

    /** Takes a whole step if that halves the residuals; else leaves everything as it was. */
    boolean advanceIfClearlyBetter(double[] x, double[] step) {
        if (allowedShare(x, step) < 1) {
            return false;
        }
        double before = jacobian.merit();
        System.arraycopy(x, 0, previous, 0, x.length);
        move(x, step, 1, true);
        if (jacobian.merit() < before / 4) {
            remember();
            return true;
        }
        System.arraycopy(previous, 0, x, 0, x.length);
        jacobian.evaluate(x);
        return false;
    }

    private void remember() {
        steps = (steps + 1) % recentMerits.length;
        recentMerits[steps] = jacobian.merit();
        boolean progress = jacobian.merit() < PROGRESS * meritToImprove;
        meritToImprove = progress ? jacobian.merit() : meritToImprove;
        stepsWithoutProgress = progress ? 0 : stepsWithoutProgress + 1;
    }

    double allowedShare(double[] x, double[] step) {
        double length = 1;
        for (int i = 0; i < models.size(); i++) {
            length = Math.min(length, models.get(i).stepLimit(x, step));
        }
        return length;
    }

    private void move(double[] x, double[] step, double length, boolean restrained) {
        for (int variable = 0; variable < x.length; variable++) {
            x[variable] = previous[variable] + length * step[variable];
        }
        for (int i = 0; restrained && i < models.size(); i++) {
            models.get(i).restrain(previous, x);
        }
        jacobian.copyFixed(previous, x);
        jacobian.evaluate(x, withDerivatives);
    }
}
