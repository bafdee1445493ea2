package org.mes.benchmarks.jmh;

import java.nio.file.Path;
import org.mes.benchmarks.work.LoadSwing;
import org.mes.benchmarks.work.ReferenceCase;
import org.mes.benchmarks.work.Results;
import org.mes.solver.Solver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A prepared case9241pegase, solved again after every load has changed by 1 %. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH fills the parameters and calls the set-up
public class ResolveBenchmark {
    @Param("")
    public String folder;

    private LoadSwing swing;

    @Setup
    public void prepare() {
        swing = new LoadSwing(Solver.create(), ReferenceCase.PEGASE_9241.read(Path.of(folder)));
    }

    @Benchmark
    public long resolve() {
        return Results.readAll(swing.next());
    }
}
