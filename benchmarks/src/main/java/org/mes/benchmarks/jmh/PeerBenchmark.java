package org.mes.benchmarks.jmh;

import java.nio.file.Path;
import org.mes.benchmarks.work.ReferenceCase;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Open Load Flow from its network in memory to the results that it writes there. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH fills the parameters and calls the set-up
public class PeerBenchmark {
    @Param("")
    public String folder;

    @Param({"PEGASE_9241", "PEGASE_1354"})
    public ReferenceCase reference;

    @Param
    public Peer.Start start;

    private Peer peer;

    @Setup
    public void build() {
        peer = new Peer(reference.read(Path.of(folder)));
    }

    @Benchmark
    public void peer() {
        if (!peer.solve(start)) {
            throw new IllegalStateException("Open Load Flow did not converge");
        }
    }
}
