package org.mes.solver.result;

import java.util.List;
import org.mes.api.model.Problem;
import org.mes.api.result.Result;
import org.mes.solver.diagnosis.Wording;

/** Tells a study that finds no violation from one that had no limit to check. */
public final class MissingLimits {
    private MissingLimits() {}

    /** One warning that names the sections without a limit or rating, from a solve or check; none if all have one. */
    public static List<Problem> warnings(Result result) {
        if (!((SolveResult) result).hasSystem()) {
            return List.of();
        }
        List<String> sections = ((SolveResult) result)
                .inOperation().sections().stream()
                        .filter(section -> section.nodes().size() > 0
                                && section.tables().stream()
                                        .allMatch(table -> table.limits().isEmpty()))
                        .map(section -> section.carrier().name())
                        .toList();
        String message = "No limits are set in the " + Wording.list(sections)
                + (sections.size() == 1 ? " section" : " sections")
                + ", so nothing there can count as a violation. Give \"limits\" to a section or to its elements.";
        return sections.isEmpty() ? List.of() : List.of(Problem.warning("no-limits", message, List.of()));
    }
}
