package org.mes.solver.newton;

/** How much of each Newton step is taken. */
public enum Damping {
    /** All of it. */
    NONE,
    /** As much as the carriers allow. */
    STEP_LIMITS,
    /** Also no more than lowers the residual against the last few. */
    LINE_SEARCH
}
