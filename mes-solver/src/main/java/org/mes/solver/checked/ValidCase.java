package org.mes.solver.checked;

import java.util.List;
import org.mes.api.model.Problem;

/**
 * A case without mistakes, reduced to what is in service and supplied.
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
    public ValidCase(
            List<ValidSection> sections, List<ValidUnit> units, List<Problem> warnings, List<String> unsupplied) {
        this(sections, units, warnings, unsupplied, List.of());
    }

    public ValidCase withControls(List<ValidControl> others) {
        return new ValidCase(sections, units, warnings, unsupplied, others);
    }
}
