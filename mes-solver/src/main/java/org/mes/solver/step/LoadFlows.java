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

    /** The carriers' estimate of a solution. */
    double[] estimate(EquationSystem system);

    /** Their plainest estimate, for next to no load. The fixed flows in it are as small. */
    double[] unloaded(EquationSystem system);
}
