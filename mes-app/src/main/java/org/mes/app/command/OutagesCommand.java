package org.mes.app.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.mes.api.model.Case;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.app.option.CaseArgument;
import org.mes.app.option.ExitCode;
import org.mes.app.option.MethodOption;
import org.mes.app.option.OutageChoice;
import org.mes.app.option.ReportOption;
import org.mes.app.option.Study;
import org.mes.app.option.ThreadsOption;
import org.mes.app.output.JsonReport;
import org.mes.app.output.OutagesText;
import org.mes.app.output.OutputFiles;
import org.mes.app.output.TextReport;
import org.mes.app.terminal.CtrlC;
import org.mes.app.terminal.Progress;
import org.mes.io.result.Labels;
import org.mes.solver.Solver;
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

    @Option(names = "--json", description = "Print one JSON object.")
    boolean json;

    @Mixin
    ReportOption page;

    @Option(names = "--force", description = "Replace the report if it exists.")
    boolean force;

    @Mixin
    MethodOption method;

    @Mixin
    ThreadsOption threads;

    @Override
    public Integer call() throws IOException {
        Case given = input.read();
        OutputFiles outputs = input.outputs(force, choice.list());
        page.check(outputs);
        List<String> elements = choice.elements(given);
        Solver solver = method.solver();
        Batch batch = new Batch(solver, given, threads.count()).independent();
        Result intact = solver.solve(given);
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        if (intact.status() != Status.CONVERGED) {
            page.write(input.file(), given, intact, outputs, report -> {});
            if (!json) {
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
            page.write(
                    input.file(),
                    given,
                    intact,
                    outputs,
                    report -> report.showOutages(intact, ranked, elements.size()));
            if (json) {
                JsonReport.writeOutages(intact, ranked, complete, Labels.of(given), out);
            } else {
                TextReport.problems(intact.problems(), false, err);
                err.flush();
                OutagesText.print(intact, ranked, all, out);
            }
            if (!complete) {
                err.println("Interrupted: the list is incomplete, and ranks the first " + ranked.size() + " of "
                        + elements.size() + " outages.");
            }
            return complete ? 0 : CtrlC.EXIT_CODE;
        }
    }
}
