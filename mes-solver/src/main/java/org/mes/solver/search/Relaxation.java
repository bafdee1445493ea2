package org.mes.solver.search;

import org.mes.api.carrier.CarrierModel;
import org.mes.solver.newton.Damping;
import org.mes.solver.newton.Newton;
import org.mes.solver.system.EquationSystem;

/**
 * Lets a state settle as it would in time, by implicit steps that grow longer while they converge: pseudo-transient
 * continuation (Kelley and Keyes, 1998). It finds a stable solution among several, between which Newton gets lost.
 */
final class Relaxation {
    private static final int MOST_STEPS = 500;
    private static final double LEAST_INERTIA = 1e-8;
    private static final double MOST_INERTIA = 1e3;

    /** The factors by which the step grows after a success and shrinks after a failure. They must not cancel out. */
    private static final double LONGER = 3;

    private static final double SHORTER = 5;

    private Relaxation() {}

    /** Improves {@code x} in place; true if it is then a solution. False at once if no model has any inertia. */
    static boolean run(EquationSystem system, Newton newton, double[] x) {
        double inertia = 1;
        for (int step = 0; step < MOST_STEPS && inertia < MOST_INERTIA; step++) {
            boolean steady = inertia < LEAST_INERTIA;
            double[] next = x.clone();
            boolean relaxes = false;
            for (CarrierModel model : system.models()) {
                relaxes |= model.relax(next, steady ? 0 : inertia);
            }
            if (!relaxes) {
                return false;
            }
            if (newton.run(next, Damping.LINE_SEARCH, Newton.NEARBY_ITERATIONS, 1)) {
                System.arraycopy(next, 0, x, 0, x.length);
                if (steady) {
                    return true;
                }
                inertia /= LONGER;
            } else {
                inertia *= SHORTER;
            }
        }
        return false;
    }
}
