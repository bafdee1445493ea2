package org.mes.solver;

import org.mes.api.model.Case;
import org.mes.solver.goal.Goal;
import org.mes.solver.newton.Settings;
import org.mes.solver.result.SolveResult;
import org.mes.solver.start.StagedStart;
import org.mes.solver.step.LoadFlows;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.validate.Validator;

/** A solver's load flows, as the optimiser uses them. */
record AttemptedLoadFlows(Validator validator, Settings settings) implements LoadFlows {
    private static final double NO_LOAD = 1e-4;

    @Override
    public Goal goal(Case given) {
        return validator.goal(given);
    }

    @Override
    public SolveResult solve(Case given) {
        return new Attempt(given, validator, settings).solve().result();
    }

    @Override
    public SolveResult check(Case given) {
        return new Attempt(given, validator, settings).result();
    }

    @Override
    public double[] estimate(EquationSystem system) {
        return StagedStart.alternative(system, settings.linearSolver(), 1, 0);
    }

    @Override
    public double[] unloaded(EquationSystem system) {
        return StagedStart.alternative(system, settings.linearSolver(), NO_LOAD, 1);
    }
}
