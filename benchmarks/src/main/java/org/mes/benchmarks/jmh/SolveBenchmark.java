package org.mes.benchmarks.jmh;

import java.nio.file.Path;
import org.mes.api.model.Case;
import org.mes.benchmarks.work.ReferenceCase;
import org.mes.benchmarks.work.Results;
import org.mes.solver.Solver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** MES from a case in memory to every value of its results, with validation and diagnosis, reusing nothing. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH fills the parameters and calls the set-up
public class SolveBenchmark {
    @Param("")
    public String folder;

    @Param
    public ReferenceCase reference;

    private final Solver solver = Solver.create();
    private Case given;

    @Setup
    public void read() {
        given = reference.read(Path.of(folder));
    }

    @Benchmark
    public long solve() {
        return Results.readAll(solver.solve(given));
    }
}
