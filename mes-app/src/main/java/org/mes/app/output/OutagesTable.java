package org.mes.app.output;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.mes.api.model.Problem;
import org.mes.api.result.EnergyBalance;
import org.mes.api.result.Result;
import org.mes.api.result.Violation;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Unit;
import org.mes.app.report.StandingViolations;
import org.mes.io.result.Labels;
import org.mes.io.result.OutputTable;
import org.mes.solver.study.Outage;

/** Ranked outages as a table, one a row. */
public final class OutagesTable {
    private static final Unit POWER = Dimension.POWER.shown();
    private static final int MOST_NAMES = 20;
    private static final int MOST_MESSAGES = 6;

    private OutagesTable() {}

    public static OutputTable of(Result intact, List<Outage> ranked, Labels labels) {
        StandingViolations standing = new StandingViolations(intact);
        List<String> carriers =
                intact.balances().stream().map(EnergyBalance::carrier).toList();
        List<String> headings = new ArrayList<>(List.of("element", "rank", "status", "finalStatus"));
        carriers.forEach(carrier -> headings.add(OutputTable.heading(carrier + ".cutOff", POWER)));
        headings.addAll(List.of("consumersCutOff", "consumers", "limitsViolated", "limits", "problems"));
        return new OutputTable("outages", headings, ranked.size(), index -> {
                    Outage outage = ranked.get(index);
                    List<Object> cells = new ArrayList<>(List.of(
                            outage.element(),
                            index + 1,
                            outage.status().word(),
                            outage.finalStatus().word()));
                    carriers.forEach(
                            carrier -> cells.add(POWER.fromSi(outage.cutOff().getOrDefault(carrier, 0.0))));
                    cells.addAll(consequences(outage, standing.worsenedBy(outage)));
                    return cells;
                })
                .labelled(labels);
    }

    private static List<Object> consequences(Outage outage, List<Violation> violations) {
        return List.of(
                outage.consumersCutOff().size(),
                Problem.listed(outage.consumersCutOff(), MOST_NAMES),
                violations.size(),
                Problem.listed(
                        violations.stream()
                                .map(each -> each.element() + "." + each.quantity())
                                .toList(),
                        MOST_NAMES),
                OutagesText.notes(outage).stream()
                        .limit(MOST_MESSAGES)
                        .map(Problem::message)
                        .collect(Collectors.joining(" ")));
    }
}
