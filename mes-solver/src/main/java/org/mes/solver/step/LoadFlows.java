package org.mes.solver.step;

import org.mes.api.model.Case;
import org.mes.solver.goal.Goal;
import org.mes.solver.result.SolveResult;
import org.mes.solver.system.EquationSystem;

/** What the optimiser asks of the ordinary solver. */
public interface LoadFlows {
    /** Throws an {@link org.mes.api.model.InvalidCaseException} for a case with mistakes. */
    Goal goal(Case given);

    SolveResult solve(Case given);

    /** Assembles and diagnoses only. */
    SolveResult check(Case given);

    /** The carriers' estimate of a solution, with the fixed flows at a share of their size. */
    double[] estimate(EquationSystem system, double loadShare);
}
