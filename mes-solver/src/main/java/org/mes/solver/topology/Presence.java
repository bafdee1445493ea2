package org.mes.solver.topology;

/** Whether an element takes part in the solve, and if not, why. */
enum Presence {
    ACTIVE,
    /** Out of service or shut, or it cannot run without something that is. */
    OFF,
    UNSUPPLIED;

    static boolean allActive(Presence[] all) {
        for (Presence each : all) {
            if (each != ACTIVE) {
                return false;
            }
        }
        return true;
    }
}
