package org.mes.app.output;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.mes.api.model.Problem;
import org.mes.api.model.Quantity;
import org.mes.api.schema.Dimension;
import org.mes.app.terminal.TextTable;
import org.mes.io.result.Labels;
import org.mes.solver.Quantities;
import org.mes.solver.study.SeriesSummary;

/** The summary of a series, for a person. */
public final class SeriesText {
    private static final int MOST_LINES = 20;
    private static final int MOST_ROWS = 50;
    private static final double JOULES_PER_MWH = 3.6e9;

    private final SeriesSummary summary;
    private final Labels labels;
    private final PrintWriter err;

    public SeriesText(SeriesSummary summary, Labels labels, PrintWriter err) {
        this.summary = summary;
        this.labels = labels;
        this.err = err;
    }

    public void print(List<Quantity> watched, Quantities quantities, List<Problem> missingLimits) {
        err.println("Steps: "
                + summary.statuses().entrySet().stream()
                        .map(entry -> entry.getValue() + " " + entry.getKey().word())
                        .collect(Collectors.joining(", ")));
        if (summary.stepsWithUnsupplied() > 0) {
            err.println("Steps in which a part of the case has no supply: " + summary.stepsWithUnsupplied());
        }
        problems("Reasons for failed steps:", true);
        problems("Warnings:", false);
        if (!summary.energy().isEmpty()) {
            extremes(summary.extremes());
            neverSeen(watched, summary.extremes());
            limits(summary.violations(), quantities);
            missingLimits.forEach(missing -> err.println("  " + TextTable.printable(missing.message())));
            timeAtLimits(summary.timeAtLimits());
            energy();
            units(summary.portEnergy());
            stores();
        }
    }

    public void stores() {
        printFirst(
                "Stores:",
                StoreOutput.table(summary.stores(), labels, MOST_ROWS),
                summary.stores().size());
    }

    private void problems(String heading, boolean errors) {
        List<SeriesSummary.RecurringProblem> all = summary.problems().stream()
                .filter(each -> each.first().isError() == errors)
                .toList();
        if (!all.isEmpty()) {
            err.println(heading);
        }
        for (SeriesSummary.RecurringProblem each : all.subList(0, Math.min(MOST_LINES, all.size()))) {
            String when = each.steps() == 1
                    ? "1 step, " + each.firstAt()
                    : each.steps() + " steps, from " + each.firstAt() + " to " + each.lastAt() + "; in the first";
            err.println(TextTable.printable("  " + when + ": " + each.first()));
        }
        TextTable.printRest(
                all.size() - MOST_LINES, (errors ? "--reasons" : "--warnings") + " gives those of every step", err);
    }

    private void extremes(List<SeriesSummary.Extremes> all) {
        if (all.isEmpty()) {
            return;
        }
        err.println("Extremes:");
        TextTable table = new TextTable(5, labels::get);
        table.row("quantity", "minimum", "at", "maximum", "at");
        for (SeriesSummary.Extremes each : all) {
            Dimension dimension = each.quantity().field().dimension();
            table.rowAbout(
                    each.quantity().element(),
                    List.of(
                            each.quantity().name(),
                            dimension.format(each.minimum()),
                            each.minimumAt(),
                            dimension.format(each.maximum()),
                            each.maximumAt()));
        }
        table.print(err);
    }

    private void neverSeen(List<Quantity> watched, List<SeriesSummary.Extremes> extremes) {
        Set<String> unseen = watched.stream().map(Quantity::name).collect(Collectors.toCollection(LinkedHashSet::new));
        extremes.forEach(each -> unseen.remove(each.quantity().name()));
        if (!unseen.isEmpty()) {
            err.println(TextTable.printable("No step has a value for " + Problem.listed(unseen)
                    + ". Choose quantities that \"mes solve\" shows."));
        }
    }

    private void limits(List<SeriesSummary.ViolatedLimit> all, Quantities quantities) {
        err.println("Limit violations:" + (all.isEmpty() ? " none" : ""));
        if (all.isEmpty()) {
            return;
        }
        TextTable table = new TextTable(4, labels::get);
        table.row("quantity", "limit", "worst", "at", "steps", "hours");
        for (SeriesSummary.ViolatedLimit each : all.subList(0, Math.min(MOST_LINES, all.size()))) {
            String name = each.worst().element() + "." + each.worst().quantity();
            Dimension dimension = quantities.reported(name).field().dimension();
            table.rowAbout(
                    each.worst().element(),
                    List.of(
                            name,
                            dimension.format(each.worst().limit()),
                            dimension.format(each.worst().value()),
                            each.worstAt(),
                            String.valueOf(each.steps()),
                            hours(each.hours())));
        }
        table.print(err);
        TextTable.printRest(all.size() - MOST_LINES, "none of them is violated for longer", err);
    }

    private void energy() {
        err.println("Energy in MWh, over the " + hours(summary.hours()) + " h of the converged steps:");
        TextTable table = new TextTable(1);
        table.row("carrier", "sources", "from units", "loads", "to units", "losses");
        for (SeriesSummary.Energy each : summary.energy()) {
            table.row(
                    each.carrier(),
                    megawattHours(each.sources()),
                    megawattHours(each.fromUnits()),
                    megawattHours(each.loads()),
                    megawattHours(each.toUnits()),
                    megawattHours(each.losses()));
        }
        table.print(err);
    }

    private void timeAtLimits(List<SeriesSummary.TimeAtLimit> all) {
        TextTable table = new TextTable(2, labels::get);
        table.row("element", "limit", "steps", "hours");
        all.stream()
                .limit(MOST_ROWS)
                .forEach(each -> table.row(
                        each.limit().element(),
                        each.limit().limit(),
                        String.valueOf(each.steps()),
                        hours(each.hours())));
        printFirst("Controls and devices at a limit:", table, all.size());
    }

    private void units(List<SeriesSummary.PortEnergy> all) {
        TextTable table = new TextTable(3, labels::get);
        table.row("unit", "port", "carrier", "drawn", "supplied");
        for (SeriesSummary.PortEnergy each : all.subList(0, Math.min(MOST_ROWS, all.size()))) {
            String energy = megawattHours(each.joules());
            table.row(
                    each.unit(), each.port(), each.carrier(), each.output() ? "" : energy, each.output() ? energy : "");
        }
        printFirst("Energy of the units in MWh:", table, all.size());
    }

    private void printFirst(String title, TextTable table, int rows) {
        if (rows > 0) {
            err.println(title);
            table.print(err);
        }
        TextTable.printRest(rows - MOST_ROWS, "--report shows them all", err);
    }

    private static String hours(double hours) {
        return BigDecimal.valueOf(hours)
                .round(new MathContext(7))
                .stripTrailingZeros()
                .toPlainString();
    }

    // Rounded first, so that a tiny negative loss is not shown as -0.000.
    private static String megawattHours(double joules) {
        return String.format(Locale.ROOT, "%.3f", Math.round(joules / JOULES_PER_MWH * 1e3) / 1e3);
    }
}
