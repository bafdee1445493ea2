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

    private static final double BLOCK_SECONDS = 0.25;
    private static final int MOST_BLOCKS = 12;

    /** Work that takes longer than this is its own warm-up. */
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
        double[] millis = new double[2];
        try (ProbeProcess release = new ProbeProcess(session.processes().release(), arguments);
                ProbeProcess present = new ProbeProcess(session.processes().present(), arguments)) {
            List<ProbeProcess> probes = List.of(release, present);
            for (int turn = 0; turn < millis.length; turn++) {
                millis[turn] = session.smoke()
                        ? probes.get(turn).millis(0)
                        : probes.get(turn).warmUp();
            }
            long start = System.nanoTime();
            for (int block = 0;
                    !session.smoke() && block < MOST_BLOCKS && System.nanoTime() - start < LONGEST_TURNS_NANOS;
                    block++) {
                for (int turn = 0; turn < millis.length; turn++) {
                    if (millis[turn] < LONG_MILLIS) {
                        millis[turn] = Math.min(millis[turn], probes.get(turn).millis(BLOCK_SECONDS));
                    }
                }
            }
        }
        figures.add(Figure.of(work.words() + " of " + title, millis[1], "ms"));
        figures.add(Figure.of("  release / now", millis[0] / millis[1], "x").atLeast(target));
    }
}
