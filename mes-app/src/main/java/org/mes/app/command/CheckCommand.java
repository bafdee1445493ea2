package org.mes.app.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.mes.api.model.Case;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.app.option.CaseArgument;
import org.mes.app.option.ExitCode;
import org.mes.app.option.ForceOption;
import org.mes.app.option.JsonOption;
import org.mes.app.option.ReportOption;
import org.mes.app.output.JsonReport;
import org.mes.app.output.OutputFiles;
import org.mes.app.output.TextReport;
import org.mes.app.terminal.TextTable;
import org.mes.io.result.Labels;
import org.mes.solver.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code mes check}. */
@Command(name = "check", description = "Validate and diagnose a case without solving it; show its Jacobian's blocks.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class CheckCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    CaseArgument input;

    @Mixin
    ReportOption page;

    @Mixin
    JsonOption json;

    @Mixin
    ForceOption force;

    @Override
    public Integer call() throws IOException {
        Case given = input.read();
        OutputFiles outputs = input.outputs(force);
        page.check(outputs);
        Result result = Solver.create().check(given);
        outputs.write(page.files(input, given, result, JsonReport.checkStatus(result)));
        PrintWriter out = spec.commandLine().getOut();
        if (json.isWanted()) {
            JsonReport.writeChecked(result, out);
        } else {
            out.println(TextTable.printable(input.file().toString()) + ": " + JsonReport.checkStatus(result)
                    + (result.status() == Status.CONVERGED && !result.problems().isEmpty()
                            ? ", but see the warnings"
                            : ""));
            new TextReport(result, Labels.of(given), out).blocks();
            out.flush();
            TextReport.problems(result.problems(), true, spec.commandLine().getErr());
        }
        return ExitCode.of(result.status());
    }
}
