package org.mes.app.output;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.mes.api.model.Problem;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.api.result.Violation;
import org.mes.api.schema.Dimension;
import org.mes.app.report.OutageCounts;
import org.mes.app.report.StandingViolations;
import org.mes.app.terminal.TextTable;
import org.mes.io.result.Labels;
import org.mes.solver.result.MissingLimits;
import org.mes.solver.study.Outage;

/** Ranked outages, for a person. */
public final class OutagesText {
    public static final int MOST_ROWS = 50;

    private static final int MOST_NOTES = 4;
    private static final String BALANCE_LOST = "balance-lost";

    private OutagesText() {}

    public static void print(Result intact, List<Outage> ranked, Labels labels, boolean all, PrintWriter out) {
        StandingViolations standing = new StandingViolations(intact);
        out.println("Outages: " + ranked.size() + ", of which "
                + OutageCounts.of(ranked, standing).words() + ".");
        MissingLimits.warnings(intact).forEach(missing -> out.println(TextTable.printable(missing.message())));
        if (!intact.violations().isEmpty()) {
            out.println("Limits violated before any outage: "
                    + intact.violations().size() + ". They count only where an outage makes them worse.");
        }
        List<Outage> shown = all ? ranked : ranked.subList(0, Math.min(MOST_ROWS, ranked.size()));
        TextTable table = new TextTable(5, labels::get);
        table.row("outage", "status", "after knock-on", "demand cut off", "limits violated");
        for (Outage outage : shown) {
            table.row(
                    outage.element(),
                    outage.status().word(),
                    outage.knockOn().isEmpty() ? "" : outage.finalStatus().word(),
                    cutOff(outage),
                    limits(standing.worsenedBy(outage)));
        }
        table.print(out);
        TextTable.printRest(ranked.size() - shown.size(), "--all lists every outage", out);
        shown.forEach(outage -> explain(outage, out));
    }

    private static String cutOff(Outage outage) {
        if (outage.totalCutOff() == 0 && !outage.consumersCutOff().isEmpty()) {
            return "consumers: " + outage.consumersCutOff().size();
        }
        return outage.cutOff().entrySet().stream()
                .map(entry -> entry.getKey() + " " + Dimension.POWER.format(entry.getValue()))
                .collect(Collectors.joining(", "));
    }

    private static String limits(List<Violation> violations) {
        return Problem.listed(
                violations.stream()
                        .map(each -> each.element() + "." + each.quantity())
                        .toList(),
                1);
    }

    static List<Problem> notes(Outage outage) {
        return outage.problems().stream()
                .filter(problem -> !isSettled(problem, outage))
                .toList();
    }

    private static void explain(Outage outage, PrintWriter out) {
        List<Problem> notes = notes(outage);
        if (notes.isEmpty()) {
            return;
        }
        List<Problem> shown = new ArrayList<>(notes.subList(0, Math.min(MOST_NOTES, notes.size())));
        // However long the knock-on, it must be said why it ends without a solution.
        notes.stream()
                .filter(problem -> problem.isError() && !problem.code().equals(BALANCE_LOST))
                .findFirst()
                .filter(reason -> !shown.contains(reason))
                .ifPresent(shown::add);
        out.println();
        out.println("Without " + TextTable.printable(outage.element()) + ":");
        shown.forEach(note -> out.println("  " + TextTable.printable(note.message())));
        TextTable.printRest(notes.size() - shown.size(), "--json has them all", out);
    }

    /** Once the knock-on has settled an error, advice on mending it would only distract. */
    private static boolean isSettled(Problem problem, Outage outage) {
        return problem.isError()
                && !problem.code().equals(BALANCE_LOST)
                && (outage.finalStatus() == Status.CONVERGED
                        || (outage.finalStatus() != Status.ILL_POSED
                                && !problem.suggestions().isEmpty()));
    }
}
