package org.mes.solver.method;

import org.mes.api.result.Iteration;

/** Hears of every Newton step, on the thread that solves. */
@FunctionalInterface
public interface IterationListener {
    /** Hears nothing. */
    IterationListener NONE = iteration -> {};

    /** Called at the start of each run of Newton's method and after each step. */
    void stepped(Iteration iteration);
}
