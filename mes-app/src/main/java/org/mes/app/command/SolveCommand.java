package org.mes.app.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.mes.api.model.Case;
import org.mes.api.result.Result;
import org.mes.app.option.CaseArgument;
import org.mes.app.option.ExitCode;
import org.mes.app.option.ForceOption;
import org.mes.app.option.JsonOption;
import org.mes.app.option.MethodOption;
import org.mes.app.option.ReportOption;
import org.mes.app.option.ResultFiles;
import org.mes.app.output.OutputFiles;
import org.mes.app.output.TextReport;
import org.mes.io.result.Labels;
import org.mes.io.result.ResultJson;
import org.mes.solver.Scaling;
import org.mes.solver.Solver;
import org.mes.solver.method.Method;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code mes solve}. */
@Command(name = "solve", description = "Solve a case and print its results.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class SolveCommand implements Callable<Integer> {
    private static final int MOST_REPEATS = 1_000_000;

    @Spec
    CommandSpec spec;

    @Mixin
    CaseArgument input;

    @Mixin
    ReportOption page;

    @Mixin
    MethodOption method;

    @Mixin
    JsonOption json;

    @Mixin
    ResultFiles results;

    @Mixin
    ForceOption force;

    @Option(names = "--all", description = "Print every row and warning of a large case, not a summary.")
    boolean all;

    @Option(names = "--history", description = "Show the residual after each iteration.")
    boolean history;

    @Option(names = "--per-unit", description = "Give the results in per unit.")
    boolean perUnit;

    @Option(
            names = "--scaling",
            paramLabel = "HOW",
            description = "automatic (the default; uses the case's bases where it gives them) or none.")
    Scaling scaling = Scaling.AUTOMATIC;

    @Option(names = "--plain-newton", description = "The same as --method newton: full steps, no continuation.")
    boolean plainNewton;

    @Option(
            names = "--repeat",
            paramLabel = "N",
            description = "Solve N times and report the median time of the last half.")
    int repeat = 1;

    @Override
    public Integer call() throws IOException {
        if (repeat < 1 || repeat > MOST_REPEATS) {
            throw new ParameterException(spec.commandLine(), "--repeat must be between 1 and " + MOST_REPEATS + ".");
        }
        Case given = input.read();
        OutputFiles outputs = input.outputs(force);
        if (plainNewton && method.isGiven()) {
            throw new ParameterException(spec.commandLine(), "Give only one of --plain-newton and --method.");
        }
        page.check(outputs);
        results.check(given, outputs, page);
        Solver scaled = method.solver().withScaling(scaling);
        Solver solver = plainNewton ? scaled.withMethod(Method.PLAIN_NEWTON) : scaled;
        double[] millis = new double[repeat];
        Result result;
        int run = 0;
        do {
            long start = System.nanoTime();
            result = solver.solve(given);
            result.tables(); // They are computed on the first call, which belongs in the time.
            millis[run++] = (System.nanoTime() - start) / 1e6;
        } while (run < repeat);
        // Files first, so that a refusal to write them is the only thing printed.
        Map<Path, OutputFiles.Binary> files = new LinkedHashMap<>(
                page.files(input, given, result, result.status().word()));
        files.putAll(results.of(given, result, perUnit, List.of()));
        outputs.write(files);
        results.warnOfUnknownCoordinates(given, spec.commandLine().getErr());
        print(given, result, medianOfLastHalf(millis));
        return ExitCode.of(result.status());
    }

    private void print(Case given, Result result, double millis) throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        if (json.isWanted()) {
            ResultJson.write(result, Labels.of(given), millis, history, perUnit, out);
            return;
        }
        TextReport report = new TextReport(result, Labels.of(given), out);
        report.headline(given.name().isBlank() ? input.file().toString() : given.name(), millis);
        if (history) {
            report.history();
        }
        report.tables(all, perUnit);
        report.controls(all);
        report.balances();
        out.flush();
        TextReport.problems(result.problems(), all, spec.commandLine().getErr());
    }

    static double medianOfLastHalf(double[] times) {
        double[] half = Arrays.copyOfRange(times, times.length / 2, times.length);
        Arrays.sort(half);
        return (half[(half.length - 1) / 2] + half[half.length / 2]) / 2;
    }
}
