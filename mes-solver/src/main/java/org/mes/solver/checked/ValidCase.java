package org.mes.solver.checked;

import java.util.List;
import org.mes.api.model.Problem;

/**
 * A case without mistakes. The validator hands it on reduced to what is in service and supplied.
 *
 * @param unsupplied the ids of the elements in service that were left out because nothing supplies them
 * @param controls all of them, in service or not
 */
public record ValidCase(
        List<ValidSection> sections,
        List<ValidUnit> units,
        List<Problem> warnings,
        List<String> unsupplied,
        List<ValidControl> controls) {
    /** The same case with fewer elements. */
    public ValidCase reducedTo(
            List<ValidSection> parts, List<ValidUnit> running, List<Problem> allWarnings, List<String> leftOut) {
        return new ValidCase(parts, running, allWarnings, leftOut, controls);
    }
}
