package org.mes.spark;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.spark.SparkException;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;
import org.mes.io.CsvWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The job that {@code spark-submit} starts. */
@Command(
        name = "mes-spark",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        usageHelpWidth = 110,
        description = "Solves a batch of scenarios on Spark, and writes one row for each.",
        subcommands = {SeriesCommand.class, OptimizeCommand.class, OutagesCommand.class},
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {"0:all rows were written", "1:the job failed", "2:the input was refused"})
public final class Main {
    private static final int FAILED = 1;
    private static final int REFUSED = 2;

    private Main() {}

    /** Runs one command. It exits only on failure, because YARN takes any exit of a driver for one. */
    public static void main(String[] args) {
        int code = run(new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true), args);
        if (code != 0) {
            System.exit(code);
        }
    }

    static int run(PrintWriter err, String... args) {
        return new CommandLine(new Main())
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((mistake, given) -> misuse(mistake, err))
                .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure, err))
                .execute(args);
    }

    private static int misuse(ParameterException mistake, PrintWriter err) {
        print("error: " + mistake.getMessage(), err);
        UnmatchedArgumentException.printSuggestions(mistake, err);
        err.println("See '" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return REFUSED;
    }

    private static int failed(Exception failure, PrintWriter err) {
        if (failure instanceof InvalidCaseException invalid) {
            print(invalid.problems(), err);
            return REFUSED;
        } else if (failure instanceof UncheckedIOException) {
            print("error: the results could not be stored: " + failure.getMessage(), err);
        } else if (failure instanceof SparkException) {
            print("error: the job failed and left the output folder as it was: " + rootCause(failure), err);
        } else {
            err.println("error: the job failed unexpectedly:");
            failure.printStackTrace(err);
        }
        return FAILED;
    }

    /** Spark's messages go on with a stack trace, which its log has already. */
    private static String rootCause(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? failure.toString().lines().findFirst().orElse("") : rootCause(cause);
    }

    static void print(List<Problem> problems, PrintWriter err) {
        problems.forEach(problem -> print((problem.isError() ? "error: " : "warning: ") + problem, err));
    }

    /** Spells out the control characters of users' text. */
    static void print(String line, PrintWriter err) {
        err.println(CsvWriter.harmless(line));
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"mes-spark " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}
