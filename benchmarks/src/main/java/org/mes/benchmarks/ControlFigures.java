package org.mes.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Scenario;
import org.mes.api.result.Status;
import org.mes.benchmarks.process.Processes;
import org.mes.io.CaseFiles;
import org.mes.io.Profile;
import org.mes.solver.PreparedModel;
import org.mes.solver.Solver;
import org.mes.solver.study.Step;

/** The example town's year with its controls, against the same year with the controls out of service. */
final class ControlFigures {
    private static final int ROUNDS = 6;

    private ControlFigures() {}

    static List<Figure> year(Session session) throws IOException, InterruptedException {
        Processes processes = session.processes();
        Path profile = processes
                .java(List.of(
                        processes.inProject("examples/YearOfProfiles.java").toString()))
                .output();
        Solver solver = Solver.create();
        Case controlled = CaseFiles.read(processes.inProject("examples/hydrogen-town.json"));
        Case plain = controlled.with(controlled.controls().stream()
                .map(control -> Change.outage(control.id()))
                .toList());
        List<Scenario> year;
        try (Stream<Scenario> steps = Profile.read(profile, solver.quantities(controlled)::settable, Map.of())
                .steps()) {
            year = steps.limit(session.smoke() ? 200 : Long.MAX_VALUE).toList();
        }
        List<Scenario> plainYear =
                year.stream().map(ControlFigures::withoutControls).toList();
        double with = Double.POSITIVE_INFINITY;
        double without = Double.POSITIVE_INFINITY;
        for (int round = 0; round < (session.smoke() ? 1 : ROUNDS); round++) {
            with = Math.min(with, seconds(solver, controlled, year));
            without = Math.min(without, seconds(solver, plain, plainYear));
        }
        return List.of(
                Figure.of(year.size() + " hours of the example town with its controls", with, "s"),
                Figure.of("without them", without, "s"),
                Figure.of("with / without", with / without, "x").atMost(2));
    }

    /** The electrolyser then takes all the power that is on offer. */
    private static Scenario withoutControls(Scenario step) {
        List<Change> changes = step.changes().stream()
                .map(change -> change.element().equals("blend-cap")
                        ? new Change("electrolyser.power", "activePower", change.value())
                        : change)
                .toList();
        return new Scenario(step.name(), changes, step.hours());
    }

    private static double seconds(Solver solver, Case given, List<Scenario> steps) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        PreparedModel model = solver.prepare(given);
        for (Scenario scenario : steps) {
            Step step = Step.solve(model, scenario, List.of());
            if (step.status() != Status.CONVERGED) {
                throw new IllegalStateException(scenario.name() + " did not converge: " + step.reason());
            }
        }
        return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
    }
}
