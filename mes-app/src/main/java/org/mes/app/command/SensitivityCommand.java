package org.mes.app.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.mes.api.model.Case;
import org.mes.api.model.Quantity;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.api.schema.Dimension;
import org.mes.app.option.CaseArgument;
import org.mes.app.option.ExitCode;
import org.mes.app.option.JsonOption;
import org.mes.app.option.Study;
import org.mes.app.output.JsonReport;
import org.mes.app.output.TextReport;
import org.mes.app.terminal.TextTable;
import org.mes.solver.PreparedModel;
import org.mes.solver.Quantities;
import org.mes.solver.Sensitivity;
import org.mes.solver.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code mes sensitivity}. */
@Command(name = "sensitivity", description = "Show the exact derivatives of a solved quantity by the fixed ones.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class SensitivityCommand implements Callable<Integer> {
    private static final int MOST_ROWS = 30;

    @Spec
    CommandSpec spec;

    @Mixin
    CaseArgument input;

    @Option(names = "--of", required = true, paramLabel = "ID.QUANTITY", description = "The quantity that responds.")
    String of;

    @Option(
            names = "--by",
            arity = "1..*",
            paramLabel = "ID.QUANTITY",
            description = "Fixed quantities or unit parameters; without it, all are ranked.")
    List<String> by = new ArrayList<>();

    @Option(names = "--all", description = "Print every influence, not the strongest " + MOST_ROWS + ".")
    boolean all;

    @Mixin
    JsonOption json;

    @Override
    public Integer call() throws IOException {
        Case given = input.read();
        Solver solver = Solver.create();
        Quantities quantities = solver.quantities(given);
        Quantity response = Study.quantity("--of", of, quantities::reported);
        PreparedModel model = solver.prepare(given);
        Result base = model.result();
        PrintWriter out = spec.commandLine().getOut();
        if (base.status() != Status.CONVERGED) {
            if (!json.isWanted()) {
                return Study.refuse(base, spec.commandLine());
            }
            JsonReport.writeSensitivities(base, of, Map.of(), out);
            return ExitCode.of(base.status());
        }
        Map<String, Sensitivity> chosen = choose(derivatives(model, response), quantities);
        if (json.isWanted()) {
            JsonReport.writeSensitivities(base, of, chosen, out);
        } else {
            TextReport.problems(base.problems(), false, spec.commandLine().getErr());
            print(response, base, chosen, out);
        }
        return 0;
    }

    private List<Sensitivity> derivatives(PreparedModel model, Quantity response) {
        try {
            return model.sensitivities(response.element(), response.field().name());
        } catch (NoSuchElementException e) {
            throw Study.misuse("--of " + of + ": it is not solved for in this case, perhaps because "
                    + response.element() + " is switched off or unsupplied. Choose one that \"mes solve\" shows.");
        }
    }

    /** By the names that the user gave, or else all of them, the strongest first. */
    private Map<String, Sensitivity> choose(List<Sensitivity> influences, Quantities quantities) {
        Map<String, Sensitivity> ranked = new LinkedHashMap<>();
        influences.stream()
                .sorted(Sensitivity.STRONGEST_FIRST)
                .forEach(each -> ranked.put(each.element() + "." + each.quantity(), each));
        Map<String, Sensitivity> chosen = new LinkedHashMap<>();
        for (String name : by) {
            Quantity cause = Study.quantity("--by", name, quantities::settable);
            Sensitivity found = ranked.get(cause.name());
            if (found == null) {
                String fixed = influences.stream()
                        .filter(each -> each.element().equals(cause.element()))
                        .map(Sensitivity::quantity)
                        .collect(Collectors.joining(", "));
                throw Study.misuse("--by " + name + ": it is neither a fixed quantity nor a unit's parameter. "
                        + (fixed.isEmpty()
                                ? "Leave out --by to see those that are. Where a control decides it, use that control's from, to or bounds."
                                : "For " + cause.element() + " use: " + fixed + "."));
            }
            chosen.put(name, found);
        }
        return by.isEmpty() ? ranked : chosen;
    }

    private void print(Quantity response, Result base, Map<String, Sensitivity> chosen, PrintWriter out) {
        Dimension dimension = response.field().dimension();
        String unit = dimension.units().get(0).symbol();
        out.println(TextTable.printable(response.name()) + " is "
                + dimension.format(
                        base.value(response.element(), response.field().name())) + ". It changes with:");
        int rows = all || !by.isEmpty() ? chosen.size() : Math.min(MOST_ROWS, chosen.size());
        TextTable table = new TextTable(1);
        table.row("by", "now", "derivative", "in", "effect of +1 %");
        chosen.entrySet().stream().limit(rows).forEach(entry -> {
            Sensitivity each = entry.getValue();
            table.row(
                    entry.getKey(),
                    each.dimension().format(each.value()),
                    Dimension.NUMBER.format(each.derivative()),
                    quotient(unit, each.dimension().units().get(0).symbol()),
                    (Dimension.NUMBER.format(each.derivative() * each.value() / 100) + " " + unit).strip());
        });
        table.print(out);
        if (rows < chosen.size()) {
            out.println("  ... and " + (chosen.size() - rows) + " weaker ones; --all lists them.");
        }
    }

    private static String quotient(String above, String below) {
        return below.isEmpty() ? above : (above + " per " + below).strip();
    }
}
