package org.mes.solver;

import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.mes.api.model.Case;
import org.mes.api.model.Quantity;
import org.mes.api.model.Scenario;
import org.mes.solver.optimal.Optimisation;
import org.mes.solver.optimal.PlanColumns;
import org.mes.solver.optimal.Planner;
import org.mes.solver.optimum.Optimum;
import org.mes.solver.optimum.Plan;
import org.mes.solver.optimum.PlannedStep;
import org.mes.solver.program.Optimizer;
import org.mes.solver.step.LoadFlows;

/**
 * Finds the best values for what a case's {@code optimize} block chooses. The optimum is a local one. Immutable and
 * safe to share between threads. Interrupting the thread cancels a search with a
 * {@link java.util.concurrent.CancellationException}.
 */
public final class OptimalFlow {
    private final LoadFlows loadFlows;
    private final Optimizer optimizer;
    private final Optimizer.Listener listener;

    OptimalFlow(LoadFlows loadFlows, Optimizer optimizer, Optimizer.Listener listener) {
        this.loadFlows = loadFlows;
        this.optimizer = optimizer;
        this.listener = listener;
    }

    /** A copy that reports each iteration, counted through the whole call. */
    public OptimalFlow withListener(Optimizer.Listener progress) {
        return new OptimalFlow(loadFlows, optimizer, progress);
    }

    /** Optimises a case. Whatever is wrong with it comes back in the optimum's result. */
    public Optimum optimize(Case given) {
        return new Optimisation(loadFlows, optimizer, listener).optimize(given);
    }

    /**
     * What is worth watching in a plan of a case: its costs, its choices, what its stores hold, and the prices at its
     * loads if they are few.
     *
     * @throws org.mes.api.model.InvalidCaseException if the case, its costs or its {@code optimize} block has mistakes
     */
    public List<Quantity> quantitiesToWatch(Case given) {
        return PlanColumns.of(loadFlows.goal(given), loadFlows.check(given));
    }

    /**
     * Plans all steps as one problem, in which each store ends with at least its final energy.
     *
     * @param steps takes each step in order, as soon as it is planned
     */
    public Plan plan(Case given, Iterator<Scenario> scenarios, Consumer<PlannedStep> steps) {
        return plan(given, scenarios, Integer.MAX_VALUE, Integer.MAX_VALUE, steps);
    }

    /**
     * Plans with a rolling horizon: optimises {@code horizon} steps as one problem, keeps the first {@code advance} of
     * them, and goes on from there. Memory does not grow with the number of steps.
     *
     * @throws IllegalArgumentException unless {@code advance} lies between 1 and {@code horizon}
     */
    public Plan plan(Case given, Iterator<Scenario> scenarios, int horizon, int advance, Consumer<PlannedStep> steps) {
        if (advance < 1 || advance > horizon) {
            throw new IllegalArgumentException("A plan must advance by 1 to " + horizon + " steps, not " + advance);
        }
        return new Planner(new Optimisation(loadFlows, optimizer, listener), given, steps)
                .plan(scenarios, horizon, advance);
    }
}
