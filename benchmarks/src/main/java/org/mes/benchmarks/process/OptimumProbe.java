package org.mes.benchmarks.process;

import java.io.IOException;
import java.nio.file.Path;
import org.mes.api.model.Case;
import org.mes.benchmarks.work.Results;
import org.mes.io.CaseFiles;
import org.mes.solver.OptimalFlow;
import org.mes.solver.Solver;

/** Times the optimal flow of a file in a JVM of its own, as {@link WarmProbe} times the work that the release can do. */
public final class OptimumProbe {
    private OptimumProbe() {}

    public static void main(String[] args) throws IOException {
        Case given = CaseFiles.read(Path.of(args[0]));
        OptimalFlow flow = Solver.create().optimalFlow();
        WarmProbe.serve(() -> {
            Results.readAll(flow.optimize(given).result());
            return 1;
        });
    }
}
