package org.mes.app.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Case;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.app.option.CaseArgument;
import org.mes.app.option.ExitCode;
import org.mes.app.option.ForceOption;
import org.mes.app.option.InitialState;
import org.mes.app.option.JsonOption;
import org.mes.app.option.ReportOption;
import org.mes.app.option.ResultFiles;
import org.mes.app.output.OptimumJson;
import org.mes.app.output.OptimumTables;
import org.mes.app.output.OutputFiles;
import org.mes.app.output.TextReport;
import org.mes.app.report.OptimumWords;
import org.mes.app.terminal.CtrlC;
import org.mes.app.terminal.Progress;
import org.mes.app.terminal.TextTable;
import org.mes.io.result.Labels;
import org.mes.solver.Solver;
import org.mes.solver.optimum.Optimum;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code mes optimize}. */
@Command(
        name = "optimize",
        aliases = "optimise",
        description = "Find the cheapest way to run a case, or the best value of one quantity, with prices.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class OptimizeCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    CaseArgument input;

    @Mixin
    ReportOption page;

    @Mixin
    InitialState initialState;

    @Mixin
    PlanRun plan;

    @Mixin
    JsonOption json;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the case with the chosen values, as a workbook if the name ends in .xlsx.")
    @Nullable
    Path chosenFile;

    @Mixin
    ResultFiles results;

    @Mixin
    ForceOption force;

    @Option(names = "--all", description = "Print every row and warning of a large case, not a summary.")
    boolean all;

    private @Nullable Optimum found;

    @Override
    public Integer call() throws IOException {
        plan.check(chosenFile != null, results.paths());
        Solver solver = Solver.create();
        Case given = initialState.applyTo(input.read(), solver);
        OutputFiles outputs = input.outputs(force, plan.profileFile, initialState.file());
        page.check(outputs, chosenFile);
        results.check(given, outputs, page);
        if (plan.profileFile != null) {
            return plan.run(this, solver, given, outputs);
        } else if (chosenFile != null) {
            outputs.check(chosenFile);
        }
        PrintWriter err = spec.commandLine().getErr();
        long start = System.nanoTime();
        try (CtrlC ctrlC = new CtrlC(spec.commandLine().getOut(), err);
                Progress progress = new Progress(err, 1)) {
            ctrlC.completes(() -> found =
                    solver.optimalFlow().withListener(progress::iterated).optimize(given));
            progress.wipe();
            if (found == null) {
                err.println("Interrupted: no optimum was found, and nothing was written.");
                return CtrlC.EXIT_CODE;
            }
        }
        double millis = (System.nanoTime() - start) / 1e6;
        // Files first, so that a refusal to write them is the only thing printed.
        outputs.write(files(given, found));
        results.warnOfUnknownCoordinates(given, err);
        print(given, found, millis);
        return ExitCode.of(found.result().status());
    }

    private Map<Path, OutputFiles.Binary> files(Case given, Optimum optimum) {
        Result result = optimum.result();
        Map<Path, OutputFiles.Binary> files = new LinkedHashMap<>(page.files(
                input,
                result.status() == Status.CONVERGED ? optimum.chosenCase() : given,
                result,
                report -> report.showOptimum(optimum)));
        if (result.status() == Status.CONVERGED) {
            files.putAll(results.of(given, result, false, OptimumTables.of(optimum, Labels.of(given))));
        }
        if (result.status() == Status.CONVERGED && chosenFile != null) {
            files.put(chosenFile, ConvertCommand.content(optimum.chosenCase(), chosenFile));
        }
        return files;
    }

    private void print(Case given, Optimum optimum, double millis) throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        if (json.isWanted()) {
            OptimumJson.write(optimum, Labels.of(given), millis, out);
            return;
        }
        Result result = optimum.result();
        out.print(TextTable.printable(given.name().isBlank() ? input.file().toString() : given.name()) + ": "
                + result.status().word());
        out.println(
                optimum.iterations() == 0
                        ? ""
                        : String.format(
                                Locale.ROOT,
                                " after %d iterations of the optimiser (%.0f ms)",
                                optimum.iterations(),
                                millis));
        OptimumWords.summary(optimum).forEach(line -> out.println(TextTable.printable(line)));
        TextReport report = new TextReport(result, Labels.of(given), out);
        OptimumWords.listings(optimum)
                .forEach(each -> report.list(TextTable.printable(each.title()), each.headings(), each.rows(), all));
        report.tables(all, false);
        report.controls(all);
        report.balances();
        out.flush();
        TextReport.problems(result.problems(), all, spec.commandLine().getErr());
    }
}
