package org.mes.app;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mes.api.model.Case;
import org.mes.api.result.Result;
import org.mes.io.Profile;
import org.mes.solver.Solver;
import org.mes.solver.study.Batch;
import org.mes.solver.study.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "series",
        description = "Solve a case for each row of a profile. Prints CSV, and a summary on standard error.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class SeriesCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    CaseArgument input;

    @Parameters(
            index = "1",
            paramLabel = "PROFILE",
            description = "CSV: times, then columns headed ID.QUANTITY [unit].")
    Path file;

    @Option(names = "--watch", arity = "1..*", paramLabel = "ID.QUANTITY", description = "The values to print, in SI.")
    List<String> watch = new ArrayList<>();

    @Option(
            names = "--step-hours",
            paramLabel = "H",
            description = "The length of a step, for the energy totals; 1 by default.")
    double stepHours = 1;

    @Override
    public Integer call() throws IOException {
        Case given = input.read();
        Solver solver = Solver.create();
        Result base = solver.solve(given);
        Optional<Integer> refused = Quantities.refusal(base, spec.commandLine(), false);
        if (refused.isPresent()) {
            return refused.get();
        }
        Quantities quantities = new Quantities(base);
        List<Profile.Target> watched = watch.stream().map(quantities::reported).toList();
        Profile profile = Profile.read(file, quantities::settable);
        PrintWriter err = spec.commandLine().getErr();
        SeriesSummary summary = new SeriesSummary(watched);
        print(Stream.concat(Stream.of("time", "status"), watch.stream()).map(SeriesCommand::text));
        try (Progress progress = new Progress(err, profile.size())) {
            new Batch(solver, given, Runtime.getRuntime().availableProcessors())
                    .run(
                            profile.steps()
                                    .map(step -> new Scenario(step.time(), step.changes()))
                                    .iterator(),
                            (scenario, result) -> SeriesSummary.Step.of(scenario.name(), result, watched),
                            step -> {
                                print(Stream.concat(
                                        Stream.of(
                                                text(step.time()), step.status().word()),
                                        step.values().stream().map(value -> value.isNaN() ? "" : value.toString())));
                                if (!step.reason().isEmpty()) {
                                    err.println(TextTable.printable(step.time() + ": " + step.reason()));
                                }
                                summary.add(step);
                                progress.step();
                            });
        }
        summary.print(stepHours, err);
        return 0;
    }

    // Each row is flushed whole, so that Ctrl-C keeps the finished ones.
    private void print(Stream<String> cells) {
        PrintWriter out = spec.commandLine().getOut();
        out.println(cells.collect(Collectors.joining(",")));
        out.flush();
    }

    private static String text(String given) {
        String safe = CsvReport.text(given);
        return safe.contains(",") || safe.contains(";") || safe.contains("\"")
                ? '"' + safe.replace("\"", "\"\"") + '"'
                : safe;
    }
}
