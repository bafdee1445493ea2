package org.mes.solver.cures;

import org.mes.api.model.Change;

/** Tries a cure on the case before it is offered. */
@FunctionalInterface
public interface Trial {
    /** Passes every cure, for a first diagnosis that must be quick. */
    Trial NONE = change -> Effect.WORKS;

    /** From the worst to the best. */
    enum Effect {
        /** The case becomes invalid, or its count is no better. */
        FAILS,
        /** The count is mended, but solving the case failed. */
        MENDS_THE_COUNT,
        WORKS
    }

    Effect of(Change cure);
}
