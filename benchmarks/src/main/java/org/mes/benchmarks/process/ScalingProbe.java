package org.mes.benchmarks.process;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.mes.api.model.Case;
import org.mes.api.result.Result;
import org.mes.benchmarks.work.Results;
import org.mes.io.CaseFiles;
import org.mes.solver.Solver;

/** Measures one case file in a JVM of its own. Its arguments are the file and the number of warm solves. */
public final class ScalingProbe {
    private static final int MEMORY_SAMPLES = 16;

    /** What the probe prints, as JSON. */
    public record Reading(int unknowns, double coldSeconds, double warmSeconds, double megabytes) {}

    private ScalingProbe() {}

    public static void main(String[] args) throws IOException, InterruptedException, ExecutionException {
        long start = System.nanoTime();
        Case given = CaseFiles.read(Path.of(args[0]));
        Solver solver = Solver.create();
        int unknowns = Results.unknowns(solve(solver, given));
        double cold = secondsSince(start);
        double[] warm = new double[Integer.parseInt(args[1])];
        if (warm.length == 0) {
            System.out.println(new ObjectMapper().writeValueAsString(new Reading(unknowns, cold, 0, 0)));
            return;
        }
        for (int run = 0; run < warm.length; run++) {
            start = System.nanoTime();
            solve(solver, given);
            warm[run] = secondsSince(start);
        }
        Arrays.sort(warm);
        double median = warm[warm.length / 2];
        double megabytes = peakLiveBytes(solver, given, median / MEMORY_SAMPLES) / 1e6;
        System.out.println(new ObjectMapper().writeValueAsString(new Reading(unknowns, cold, median, megabytes)));
    }

    private static Result solve(Solver solver, Case given) {
        Result result = solver.solve(given);
        Results.readAll(result);
        return result;
    }

    /** Stops one more solve at even intervals for a full collection, and once more with the case and its results held. */
    private static long peakLiveBytes(Solver solver, Case given, double intervalSeconds)
            throws InterruptedException, ExecutionException {
        FutureTask<Result> solving = new FutureTask<>(() -> solve(solver, given));
        Thread thread = new Thread(solving);
        thread.start();
        long peak = 0;
        do {
            thread.join((long) Math.ceil(intervalSeconds * 1e3));
            peak = Math.max(peak, liveBytes());
        } while (thread.isAlive());
        Result result = solving.get();
        try {
            return Math.max(peak, liveBytes());
        } finally {
            Reference.reachabilityFence(result);
            Reference.reachabilityFence(given);
        }
    }

    private static long liveBytes() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }

    private static double secondsSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }
}
