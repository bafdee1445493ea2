package org.mes.solver.preset;

import org.mes.solver.linear.LinearSolver;
import org.mes.solver.method.NonlinearMethod;
import org.mes.solver.method.NonlinearSystem;

/**
 * Solves one section while the others stand still. So a small network is spared the first, wild steps of a large one to
 * which it is coupled.
 */
public record SingleSection(String section, LinearSolver linearSolver, double tolerance, int iterationLimit)
        implements NonlinearMethod {
    @Override
    public String name() {
        return "section-first";
    }

    @Override
    public void solve(NonlinearSystem system) {
        for (Subsystem turn : Decomposition.turns(system, linearSolver)) {
            if (turn.isOf(section)) {
                turn.solve(tolerance, iterationLimit);
                system.countIteration(1);
            }
        }
    }
}
