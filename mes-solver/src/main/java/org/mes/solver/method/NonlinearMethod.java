package org.mes.solver.method;

/**
 * A way to solve the assembled equations. MES estimates the start, and afterwards checks the point at which the method
 * ends and makes the results. Shared between threads, so keep the state of a solve in local variables.
 *
 * <p>Guice creates a method that is bound by its class. Its constructor can then ask for the
 * {@link org.mes.solver.linear.LinearSolver}, the {@link Tolerance} and the {@link IterationLimit}.
 */
public interface NonlinearMethod {
    /** The name that results report and the command line takes, such as {@code damped-newton}. */
    String name();

    /** Moves a system from its start to a solution, or returns when it gives up. */
    void solve(NonlinearSystem system);

    /** Whether MES goes on with other starts and with continuation where this method finds no operating point. */
    default boolean hasFallbacks() {
        return false;
    }
}
