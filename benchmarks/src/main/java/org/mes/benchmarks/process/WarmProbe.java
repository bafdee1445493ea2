package org.mes.benchmarks.process;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Element;
import org.mes.benchmarks.work.Demand;
import org.mes.benchmarks.work.LoadSwing;
import org.mes.benchmarks.work.Results;
import org.mes.io.CaseFiles;
import org.mes.solver.PreparedModel;
import org.mes.solver.Solver;
import org.mes.solver.study.Outages;

/**
 * Times one kind of work in a JVM of its own. It uses the released API alone, so it runs on the release's jars too.
 * Its arguments are the work, the file and the reader's options. For each line of input, which gives a number of
 * seconds, it works for that long and prints the mean CPU time of one piece in milliseconds.
 */
public final class WarmProbe {
    /** The line of input that asks for a warm-up. */
    static final String WARM_UP = "warm up";

    private static final double WARM_UP_BLOCK_SECONDS = 2;
    private static final double LONGEST_WARM_UP_SECONDS = 60;
    private static final double QUIET_SHARE = 0.05;

    /** The compiler works in bursts, so one quiet block says little. */
    private static final int QUIET_BLOCKS = 2;

    private static final int HOURS = 24;

    /** What is timed. */
    public enum Work {
        FIRST_SOLVE,
        RE_SOLVE,
        SERIES_STEP,
        OUTAGE;

        public String words() {
            return name().toLowerCase(Locale.ROOT).replace("re_", "re-").replace('_', ' ');
        }
    }

    private WarmProbe() {}

    public static void main(String[] args) throws IOException {
        Map<String, String> options = Arrays.stream(args, 2, args.length)
                .map(option -> option.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        serve(work(Work.valueOf(args[0]), CaseFiles.read(Path.of(args[1]), options)));
    }

    /** Answers each line of input. The work returns the number of pieces that it has done. */
    static void serve(IntSupplier work) throws IOException {
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = input.readLine(); line != null; line = input.readLine()) {
            System.out.println(line.equals(WARM_UP) ? warmUp(work) : millis(work, Double.parseDouble(line)));
        }
    }

    /** Works until the JIT compiler has all but stopped, which takes longest for the smallest cases. */
    private static double warmUp(IntSupplier work) {
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        long start = System.nanoTime();
        double millis;
        int quietBlocks = 0;
        do {
            long blockStart = System.nanoTime();
            long compiling = compiler.getTotalCompilationTime();
            millis = millis(work, WARM_UP_BLOCK_SECONDS);
            double share = 1e6
                    * (double) (compiler.getTotalCompilationTime() - compiling)
                    / (double) (System.nanoTime() - blockStart);
            quietBlocks = share < QUIET_SHARE ? quietBlocks + 1 : 0;
        } while (quietBlocks < QUIET_BLOCKS && System.nanoTime() - start < 1e9 * LONGEST_WARM_UP_SECONDS);
        return millis;
    }

    private static double millis(IntSupplier work, double seconds) {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        long start = clock.getCurrentThreadCpuTime();
        long pieces = 0;
        long nanos;
        do {
            pieces += work.getAsInt();
            nanos = clock.getCurrentThreadCpuTime() - start;
        } while (nanos < 1e9 * seconds);
        return nanos / 1e6 / (double) pieces;
    }

    /** Each call does some pieces of the work, and returns their number. */
    private static IntSupplier work(Work work, Case given) {
        Solver solver = Solver.create();
        return switch (work) {
            case FIRST_SOLVE ->
                () -> {
                    Results.readAll(solver.solve(given));
                    return 1;
                };
            case RE_SOLVE -> {
                LoadSwing swing = new LoadSwing(solver, given);
                yield () -> {
                    Results.readAll(swing.next());
                    return 1;
                };
            }
            case SERIES_STEP -> day(solver.prepare(given));
            case OUTAGE -> outages(solver.prepare(given), given);
        };
    }

    /** Demand swings by a hundredth over the day, and each load by as much again from hour to hour. */
    private static IntSupplier day(PreparedModel model) {
        List<Demand> demands = Demand.of(Results.converged(model.result()));
        Random random = new Random(1);
        List<List<Change>> steps = IntStream.range(0, HOURS)
                .mapToObj(hour -> demands.stream()
                        .map(demand -> new Change(
                                demand.load(),
                                demand.quantity(),
                                demand.value()
                                        * (1
                                                + 0.01
                                                        * (Math.sin(2 * Math.PI * hour / HOURS)
                                                                + random.nextDouble(-1, 1)))))
                        .toList())
                .toList();
        return () -> {
            steps.forEach(step -> Results.converged(model.solve(step)));
            return HOURS;
        };
    }

    private static IntSupplier outages(PreparedModel model, Case given) {
        Outages outages = new Outages(given, Results.converged(model.result()));
        List<Element> links = given.sections().get(0).links();
        return () -> {
            links.forEach(link -> outages.solve(model, link.id()));
            return links.size();
        };
    }
}
