package org.mes.app.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.List;
import org.mes.api.model.Problem;
import org.mes.api.result.Result;
import org.mes.api.result.Violation;
import org.mes.solver.result.MissingLimits;
import org.mes.solver.study.Outage;

/** The ranking as the page's scripts read it. Every outage has its figures; the lists of names are cut short. */
final class OutageData {
    private static final int MOST_IN_DETAIL = 200;
    private static final int MOST_NAMES = 500;
    private static final int MOST_PROBLEMS = 6;

    private OutageData() {}

    static ObjectNode of(List<Outage> ranked, int planned, Result intact) {
        StandingViolations standing = new StandingViolations(intact);
        ObjectNode json = Json.object().put("planned", planned).put("otherwise", withoutConsequence(intact));
        json.put("counts", OutageCounts.of(ranked, standing).words());
        ArrayNode ranking = json.putArray("ranking");
        for (Outage outage : ranked) {
            boolean inDetail = ranking.size() < MOST_IN_DETAIL;
            ranking.add(outage(
                    outage, standing.worsenedBy(outage), inDetail ? MOST_NAMES : 10, inDetail ? MOST_PROBLEMS : 1));
        }
        return json;
    }

    /** An outage is harmless only if it was checked against limits, and leaves none violated. */
    private static String withoutConsequence(Result intact) {
        if (!intact.violations().isEmpty()) {
            return "no worse than before";
        }
        return MissingLimits.warnings(intact).isEmpty() ? "harmless" : "served, limits not all set";
    }

    private static ObjectNode outage(Outage outage, List<Violation> violations, int names, int problems) {
        ObjectNode json = Json.object()
                .put("element", outage.element())
                .put("status", outage.finalStatus().word())
                .put("consumers", outage.consumersCutOff().size())
                .put("violations", violations.size());
        outage.cutOff().forEach(json.putObject("cutOff")::put);
        json.set("unsupplied", Json.texts(outage.consumersCutOff().stream().limit(names)));
        json.set("beyondLimit", Json.texts(violations.stream().limit(names).map(Violation::element)));
        ArrayNode messages = json.putArray("problems");
        outage.problems().stream()
                .sorted(Comparator.comparing(Problem::severity).reversed())
                .limit(problems)
                .forEach(problem -> messages.add(Json.problem(problem, names)));
        return json;
    }
}
