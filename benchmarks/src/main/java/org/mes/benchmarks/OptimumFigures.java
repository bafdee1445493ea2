package org.mes.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mes.api.model.Case;
import org.mes.api.model.Scenario;
import org.mes.api.result.Status;
import org.mes.benchmarks.process.OptimumProbe;
import org.mes.benchmarks.process.ProbeProcess;
import org.mes.benchmarks.process.Processes;
import org.mes.benchmarks.process.WarmProbe;
import org.mes.benchmarks.work.ReferenceCase;
import org.mes.io.CaseFiles;
import org.mes.io.Profile;
import org.mes.solver.Solver;
import org.mes.solver.optimum.Plan;

/** The optimal flow of two PGLib grids, and plans of the example town. */
final class OptimumFigures {
    private static final double WARM_UP_SECONDS = 10;
    private static final int ROUNDS = 5;
    private static final int DAY = 24;
    private static final int WEEK = 7 * DAY;

    private OptimumFigures() {}

    static List<Figure> grids(Session session) throws IOException, InterruptedException {
        Processes processes = session.processes();
        List<String> loadFlow = new ArrayList<>(List.of(WarmProbe.Work.FIRST_SOLVE.name()));
        loadFlow.addAll(ReferenceCase.PEGASE_1354.arguments(session.cases()));
        double solved = Double.POSITIVE_INFINITY;
        double optimised = Double.POSITIVE_INFINITY;
        try (ProbeProcess release = new ProbeProcess(processes.release(), WarmProbe.class, "2g", loadFlow);
                ProbeProcess present = probe(session, "case1354_pegase", "2g")) {
            for (int round = 0; round <= (session.smoke() ? 0 : ROUNDS); round++) {
                double seconds = session.smoke() ? 0 : round == 0 ? WARM_UP_SECONDS : 1;
                solved = Math.min(solved, release.millis(seconds));
                optimised = Math.min(optimised, present.millis(seconds));
            }
        }
        String large = session.smoke() ? "case118_ieee" : "case6515_rte";
        try (ProbeProcess cold = probe(session, large, "1g")) {
            return List.of(
                    Figure.of("optimal flow of case1354_pegase", optimised, "ms"),
                    Figure.of("  over the release's load flow of case1354pegase", optimised / solved, "x")
                            .atMost(120),
                    Figure.of("optimal flow of " + large + ", cold, in a 1 GB heap", cold.millis(0) / 1e3, "s")
                            .atMost(60));
        }
    }

    private static ProbeProcess probe(Session session, String name, String heap)
            throws IOException, InterruptedException {
        Path file = session.cases().resolve("pglib/" + name + "/pglib_opf_" + name + ".m");
        return new ProbeProcess(session.processes().present(), OptimumProbe.class, heap, List.of(file.toString()));
    }

    /** The first week as one plan, against the mean of its seven days, each planned alone. */
    static List<Figure> plans(Session session) throws IOException, InterruptedException {
        Processes processes = session.processes();
        int steps = session.smoke() ? 2 * DAY : WEEK;
        Path year = ProcessFigures.exampleProfile(processes, steps, "YearOfProfiles", List.of());
        Path schedule = ProcessFigures.exampleProfile(processes, steps, "StoreSchedule", List.of(year.toString()));
        Solver solver = Solver.create();
        Case town = CaseFiles.read(processes.inProject("examples/town-with-stores.json"));
        List<Scenario> week;
        try (Stream<Scenario> all = Profile.readSequence(schedule, town, solver.quantities(town)::settable, Map.of())
                .steps()) {
            week = all.toList();
        }
        double whole = Double.POSITIVE_INFINITY;
        double day = Double.POSITIVE_INFINITY;
        for (int round = 0; round < (session.smoke() ? 1 : ROUNDS); round++) {
            whole = Math.min(whole, seconds(solver, town, week));
            double days = 0;
            for (int first = 0; first < steps; first += DAY) {
                days += seconds(solver, town, week.subList(first, first + DAY));
            }
            day = Math.min(day, days * DAY / steps);
        }
        return List.of(
                Figure.of("a plan of " + DAY + " steps of the example town", day, "s"),
                Figure.of("a plan of " + steps + " steps", whole, "s"),
                Figure.of("  long / short", whole / day, "x").atMost(10));
    }

    private static double seconds(Solver solver, Case given, List<Scenario> steps) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        Plan plan = solver.optimalFlow().plan(given, steps.iterator(), step -> {});
        if (plan.status() != Status.CONVERGED) {
            throw new IllegalStateException(
                    "The plan failed: " + plan.problems().get(0));
        }
        return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
    }
}
