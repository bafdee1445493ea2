package org.mes.app.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Case;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.app.option.CaseArgument;
import org.mes.app.option.ForceOption;
import org.mes.app.output.OutputFiles;
import org.mes.app.output.TableFiles;
import org.mes.app.output.TextReport;
import org.mes.io.CaseFiles;
import org.mes.solver.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code mes convert}. */
@Command(name = "convert", description = "Write a case in the native format, or as a workbook.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class ConvertCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    CaseArgument input;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The file to write, a workbook if it ends in .xlsx; standard output if left out.")
    @Nullable
    Path output;

    @Mixin
    ForceOption force;

    @Override
    public Integer call() throws IOException {
        Case given = input.read();
        // An ill-posed case is converted: it may be a part that another case completes.
        Result checked = Solver.create().check(given);
        if (checked.status() == Status.INVALID) {
            throw new InvalidCaseException(checked.problems());
        }
        if (output == null) {
            CaseFiles.write(given, spec.commandLine().getOut());
        } else {
            input.outputs(force).write(Map.of(output, content(given, output)));
        }
        TextReport.problems(given.problems(), true, spec.commandLine().getErr());
        return 0;
    }

    /** A case in the form that the file's name asks for. */
    static OutputFiles.Binary content(Case given, Path file) {
        OutputFiles.Content json = out -> CaseFiles.write(given, out);
        return TableFiles.isWorkbook(file) ? out -> CaseFiles.writeWorkbook(given, out) : json;
    }
}
