package org.mes.solver.study;

import java.util.List;
import org.mes.api.model.Change;

/**
 * One variation of a base case, as plain data.
 *
 * @param name such as a time or the id of a failed element
 * @param changes what differs from the base case
 */
public record Scenario(String name, List<Change> changes) {
    /** Copies the changes. */
    public Scenario {
        changes = List.copyOf(changes);
    }
}
