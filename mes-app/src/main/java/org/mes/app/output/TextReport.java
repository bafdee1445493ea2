package org.mes.app.output;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.mes.api.model.Problem;
import org.mes.api.result.EnergyBalance;
import org.mes.api.result.Iteration;
import org.mes.api.result.JacobianBlock;
import org.mes.api.result.Result;
import org.mes.api.result.ResultTable;
import org.mes.api.result.Status;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Unit;
import org.mes.app.report.ControlWords;
import org.mes.app.terminal.TextTable;
import org.mes.io.result.Labels;
import org.mes.io.result.ResultColumn;

/** A result as a person reads it. */
public final class TextReport {
    private static final int MOST_ROWS = 50;
    private static final int MOST_WARNINGS = 20;
    private static final int DIGITS = 5;

    private final Result result;
    private final Labels labels;
    private final PrintWriter out;

    public TextReport(Result result, Labels labels, PrintWriter out) {
        this.labels = labels;
        this.result = result;
        this.out = out;
    }

    public static void problems(List<Problem> problems, boolean all, PrintWriter err) {
        int warnings = 0;
        for (Problem problem : problems) {
            warnings += problem.isError() ? 0 : 1;
            if (problem.isError() || all || warnings <= MOST_WARNINGS) {
                err.println((problem.isError() ? "error: " : "warning: ") + TextTable.printable(problem.toString()));
            }
        }
        TextTable.printRest(all ? 0 : warnings - MOST_WARNINGS, "--all lists every warning", err);
    }

    public void headline(String name, double millis) {
        out.print(TextTable.printable(name) + ": " + result.status().word());
        if (!Double.isNaN(result.residual())) {
            out.printf(
                    Locale.ROOT,
                    " after %d iteration%s (residual %.1e, %.1f ms)",
                    result.iterations(),
                    result.iterations() == 1 ? "" : "s",
                    result.residual(),
                    millis);
        }
        out.println();
        if (result.status() != Status.CONVERGED && !result.tables().isEmpty()) {
            out.println("The values below are not a valid operating point.");
        }
    }

    public void history() {
        TextTable table = new TextTable(0);
        table.row("step", "residual", "step length", "load share");
        for (Iteration iteration : result.history()) {
            table.row(
                    String.valueOf(iteration.step()),
                    String.format(Locale.ROOT, "%.3e", iteration.residual()),
                    number(iteration.stepLength(), 1),
                    number(iteration.loadShare(), 1));
        }
        print("Iterations", table, !result.history().isEmpty());
    }

    public void blocks() {
        TextTable table = new TextTable(2);
        table.row("equations of", "unknowns of", "rows", "columns", "entries");
        for (JacobianBlock block : result.blocks()) {
            table.row(
                    block.equationsOf(),
                    block.unknownsOf(),
                    String.valueOf(block.rows()),
                    String.valueOf(block.columns()),
                    String.valueOf(block.entries()));
        }
        print("Jacobian blocks", table, !result.blocks().isEmpty());
    }

    public void tables(boolean all, boolean perUnit) {
        for (ResultTable table : result.tables()) {
            List<ResultColumn> columns = ResultColumn.of(table, perUnit).stream()
                    .filter(column ->
                            all || !table.quantities().get(column.index()).isDetail())
                    .map(ResultColumn::fitted)
                    .toList();
            String title = table.section() + ": " + table.type().name();
            if (all || table.size() <= MOST_ROWS) {
                print(title + " (* fixed)", everyRow(table, columns), !columns.isEmpty());
            } else {
                print(
                        title + " (range over " + table.size() + " rows; --all or --out gives each)",
                        ranges(columns),
                        !columns.isEmpty());
            }
        }
    }

    public void controls(boolean all) {
        List<List<String>> controls =
                result.controls().stream().map(ControlWords::row).toList();
        list("Controls", ControlWords.HEADINGS, controls, all);
        List<List<String>> limits = ControlWords.ofDevices(result).stream()
                .map(limit -> List.of(limit.element(), limit.limit()))
                .toList();
        list("At a limit", List.of("element", "limit"), limits, all);
    }

