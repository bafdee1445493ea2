package org.mes.solver.checked;

import java.util.List;
import org.mes.api.model.Problem;

/**
 * A case without mistakes, reduced to what is in service and supplied.
 *
 * @param unsupplied the ids of the elements in service that were left out because nothing supplies them
 */
public record ValidCase(
        List<ValidSection> sections, List<ValidUnit> units, List<Problem> warnings, List<String> unsupplied) {}
