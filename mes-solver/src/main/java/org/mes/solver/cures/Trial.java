package org.mes.solver.cures;

import java.util.List;
import org.mes.api.model.Change;

/** Tries a cure on the case before it is offered. */
@FunctionalInterface
public interface Trial {
    /** For a first diagnosis that must be quick. */
    Trial NONE = changes -> Effect.UNTRIED;

    /** What a cure does. */
    enum Effect {
        /** The case becomes invalid, or its count is no better. */
        FAILS,
        /** The count is mended, but solving the case failed. */
        MENDS_THE_COUNT,
        WORKS,
        UNTRIED
    }

    Effect of(List<Change> cure);
}
