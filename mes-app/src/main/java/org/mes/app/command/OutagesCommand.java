package org.mes.app.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Case;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.app.option.CaseArgument;
import org.mes.app.option.CsvFormat;
import org.mes.app.option.ExitCode;
import org.mes.app.option.ForceOption;
import org.mes.app.option.JsonOption;
import org.mes.app.option.MethodOption;
import org.mes.app.option.OutageChoice;
import org.mes.app.option.ReportOption;
import org.mes.app.option.Study;
import org.mes.app.option.ThreadsOption;
import org.mes.app.output.JsonReport;
import org.mes.app.output.OutagesTable;
import org.mes.app.output.OutagesText;
import org.mes.app.output.OutputFiles;
import org.mes.app.output.TableFiles;
import org.mes.app.output.TextReport;
import org.mes.app.terminal.CtrlC;
import org.mes.app.terminal.Progress;
import org.mes.io.result.Labels;
import org.mes.io.result.OutputTable;
import org.mes.solver.Solver;
import org.mes.solver.result.MissingLimits;
import org.mes.solver.study.Batch;
import org.mes.solver.study.Outage;
import org.mes.solver.study.Outages;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code mes outages}. */
@Command(name = "outages", description = "Take each link, source and unit out in turn, and list the worst first.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class OutagesCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    CaseArgument input;

    @Mixin
    OutageChoice choice;

    @Option(names = "--all", description = "Print every outage, not the worst " + OutagesText.MOST_ROWS + ".")
    boolean all;

    @Mixin
    JsonOption json;

    @Option(names = "--csv", description = "Print every outage as a row of CSV.")
    boolean asCsv;

    @Option(names = "--out", paramLabel = "FILE", description = "Also write these rows to FILE.csv or FILE.xlsx.")
    @Nullable
    Path file;

    @Mixin
    CsvFormat csv;

    @Mixin
    ReportOption page;

    @Mixin
    ForceOption force;

    @Mixin
    MethodOption method;

    @Mixin
    ThreadsOption threads;

    @Override
    public Integer call() throws IOException {
        if (json.isWanted() && asCsv) {
            throw Study.misuse("Give only one of --json and --csv. For both, use --json with --out FILE.csv.");
        }
        Case given = input.read();
        OutputFiles outputs = input.outputs(force, choice.list());
        page.check(outputs, file);
        if (file != null) {
            outputs.check(file);
        }
        List<String> elements = choice.elements(given);
        Solver solver = method.solver();
        Batch batch = new Batch(solver, given, threads.count()).independent();
        Result intact = solver.solve(given);
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        if (intact.status() != Status.CONVERGED) {
            page.write(input, given, intact, outputs, report -> {});
            if (!json.isWanted()) {
                return Study.refuse(intact, spec.commandLine());
            }
            JsonReport.writeOutages(intact, List.of(), false, Labels.of(given), out);
            return ExitCode.of(intact.status());
        }
        try (CtrlC ctrlC = new CtrlC(out, err)) {
            List<Outage> ranked = new ArrayList<>();
            boolean complete;
            try (Progress progress = new Progress(err, elements.size())) {
                complete = ctrlC.completes(
                        () -> batch.run(elements.iterator(), new Outages(given, intact)::solve, outage -> {
                            ranked.add(outage);
                            progress.step();
                        }));
            }
            ranked.sort(Outage.WORST_FIRST);
            page.write(input, given, intact, outputs, report -> report.showOutages(intact, ranked, elements.size()));
            write(intact, ranked, complete, Labels.of(given), outputs);
            if (!complete) {
                err.println("Interrupted: the list is incomplete, and ranks the first " + ranked.size() + " of "
                        + elements.size() + " outages.");
            }
            return complete ? 0 : CtrlC.EXIT_CODE;
        }
    }

    private void write(Result intact, List<Outage> ranked, boolean complete, Labels labels, OutputFiles outputs)
            throws IOException {
        OutputTable table = OutagesTable.of(intact, ranked, labels);
        OutputFiles.Content rows = TableFiles.csv(table, csv.hasSemicolons());
        if (file != null) {
            outputs.write(Map.of(file, TableFiles.isWorkbook(file) ? TableFiles.workbook(List.of(table)) : rows));
        }
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        if (json.isWanted()) {
            JsonReport.writeOutages(intact, ranked, complete, labels, out);
            return;
        }
        TextReport.problems(intact.problems(), false, err);
        if (asCsv) {
            TextReport.problems(MissingLimits.warnings(intact), false, err);
            rows.writeTo(out);
        } else {
            err.flush();
            OutagesText.print(intact, ranked, labels, all, out);
        }
    }
}
