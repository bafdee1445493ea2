package org.mes.app.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Problem;
import org.mes.api.model.Quantity;
import org.mes.api.model.Scenario;
import org.mes.app.option.CaseArgument;
import org.mes.app.option.CsvFormat;
import org.mes.app.option.ForceOption;
import org.mes.app.option.InitialState;
import org.mes.app.option.MethodOption;
import org.mes.app.option.ProfileFormat;
import org.mes.app.option.ReportOption;
import org.mes.app.option.Study;
import org.mes.app.option.ThreadsOption;
import org.mes.app.option.Watch;
import org.mes.app.output.OutputFiles;
import org.mes.app.output.SeriesColumn;
import org.mes.app.output.SeriesRows;
import org.mes.app.output.SeriesText;
import org.mes.app.output.StepFile;
import org.mes.app.output.TextReport;
import org.mes.app.report.SeriesData;
import org.mes.app.terminal.CtrlC;
import org.mes.app.terminal.Progress;
import org.mes.app.terminal.TextTable;
import org.mes.io.Profile;
import org.mes.io.StateFile;
import org.mes.io.result.Labels;
import org.mes.solver.PreparedModel;
import org.mes.solver.Quantities;
import org.mes.solver.Solver;
import org.mes.solver.result.MissingLimits;
import org.mes.solver.study.Batch;
import org.mes.solver.study.SeriesSummary;
import org.mes.solver.study.Step;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mes series}. */
@Command(
        name = "series",
        description = "Solve a case for each row of a profile. Prints CSV, and a summary on standard error.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class SeriesCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    CaseArgument input;

    @Parameters(
            index = "1",
            paramLabel = "PROFILE",
            description = "CSV: times, then columns headed ID.QUANTITY [unit].")
    Path profileFile;

    @Mixin
    Watch watch;

    @Mixin
    CsvFormat csv;

    @Option(names = "--out", paramLabel = "FILE", description = "Write the rows to FILE.csv or FILE.xlsx.")
    @Nullable
    Path file;

    @Mixin
    ForceOption force;

    @Option(names = "--reasons", description = "Add a last column that says why a step failed.")
    boolean reasons;

    @Option(names = "--warnings", description = "Add a last column with the warnings of each step.")
    boolean warnings;

    @Mixin
    ReportOption page;

    @Mixin
    MethodOption method;

    @Mixin
    ThreadsOption threads;

    @Mixin
    ProfileFormat format;

    @Mixin
    InitialState initialState;

    @Option(names = "--final-state", paramLabel = "FILE.csv", description = "Write what the stores hold at the end.")
    @Nullable
    Path stateFile;

    private List<Change> state = List.of();
    private String lastTime = "";

    @Override
    public Integer call() throws IOException {
        Solver solver = method.solver();
        Case given = initialState.applyTo(input.read(), solver);
        OutputFiles outputs = input.outputs(force, profileFile, initialState.file());
        page.check(outputs, file, stateFile);
        Quantities quantities = solver.quantities(given);
        List<SeriesColumn> written = watch.columns(quantities::reported, quantities::reported);
        List<Quantity> watched = SeriesColumn.quantities(written);
        Set<Quantity> columns = new LinkedHashSet<>();
        state = solver.initialState(given);
        checkStateFile(outputs);
        Profile profile = readProfile(given, quantities, columns);
        Batch batch = new Batch(solver, given, threads.count());
        PrintWriter err = spec.commandLine().getErr();
        SeriesSummary summary = new SeriesSummary(watched);
        SeriesData shown = new SeriesData(quantities, watched, profile.size(), summary);
        Consumer<Step> collect = page.isWanted() ? shown::add : step -> {};
        try (CtrlC ctrlC = new CtrlC(spec.commandLine().getOut(), err);
                StepFile out = StepFile.open(file, outputs, spec.commandLine().getOut(), csv.hasSemicolons())) {
            TextReport.problems(profile.warnings(), false, err);
            TextReport.problems(withoutEffect(columns, quantities), false, err);
            long done = run(batch, profile, written, out, ctrlC, collect.andThen(summary::add));
            if (done > 0) {
                new SeriesText(summary, Labels.of(given), err)
                        .print(watched, quantities, MissingLimits.warnings(solver.check(given)));
            }
            if (stateFile != null && done > 0) {
                outputs.write(stateFile, text -> StateFile.write(state, lastTime, quantities::settable, text));
            }
            if (page.isWanted()) {
                page.write(input, given, solver.solve(given), outputs, report -> report.showSeries(shown));
            }
            if (done < profile.size()) {
                err.println("Interrupted: " + (file == null ? "the output" : TextTable.printable(file.toString()))
                        + " is incomplete, and holds the first " + done + " of " + profile.size() + " steps.");
                return CtrlC.EXIT_CODE;
            }
            return 0;
        } catch (SeriesRows.OutputLost e) {
            return SeriesRows.lost(file);
        }
    }

    private void checkStateFile(OutputFiles outputs) throws IOException {
        if (stateFile == null) {
            return;
        } else if (state.isEmpty()) {
            throw Study.misuse("--final-state: nothing in the case has a state, as a store does. Leave it out.");
        } else if (file != null && OutputFiles.isSame(stateFile, file)) {
            throw OutputFiles.refusal(stateFile, "this command uses that file already. Choose another name.");
        }
        outputs.check(stateFile);
    }

    /** Notes what its columns set. */
    private Profile readProfile(Case given, Quantities quantities, Set<Quantity> columns) {
        Function<String, Quantity> noting = name -> {
            Quantity column = quantities.settable(name);
            columns.add(column);
            return column;
        };
        return state.isEmpty()
                ? Profile.read(profileFile, given, noting, format.options())
                : Profile.readSequence(profileFile, given, noting, format.options());
    }

    /** A case with state has its steps solved in order on this thread, so the state can be noted here. */
    private Step solve(PreparedModel model, Scenario scenario, List<Quantity> watched) {
        Step step = Step.solve(model, scenario, watched);
        if (stateFile != null) {
            state = model.state();
            lastTime = step.time();
        }
        return step;
    }

    private static List<Problem> withoutEffect(Set<Quantity> columns, Quantities quantities) {
        List<Problem> warnings = new ArrayList<>();
        for (Quantity column : columns) {
            quantities
                    .controlOf(column)
                    .ifPresent(control -> warnings.add(Problem.warning(
                            "column-without-effect",
                            "The column " + column.name() + " has no effect, because the control \"" + control
                                    + "\" decides that. To set how far a move may go, head it " + control + "."
                                    + column.name() + ".to.",
                            List.of(control, column.element()))));
        }
        return warnings;
    }

    /** Returns the number of steps that were written. */
    private long run(
            Batch batch, Profile profile, List<SeriesColumn> written, StepFile out, CtrlC ctrlC, Consumer<Step> also)
            throws IOException {
        PrintWriter err = spec.commandLine().getErr();
        try (Progress progress = new Progress(err, profile.size());
                Stream<Scenario> steps = profile.steps()) {
            SeriesRows rows = new SeriesRows(
                    out, written, err, progress, reasons, warnings, file == null && Progress.isTerminal(1));
            List<Quantity> watched = SeriesColumn.quantities(written);
            try {
                ctrlC.completes(() -> batch.run(
                        steps.iterator(), (model, step) -> solve(model, step, watched), also.andThen(rows::add)));
            } finally {
                rows.flush();
            }
            return progress.done();
        }
    }
}
