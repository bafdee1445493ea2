package org.mes.app;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;
import org.mes.api.result.Status;
import org.mes.app.command.CheckCommand;
import org.mes.app.command.ConvertCommand;
import org.mes.app.command.DescribeCommand;
import org.mes.app.command.GenerateCommand;
import org.mes.app.command.OptimizeCommand;
import org.mes.app.command.OutagesCommand;
import org.mes.app.command.SensitivityCommand;
import org.mes.app.command.SeriesCommand;
import org.mes.app.command.SolveCommand;
import org.mes.app.option.ExitCode;
import org.mes.app.output.JsonReport;
import org.mes.app.output.TextReport;
import org.mes.app.plugin.Plugins;
import org.mes.app.terminal.TextTable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code mes} command. */
@Command(
        name = "mes",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        usageHelpWidth = 100,
        description = "Steady-state load flow of coupled gas, electricity and district-heating networks.",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:success",
            "1:MES itself failed",
            "2:invalid input",
            "3:ill-posed",
            "4:infeasible",
            "5:not converged",
            "130:a study was interrupted"
        })
public final class Main {
    private static final int FAILED = 1;
    private static final List<Class<?>> COMMANDS = List.of(
            SolveCommand.class,
            CheckCommand.class,
            SeriesCommand.class,
            OutagesCommand.class,
            SensitivityCommand.class,
            OptimizeCommand.class,
            ConvertCommand.class,
            DescribeCommand.class,
            GenerateCommand.class);

    @Option(
            names = "--plugins",
            paramLabel = "PATH",
            scope = ScopeType.INHERIT,
            description = "Load this jar, or the jars in this folder, as plugins. May be repeated.")
    List<Path> plugins = new ArrayList<>();

    private Main() {}

    /** Runs one command and exits with its code. */
    public static void main(String[] args) {
        System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
    }

    /** Runs one command and returns its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        boolean json = Arrays.asList(args).contains("--json");
        CommandLine line = commandLine(args)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionStrategy(parsed -> execute(parsed, json))
                .setParameterExceptionHandler((mistake, given) -> misuse(mistake, json))
                .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure, command, json));
        int code;
        try {
            code = line.execute(args);
        } catch (OutOfMemoryError e) {
            err.println("error: the case does not fit in memory. Allow more, for example with JAVA_OPTS=-Xmx4g.");
            code = FAILED;
        } catch (java.util.ServiceConfigurationError | LinkageError e) {
            err.println("error: a plugin cannot be loaded: " + TextTable.printable(e.toString()));
            code = FAILED;
        }
        if (out.checkError() && code == 0) {
            err.println("error: standard output was closed or is full, so the output is incomplete.");
            code = FAILED;
        }
        err.flush();
        return code;
    }

    /** Reading the options of all commands would take a tenth of a short run, so a command that is named comes alone. */
    private static CommandLine commandLine(String... args) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> args.length > 0
                        && command.getAnnotation(Command.class).name().equals(args[0]))
                .toList();
        CommandLine line = new CommandLine(new Main());
        (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
        return line;
    }

    private static int execute(ParseResult parsed, boolean json) {
        try {
            PrintWriter err = parsed.commandSpec().commandLine().getErr();
            return Plugins.with(
                    pluginPlaces(parsed),
                    warning -> TextReport.problems(List.of(warning), false, err),
                    () -> new RunLast().execute(parsed));
        } catch (InvalidCaseException | IOException e) {
            return failed(e, parsed.commandSpec().commandLine(), json);
        }
    }

    /** Those before the subcommand and those after it, of which picocli would keep only the last list. */
    private static List<Path> pluginPlaces(ParseResult parsed) {
        return Stream.iterate(parsed, Objects::nonNull, ParseResult::subcommand)
                .flatMap(level -> Stream.ofNullable(level.matchedOption("--plugins")))
                .flatMap(option -> option.originalStringValues().stream())
                .map(Path::of)
                .toList();
    }

    private static int misuse(ParameterException mistake, boolean json) {
        CommandLine command = mistake.getCommandLine();
        int code =
                refuse(List.of(Problem.error("usage", String.valueOf(mistake.getMessage()), List.of())), command, json);
        UnmatchedArgumentException.printSuggestions(mistake, command.getErr());
        command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return code;
    }

    private static int failed(Exception failure, CommandLine command, boolean json) {
        if (failure instanceof InvalidCaseException invalid) {
            return refuse(invalid.problems(), command, json);
        }
        command.getErr().println("error: MES failed, and not because of a mistake in the case. Please report this:");
        failure.printStackTrace(command.getErr());
        return FAILED;
    }

    private static int refuse(List<Problem> problems, CommandLine command, boolean json) {
        if (json) {
            try {
                JsonReport.writeInvalid(command.getCommandName(), problems, command.getOut());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        } else {
            TextReport.problems(problems, true, command.getErr());
        }
        return ExitCode.of(Status.INVALID);
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new BufferedWriter(
                new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), 1 << 16));
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Optional.ofNullable(Main.class.getModule().getDescriptor())
                    .flatMap(module -> module.rawVersion())
                    .orElse(Main.class.getPackage().getImplementationVersion());
            return new String[] {"mes " + Objects.requireNonNullElse(version, "(unpackaged)")};
        }
    }
}
