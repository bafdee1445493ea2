package org.mes.benchmarks;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.mes.api.model.Case;
import org.mes.benchmarks.jmh.Jacobians;
import org.mes.benchmarks.jmh.Peer;
import org.mes.benchmarks.jmh.PeerBenchmark;
import org.mes.benchmarks.jmh.RefactorBenchmark;
import org.mes.benchmarks.jmh.ResolveBenchmark;
import org.mes.benchmarks.jmh.SolveBenchmark;
import org.mes.benchmarks.jmh.StepAllocation;
import org.mes.benchmarks.work.ReferenceCase;
import org.mes.benchmarks.work.Results;
import org.mes.solver.Solver;
import org.openjdk.jmh.runner.RunnerException;

/** The figures that JMH takes in warm JVMs. */
final class WarmFigures {
    private static final int WARM_UP_SECONDS = 8;
    // The peer makes few calls a second, so it gets longer to reach its full speed.
    private static final int PEER_WARM_UP_SECONDS = 14;
    private static final int LU_WARM_UP_SECONDS = 2;
    // The peer keeps its default tolerance, a mismatch of 1e-4 per unit at each bus.
    private static final double SAME_VOLTAGE = 1e-4;

    private WarmFigures() {}

    static List<Figure> againstPeer(Session session, ReferenceCase reference, double target) throws RunnerException {
        Case given = reference.read(session.cases());
        Peer peer = new Peer(given);
        Peer.Start start = peer.fastestStart(Duration.ofSeconds(session.smoke() ? 0 : 8));
        double difference = peer.solve(start)
                ? peer.largestDifference(Results.converged(Solver.create().solve(given)))
                : Double.NaN;
        if (Double.isNaN(difference) || difference > SAME_VOLTAGE) {
            throw new IllegalStateException("The voltages of MES and Open Load Flow differ by " + difference + " pu");
        }
        double ours = firstSolve(session, reference);
        double theirs = session.jmh()
                .millis(
                        PeerBenchmark.class,
                        "peer",
                        PEER_WARM_UP_SECONDS,
                        Map.of(
                                "folder",
                                session.cases().toString(),
                                "reference",
                                reference.name(),
                                "start",
                                start.name()));
        return List.of(
                Figure.of("MES", ours, "ms"),
                Figure.of("Open Load Flow, from its fastest start (" + start + ")", theirs, "ms"),
                Figure.of("largest difference in voltage", difference, "pu"),
                Figure.of("Open Load Flow / MES", theirs / ours, "x").atLeast(target));
    }

    static List<Figure> resolve(Session session) throws RunnerException {
        double first = firstSolve(session, ReferenceCase.PEGASE_9241);
        double again = session.jmh().millis(ResolveBenchmark.class, "resolve", WARM_UP_SECONDS, folder(session));
        long bytes =
                StepAllocation.ofResolve(ReferenceCase.PEGASE_9241.read(session.cases()), session.smoke() ? 2 : 200);
        return List.of(
                Figure.of("case9241pegase after a 1 % change of all loads", again, "ms"),
                Figure.of("first solve / re-solve", first / again, "x").atLeast(4),
                Figure.of("most allocated in one Newton step", (double) bytes, "B")
                        .atMost(0));
    }

    static List<Figure> refactorisation(Session session) throws RunnerException {
        Jacobians jacobians = Jacobians.capture(ReferenceCase.PEGASE_9241.read(session.cases()));
        double ours = session.jmh().millis(RefactorBenchmark.class, "mes", LU_WARM_UP_SECONDS, folder(session));
        double theirs = session.jmh().millis(RefactorBenchmark.class, "klu", LU_WARM_UP_SECONDS, folder(session));
        return List.of(
                Figure.of(
                        "MES refactorises its Jacobian, " + jacobians.pattern().rows() + " rows", ours, "ms"),
                Figure.of(
                        "KLU refactorises the reduced one, "
                                + jacobians.reduced().pattern().rows() + " rows",
                        theirs,
                        "ms"),
                Figure.of("MES / KLU", ours / theirs, "x").atMost(1.2));
    }

    private static double firstSolve(Session session, ReferenceCase reference) throws RunnerException {
        return session.jmh()
                .millis(
                        SolveBenchmark.class,
                        "solve",
                        WARM_UP_SECONDS,
                        Map.of("folder", session.cases().toString(), "reference", reference.name()));
    }

    private static Map<String, String> folder(Session session) {
        return Map.of("folder", session.cases().toString());
    }
}
