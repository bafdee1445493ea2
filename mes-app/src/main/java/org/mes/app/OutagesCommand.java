package org.mes.app;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;
import org.mes.api.result.Result;
import org.mes.api.schema.Dimension;
import org.mes.solver.Solver;
import org.mes.solver.study.Batch;
import org.mes.solver.study.Outage;
import org.mes.solver.study.Outages;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "outages", description = "Take each link, source and unit out in turn, and list the worst first.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class OutagesCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    CaseArgument input;

    @Option(names = "--only", arity = "1..*", paramLabel = "ID", description = "Take out only these elements.")
    List<String> only = new ArrayList<>();

    @Option(names = "--json", description = "Print one JSON object.")
    boolean json;

    @Override
    public Integer call() throws IOException {
        Case given = input.read();
        List<Problem> unknown = given.with(only.stream().map(Change::outage).toList()).problems().stream()
                .filter(problem -> problem.code().equals("unknown-element"))
                .toList();
        if (!unknown.isEmpty()) {
            throw new InvalidCaseException(unknown);
        }
        Solver solver = Solver.create();
        Result base = solver.solve(given);
        Optional<Integer> refused = Quantities.refusal(base, spec.commandLine(), json);
        if (refused.isPresent()) {
            return refused.get();
        }
        List<String> elements = only.isEmpty() ? Outages.candidates(given) : only;
        List<Outage> outages = new ArrayList<>();
        try (Progress progress = new Progress(spec.commandLine().getErr(), elements.size())) {
            new Batch(solver, given, Runtime.getRuntime().availableProcessors())
                    .run(elements.stream().map(Outages::scenario).iterator(), new Outages(base)::judge, outage -> {
                        outages.add(outage);
                        progress.step();
                    });
        }
        outages.sort(Outage.WORST_FIRST);
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            JsonReport.writeOutages(base, outages, out);
            return 0;
        }
        TextTable table = new TextTable(4);
        table.row("outage", "status", "demand cut off", "limits violated");
        for (Outage outage : outages) {
            String cutOff = outage.cutOff().entrySet().stream()
                    .map(entry -> entry.getKey() + " " + Dimension.POWER.format(entry.getValue()))
                    .collect(Collectors.joining(", "));
            table.row(
                    outage.element(),
                    outage.status().word(),
                    cutOff,
                    String.valueOf(outage.violations().size()));
        }
        table.print(out);
        for (Outage outage : outages) {
            outage.problems().stream()
                    .filter(Problem::isError)
                    .findFirst()
                    .ifPresent(problem ->
                            out.println(TextTable.printable("Without " + outage.element() + ": " + problem.message())));
        }
        return 0;
    }
}
