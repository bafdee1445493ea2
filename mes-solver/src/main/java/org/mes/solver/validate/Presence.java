package org.mes.solver.validate;

/** Whether an element takes part in the solve, and if not, why. */
enum Presence {
    ACTIVE,
    /** Its fields have a mistake. */
    WRONG,
    /** Out of service or shut, or it cannot run without something that is. */
    OFF,
    UNSUPPLIED
}
