package org.mes.api.result;

import java.util.Locale;

/** How solving a case ended. */
public enum Status {
    /** Solved, unique and physical; there may be warnings. */
    CONVERGED,
    /** The input is wrong. */
    INVALID,
    /** The conditions do not determine one solution. */
    ILL_POSED,
    /** There is no physical solution. */
    INFEASIBLE,
    /** The solver gave up. */
    NOT_CONVERGED;

    /** The word in output files, such as {@code ill-posed}. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