    public void list(String title, List<String> headings, List<List<String>> rows, boolean all) {
        TextTable table = new TextTable(headings.size(), labels::get);
        table.row(headings);
        boolean whole = all || rows.size() <= MOST_ROWS;
        rows.stream().limit(whole ? rows.size() : MOST_ROWS).forEach(table::row);
        print(
                whole
                        ? title
                        : title + " (the first " + MOST_ROWS + " of " + rows.size() + "; --all or --out gives each)",
                table,
                !rows.isEmpty());
    }

    public void balances() {
        TextTable table = new TextTable(2);
        table.row("carrier", "unit", "sources", "from units", "loads", "to units", "losses");
        for (EnergyBalance balance : result.balances()) {
            double[] terms = {
                balance.sources(), balance.fromUnits(), balance.loads(), balance.toUnits(), balance.losses()
            };
            double largest = Arrays.stream(terms).map(Math::abs).max().orElse(0);
            Unit unit = ResultColumn.fit(Dimension.POWER, largest);
            table.row(Stream.concat(
                            Stream.of(balance.carrier(), unit.symbol()),
                            Arrays.stream(terms).mapToObj(term -> number(unit.fromSi(term), unit.fromSi(largest))))
                    .toList());
        }
        print("Energy balance", table, !result.balances().isEmpty());
        print(
                "Stores, over the step",
                StoreOutput.table(result.stores(), labels, MOST_ROWS),
                !result.stores().isEmpty());
    }

    private TextTable everyRow(ResultTable table, List<ResultColumn> columns) {
        List<String> headings = ResultColumn.keyHeadings(table);
        TextTable text = new TextTable(headings.size(), labels::get);
        text.row(Stream.concat(headings.stream(), columns.stream().map(column -> column.name() + " "))
                .toList());
        text.row(Stream.concat(
                        headings.stream().map(heading -> ""),
                        columns.stream().map(column -> column.unit().symbol() + " "))
                .toList());
        double[] largest = columns.stream().mapToDouble(ResultColumn::largest).toArray();
        for (int row = 0; row < table.size(); row++) {
            List<String> cells = new ArrayList<>(ResultColumn.keys(table, row));
            for (int i = 0; i < largest.length; i++) {
                ResultColumn column = columns.get(i);
                cells.add(number(column.value(row), largest[i]) + (table.isFixed(row, column.index()) ? "*" : " "));
            }
            text.row(cells);
        }
        return text;
    }

    private TextTable ranges(List<ResultColumn> columns) {
        TextTable text = new TextTable(2);
        text.row("quantity", "unit", "lowest", "at", "highest", "at");
        for (ResultColumn column : columns) {
            int lowest = column.rows()
                    .reduce((best, row) -> column.value(row) < column.value(best) ? row : best)
                    .orElseThrow();
            int highest = column.rows()
                    .reduce((best, row) -> column.value(row) > column.value(best) ? row : best)
                    .orElseThrow();
            double largest = column.largest();
            text.row(
                    column.name(),
                    column.unit().symbol(),
                    number(column.value(lowest), largest),
                    named(column.table().id(lowest)),
                    number(column.value(highest), largest),
                    named(column.table().id(highest)));
        }
        return text;
    }

    private String named(String id) {
        return labels.get(id).isEmpty() ? id : id + " (" + labels.get(id) + ")";
    }

    /** With the decimals that give the column's largest value five digits, so that decimal points line up. */
    private static String number(double value, double largest) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "-" : String.valueOf(value);
        }
        int decimals = largest < 1e-7 ? 1 : (int) Math.max(1, DIGITS - 1 - Math.floor(Math.log10(largest)));
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .toPlainString();
    }

    private void print(String title, TextTable table, boolean hasContent) {
        if (hasContent) {
            out.println();
            out.println(title);
            table.print(out);
        }
    }
}
