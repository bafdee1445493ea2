package org.mes.solver.program;

/** A method that finds local minima. A custom build may bind its own. Safe to share between threads. */
public interface Optimizer {
    /**
     * How far a search has come.
     *
     * @param iteration its number, from 1
     * @param violation the largest amount by which a scaled constraint is missed
     */
    record Iterate(int iteration, double violation) {}

    /** Hears of each iteration. It may throw to end the search. */
    @FunctionalInterface
    interface Listener {
        /** Does nothing. */
        Listener NONE = iterate -> {};

        /** Called after an iteration. */
        void iterated(Iterate iterate);
    }

    /**
     * Searches from the program's start.
     *
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    Minimum minimize(NonlinearProgram program, Listener listener);
}
