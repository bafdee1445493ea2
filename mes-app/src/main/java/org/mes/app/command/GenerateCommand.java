package org.mes.app.command;

import java.io.IOException;
import java.util.Random;
import java.util.concurrent.Callable;
import org.mes.app.generate.Town;
import org.mes.io.CaseFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code mes generate}. */
@Command(name = "generate", description = "Print a test case: a meshed town with three carriers and blended gas.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class GenerateCommand implements Callable<Integer> {
    private static final int FEWEST = 6;
    private static final int MOST = 500_000;

    @Spec
    CommandSpec spec;

    @Option(names = "--nodes", paramLabel = "N", description = "Nodes per carrier; 100 by default.")
    int nodes = 100;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same town; 1 by default.")
    long seed = 1;

    @Override
    public Integer call() throws IOException {
        if (nodes < FEWEST || nodes > MOST) {
            throw new ParameterException(spec.commandLine(), "--nodes must be from " + FEWEST + " to " + MOST + ".");
        }
        CaseFiles.write(
                Town.generate(new Random(seed), nodes), spec.commandLine().getOut());
        return 0;
    }
}
