package org.mes.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.mes.benchmarks.process.ProbeProcess;
import org.mes.benchmarks.process.Processes;
import org.mes.benchmarks.process.WarmProbe.Work;
import org.mes.benchmarks.work.ReferenceCase;

/** This checkout beside the last release. The two take turns, so that both meet the same state of the machine. */
final class ReleaseFigures {

    private static final double BLOCK_SECONDS = 0.2;
    private static final int MOST_BLOCKS = 25;

    /** Work that takes longer than this is timed once for the release. */
    private static final double LONG_MILLIS = 5000;

    private static final long LONGEST_TURNS_NANOS = 30_000_000_000L;

    private static final double NO_SLOWER = 1;

    private final Session session;
    private final List<Figure> figures = new ArrayList<>();

    private ReleaseFigures(Session session) {
        this.session = session;
    }

    static List<Figure> grids(Session session) throws IOException, InterruptedException {
        ReleaseFigures all = new ReleaseFigures(session);
        all.add(Work.FIRST_SOLVE, ReferenceCase.CASE_118, 1.6);
        all.add(Work.FIRST_SOLVE, ReferenceCase.PEGASE_1354, 1.6);
        all.add(Work.FIRST_SOLVE, ReferenceCase.PEGASE_9241, 1.3);
        Path feeder = session.network("feeder", session.smoke() ? 100 : 10_000);
        all.add(Work.FIRST_SOLVE, feeder, 2);
        all.add(Work.SERIES_STEP, feeder, 1.5);
        all.add(Work.RE_SOLVE, feeder, 1.5);
        all.add(Work.SERIES_STEP, ReferenceCase.PEGASE_9241, NO_SLOWER);
        all.add(Work.RE_SOLVE, ReferenceCase.PEGASE_9241, NO_SLOWER);
        all.add(Work.OUTAGE, ReferenceCase.PEGASE_1354, 1.5);
        return all.figures;
    }

    static List<Figure> pipes(Session session) throws IOException, InterruptedException {
        ReleaseFigures all = new ReleaseFigures(session);
        all.add(Work.FIRST_SOLVE, ReferenceCase.SCHUTTERWALD_GAS, NO_SLOWER);
        all.add(Work.SERIES_STEP, ReferenceCase.SCHUTTERWALD_GAS, NO_SLOWER);
        all.add(Work.FIRST_SOLVE, ReferenceCase.SCHUTTERWALD_HEAT, NO_SLOWER);
        all.add(Work.FIRST_SOLVE, ReferenceCase.NETWORK_1, NO_SLOWER);
        all.add(Work.FIRST_SOLVE, ReferenceCase.BLENDED_GAS, NO_SLOWER);
        all.add(Work.SERIES_STEP, ReferenceCase.BLENDED_GAS, NO_SLOWER);
        return all.figures;
    }

    static List<Figure> meshes(Session session) throws IOException, InterruptedException {
        ReleaseFigures all = new ReleaseFigures(session);
        int side = session.smoke() ? 6 : 60;
        all.add(Work.FIRST_SOLVE, session.network("gas-mesh", 2 * side), 4);
        all.add(Work.FIRST_SOLVE, session.network("heat-mesh", side), 6);
        all.add(Work.FIRST_SOLVE, session.network("heat-mesh", 2 * side), 10);
        return all.figures;
    }

    /** Whole processes, since reading the file and collecting its garbage are most of the work. */
    static List<Figure> million(Session session) throws IOException, InterruptedException {
        Processes processes = session.processes();
        Path town =
                ScalingFigures.generate(processes, session.smoke() ? 1000 : ScalingFigures.nodesFor(processes, 1e6));
        double[] seconds = new double[2];
        for (int turn = 0; turn < seconds.length; turn++) {
            Path checkout = turn == 0 ? processes.release() : processes.present();
            seconds[turn] = ScalingFigures.probe(processes, checkout, town, 0).coldSeconds();
        }
        return List.of(
                Figure.of("a million unknowns from their file, in a 2 GB heap", seconds[1], "s"),
                Figure.of("  release / now", seconds[0] / seconds[1], "x").atLeast(1.5));
    }

    private void add(Work work, ReferenceCase reference, double target) throws IOException, InterruptedException {
        add(work, reference.title(), reference.arguments(session.cases()), target);
    }

    private void add(Work work, Path file, double target) throws IOException, InterruptedException {
        add(work, file.getFileName().toString(), List.of(file.toString()), target);
    }

    private void add(Work work, String title, List<String> input, double target)
            throws IOException, InterruptedException {
        List<String> arguments =
                Stream.concat(Stream.of(work.name()), input.stream()).toList();
        List<Double> times = new ArrayList<>();
        List<Double> ratios = new ArrayList<>();
        try (ProbeProcess release = new ProbeProcess(session.processes().release(), arguments);
                ProbeProcess present = new ProbeProcess(session.processes().present(), arguments)) {
            double before = session.smoke() ? release.millis(0) : release.warmUp();
            double now = session.smoke() ? present.millis(0) : present.warmUp();
            long start = System.nanoTime();
            do {
                if (!session.smoke()) {
                    before = before < LONG_MILLIS ? release.millis(BLOCK_SECONDS) : before;
                    now = present.millis(BLOCK_SECONDS);
                }
                times.add(now);
                ratios.add(before / now);
            } while (!session.smoke() && times.size() < MOST_BLOCKS && System.nanoTime() - start < LONGEST_TURNS_NANOS);
        }
        figures.add(Figure.of(work.words() + " of " + title, median(times), "ms"));
        figures.add(Figure.of("  release / now", median(ratios), "x").atLeast(target));
    }

    private static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
    }
}
