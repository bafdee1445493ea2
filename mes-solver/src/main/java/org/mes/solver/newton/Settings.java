package org.mes.solver.newton;

import org.mes.solver.linear.LinearSolver;
import org.mes.solver.method.IterationListener;
import org.mes.solver.method.NonlinearMethod;
import org.mes.solver.method.ScalingRule;
import org.mes.solver.method.StartStrategy;

/** How a system is solved. */
public record Settings(
        LinearSolver linearSolver,
        ScalingRule scaling,
        NonlinearMethod method,
        StartStrategy start,
        IterationListener listener,
        double tolerance,
        int iterationLimit) {
    public Settings {
        if (!(tolerance > 0 && tolerance < 1)) {
            throw new IllegalArgumentException("The tolerance must lie between 0 and 1, not at " + tolerance);
        }
        if (iterationLimit < 1) {
            throw new IllegalArgumentException("The iteration limit must be at least 1, not " + iterationLimit);
        }
    }

    public Settings with(ScalingRule other) {
        return new Settings(linearSolver, other, method, start, listener, tolerance, iterationLimit);
    }

    public Settings with(NonlinearMethod other) {
        return new Settings(linearSolver, scaling, other, start, listener, tolerance, iterationLimit);
    }
}
