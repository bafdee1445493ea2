package org.mes.solver.optimum;

import java.util.List;
import java.util.OptionalDouble;
import org.mes.api.model.Problem;
import org.mes.api.result.Status;

/** The totals of a plan, whose steps were handed over one by one. Immutable. Implemented by MES only. */
public interface Plan {
    /** Converged if every step is, and else the status of the first that is not. */
    Status status();

    /** Errors, then warnings. One that recurs is listed once, with the time at which it first came up. */
    List<Problem> problems();

    /** The number of steps. */
    int steps();

    /** The number of steps without an optimum. */
    int failedSteps();

    /** The cost of all steps; empty if the case has no costs, or a step failed. */
    OptionalDouble cost();

    /** The cost of all steps when the case is run as given; empty if it has no costs, or a step has no load flow. */
    OptionalDouble costAsGiven();

    /** The number of the optimiser's iterations. */
    int iterations();
}
