package org.mes.solver.method;

/** Chooses the values from which the first run of Newton's method starts. Shared between threads. */
@FunctionalInterface
public interface StartStrategy {
    /** The standard: the case's start values, and the carriers' estimates for the rest. */
    StartStrategy STAGED = Unknowns::estimateInStages;

    /** Sets the start values. */
    void estimate(Unknowns unknowns);
}
