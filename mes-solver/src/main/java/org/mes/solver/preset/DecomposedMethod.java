package org.mes.solver.preset;

import jakarta.inject.Inject;
import java.util.List;
import org.mes.solver.linear.LinearSolver;
import org.mes.solver.method.IterationLimit;
import org.mes.solver.method.NonlinearMethod;
import org.mes.solver.method.NonlinearSystem;
import org.mes.solver.method.Tolerance;

/**
 * Solves the networks in turn, each with the flows that the units give it held still, and the units' equations before
 * each of them: nonlinear block Gauss-Seidel. One iteration is one round of all networks.
 */
public final class DecomposedMethod implements NonlinearMethod {
    /** A round that changes the residuals by less than this share would only be repeated. */
    private static final double STALLED = 1e-6;

    private final LinearSolver linearSolver;
    private final double tolerance;
    private final int iterationLimit;

    @Inject
    public DecomposedMethod(
            LinearSolver linearSolver, @Tolerance double tolerance, @IterationLimit int iterationLimit) {
        this.linearSolver = linearSolver;
        this.tolerance = tolerance;
        this.iterationLimit = iterationLimit;
    }

    @Override
    public String name() {
        return "decomposed";
    }

    @Override
    public void solve(NonlinearSystem system) {
        List<Subsystem> turns = List.of();
        for (int round = 0; round < iterationLimit && !system.isSolved(); round++) {
            if (turns.isEmpty()) {
                turns = Decomposition.turns(system, linearSolver);
            }
            double before = Subsystem.norm(system.residuals());
            boolean solved = !turns.isEmpty();
            for (Subsystem turn : turns) {
                solved &= turn.solve(tolerance, iterationLimit);
            }
            system.countIteration(1);
            double after = Subsystem.norm(system.residuals());
            if (turns.isEmpty() || !Double.isFinite(after) || Math.abs(after - before) <= STALLED * before) {
                return;
            }
            // A device that has reached a limit may have changed which side decides a flow.
            turns = solved ? turns : List.of();
        }
    }
}
