package org.mes.solver.program;

/** A method that finds local minima. A custom build may bind its own. Safe to share between threads. */
public interface Optimizer {
    /** Hears of each iteration. It may throw to end the search. */
    @FunctionalInterface
    interface Listener {
        /** Does nothing. */
        Listener NONE = (iteration, violation) -> {};

        /** Called with the iteration's number, from 1, and the largest amount by which a constraint is missed. */
        void iterated(int iteration, double violation);
    }

    /**
     * Searches from the program's start.
     *
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    Minimum minimize(NonlinearProgram program, Listener listener);
}
