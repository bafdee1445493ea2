package org.mes.app.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Case;
import org.mes.api.model.Quantity;
import org.mes.api.model.Scenario;
import org.mes.app.option.ExitCode;
import org.mes.app.option.ProfileFormat;
import org.mes.app.option.RollingHorizon;
import org.mes.app.option.Study;
import org.mes.app.option.Watch;
import org.mes.app.output.OutputFiles;
import org.mes.app.output.PlanOutput;
import org.mes.app.output.SeriesColumn;
import org.mes.app.output.SeriesRows;
import org.mes.app.output.StepFile;
import org.mes.app.output.TableFiles;
import org.mes.app.report.SeriesData;
import org.mes.app.terminal.CtrlC;
import org.mes.app.terminal.Progress;
import org.mes.io.Profile;
import org.mes.io.result.Labels;
import org.mes.solver.OptimalFlow;
import org.mes.solver.Quantities;
import org.mes.solver.Solver;
import org.mes.solver.optimum.Optimum;
import org.mes.solver.optimum.Plan;
import org.mes.solver.study.SeriesSummary;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code mes optimize --profile}. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class PlanRun {
    @Option(
            names = "--profile",
            paramLabel = "FILE.csv",
            description = "Plan the steps of this profile as one problem.")
    @Nullable
    Path profileFile;

    @Mixin
    RollingHorizon horizon;

    @Mixin
    Watch watch;

    @Mixin
    ProfileFormat format;

    private @Nullable Plan plan;
    private @Nullable Optimum first;

    void check(boolean writesCase, List<Path> outputs) {
        horizon.advance();
        if (profileFile == null
                && (horizon.steps() < Integer.MAX_VALUE
                        || watch.isGiven()
                        || !format.options().isEmpty())) {
            throw Study.misuse(
                    "--horizon, --advance, --watch, --units and the options of a profile need --profile FILE.csv.");
        } else if (profileFile != null && writesCase) {
            throw Study.misuse("-o writes one case, and a plan has many. Use --out FILE.csv for its steps.");
        } else if (profileFile != null
                && (outputs.size() > 1 || outputs.stream().anyMatch(TableFiles::isGeoJson))) {
            throw Study.misuse("A plan's steps go into one file. Give --out once, with FILE.csv or FILE.xlsx.");
        }
    }

    int run(OptimizeCommand command, Solver solver, Case given, OutputFiles outputs) throws IOException {
        Quantities quantities = solver.quantities(given);
        List<SeriesColumn> columns = columns(solver, given, quantities);
        List<Quantity> watched = SeriesColumn.quantities(columns);
        Path rowsFile = command.results.paths().stream().findFirst().orElse(null);
        Path file = Objects.requireNonNull(profileFile);
        Profile profile = solver.initialState(given).isEmpty()
                ? Profile.read(file, given, quantities::settable, format.options())
                : Profile.readSequence(file, given, quantities::settable, format.options());
        SeriesSummary summary = new SeriesSummary(watched);
        SeriesData shown = new SeriesData(quantities, watched, profile.size(), summary);
        PrintWriter out = command.spec.commandLine().getOut();
        PrintWriter err = command.spec.commandLine().getErr();
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        try (CtrlC ctrlC = new CtrlC(out, err);
                StepFile opened = StepFile.open(
                        rowsFile,
                        outputs,
                        command.json.isWanted() ? nowhere : out,
                        command.results.csv().hasSemicolons());
                Progress progress = new Progress(err, profile.size());
                Stream<Scenario> scenarios = profile.steps()) {
            // The plan's own problems say why steps failed.
            SeriesRows rows = new SeriesRows(
                    opened, columns, nowhere, progress, false, false, rowsFile == null && Progress.isTerminal(1));
            PlanOutput output = new PlanOutput(
                    watched, rows, command.json.isWanted() ? out : null, progress, summary, Labels.of(given));
            OptimalFlow flow = solver.optimalFlow().withListener(progress::iterated);
            ctrlC.completes(() ->
                    plan = flow.plan(given, scenarios.iterator(), horizon.steps(), horizon.advance(), step -> {
                        first = first == null ? step.optimum() : first;
                        shown.add(output.add(step));
                    }));
            output.finish(plan, profile.warnings(), command.all, err);
            if (plan == null) {
                err.println("Interrupted: the output is incomplete, and holds the first " + progress.done() + " of "
                        + profile.size() + " steps.");
                return CtrlC.EXIT_CODE;
            }
            Plan whole = plan;
            if (first != null) {
                command.page.write(
                        command.input,
                        first.chosenCase(),
                        first.result(),
                        outputs,
                        report -> report.showPlan(output.totals(whole), whole.problems(), shown));
            }
            return ExitCode.of(whole.status());
        } catch (SeriesRows.OutputLost e) {
            return SeriesRows.lost(rowsFile);
        }
    }

    /** What the plan decides, then what is watched. */
    private List<SeriesColumn> columns(Solver solver, Case given, Quantities quantities) {
        Supplier<List<Quantity>> all = () -> Stream.concat(
                        quantities.reported().stream(),
                        given.sections().stream()
                                .flatMap(section -> section.nodes().stream())
                                .map(node -> new Quantity(node.id(), Optimum.PRICE)))
                .toList();
        Set<String> names = new HashSet<>();
        return Stream.concat(
                        solver.optimalFlow().quantitiesToWatch(given).stream(),
                        SeriesColumn.quantities(watch.columns(quantities::reportedInOptimum, all)).stream())
                .filter(quantity -> names.add(quantity.name()))
                .map(quantity -> watch.column(quantity.name(), quantity))
                .toList();
    }
}
