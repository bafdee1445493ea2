package org.mes.app.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Case;
import org.mes.api.model.Quantity;
import org.mes.api.model.Scenario;
import org.mes.app.option.ExitCode;
import org.mes.app.option.ProfileFormat;
import org.mes.app.option.RollingHorizon;
import org.mes.app.option.Study;
import org.mes.app.output.OutputFiles;
import org.mes.app.output.PlanOutput;
import org.mes.app.output.SeriesRows;
import org.mes.app.report.SeriesData;
import org.mes.app.terminal.CtrlC;
import org.mes.app.terminal.Progress;
import org.mes.io.Profile;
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

    @Option(
            names = "--watch",
            arity = "1..*",
            paramLabel = "ID.QUANTITY",
            description = "More values to print for each step, in SI.")
    List<String> watch = new ArrayList<>();

    @Mixin
    ProfileFormat format;

    private @Nullable Plan plan;
    private @Nullable Optimum first;

    void check(boolean writesCase) {
        horizon.advance();
        if (profileFile == null
                && (horizon.steps() < Integer.MAX_VALUE
                        || !watch.isEmpty()
                        || !format.options().isEmpty())) {
            throw Study.misuse("--horizon, --advance, --watch and the options of a profile need --profile FILE.csv.");
        } else if (profileFile != null && writesCase) {
            throw Study.misuse("-o writes one case, and a plan has many. Use --out FILE.csv for its steps.");
        }
    }

    int run(OptimizeCommand command, Solver solver, Case given, OutputFiles outputs) throws IOException {
        Quantities quantities = solver.quantities(given);
        List<Quantity> watched = Stream.concat(
                        solver.optimalFlow().planned(given).stream(),
                        watch.stream().map(name -> Study.quantity("--watch", name, quantities::optimised)))
                .distinct()
                .toList();
        Path file = Objects.requireNonNull(profileFile);
        Profile profile = solver.initialState(given).isEmpty()
                ? Profile.read(file, quantities::settable, format.options())
                : Profile.readSequence(file, quantities::settable, format.options());
        SeriesSummary summary = new SeriesSummary(watched);
        SeriesData shown = new SeriesData(quantities, watched, profile.size(), summary);
        PrintWriter out = command.spec.commandLine().getOut();
        PrintWriter err = command.spec.commandLine().getErr();
        try (PrintWriter opened = command.tables == null ? null : outputs.stream(command.tables);
                CtrlC ctrlC = new CtrlC(out, err);
                Progress progress = new Progress(err, profile.size());
                Stream<Scenario> scenarios = profile.steps()) {
            PlanOutput output = new PlanOutput(watched, command.json, opened, out, progress, summary);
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
                        command.input.file(),
                        first.chosenCase(),
                        first.result(),
                        outputs,
                        report -> report.showPlan(output.totals(whole), whole.problems(), shown));
            }
            return ExitCode.of(whole.status());
        } catch (SeriesRows.OutputLost e) {
            return SeriesRows.lost(command.tables);
        }
    }
}
