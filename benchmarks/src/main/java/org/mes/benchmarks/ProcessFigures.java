package org.mes.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.mes.api.model.Element;
import org.mes.benchmarks.process.Processes;
import org.mes.benchmarks.process.Processes.Run;
import org.mes.benchmarks.work.Demand;
import org.mes.benchmarks.work.HourlyProfile;
import org.mes.benchmarks.work.ReferenceCase;
import org.mes.benchmarks.work.Results;
import org.mes.io.CaseFiles;
import org.mes.solver.Solver;

/** The times of whole commands through the launcher, from start to exit, with their output going to a file. */
final class ProcessFigures {
    private static final int YEAR = 8760;
    private static final int SMOKE_STEPS = 200;
    private static final int SMOKE_OUTAGES = 20;
    private static final int LONG_SERIES_YEARS = 40;
    private static final int TOWN_YEARS = 8;
    private static final int TOWN_NODES = 200;

    private ProcessFigures() {}

    static List<Figure> startUp(Session session) throws IOException, InterruptedException {
        Path example = session.processes().inProject("examples/generator-boiler-chp.json");
        Run run = median(session, 9, List.of("solve", example.toString()));
        return List.of(Figure.of("mes solve " + example.getFileName(), run.seconds(), "s")
                .atMost(0.7));
    }

    static List<Figure> series(Session session) throws IOException, InterruptedException {
        int steps = session.smoke() ? SMOKE_STEPS : YEAR;
        Run run = allSolved(median(session, 3, seriesCommand(session, steps)), steps);
        return List.of(Figure.of("mes series, " + steps + " steps of blended-gas", run.seconds(), "s")
                .atMost(3));
    }

    /** The example town's year with its stores run by rules, against the same year without them. */
    static List<Figure> stores(Session session) throws IOException, InterruptedException {
        Processes processes = session.processes();
        int steps = session.smoke() ? SMOKE_STEPS / 24 * 24 : YEAR;
        Path year = exampleProfile(processes, steps, "YearOfProfiles", List.of());
        Path schedule = exampleProfile(processes, steps, "StoreSchedule", List.of(year.toString()));
        List<String> without = List.of(
                "series", processes.inProject("examples/hydrogen-town.json").toString(), year.toString());
        List<String> with = List.of(
                "series", processes.inProject("examples/town-with-stores.json").toString(), schedule.toString());
        double stored = allSolved(median(session, 3, with), steps).seconds();
        double plain = allSolved(median(session, 3, without), steps).seconds();
        double oneThread =
                allSolved(median(session, 3, onThreads(1, without)), steps).seconds();
        return List.of(
                Figure.of("mes series, " + steps + " steps of the example town with stores", stored, "s"),
                Figure.of("with / without stores", stored / plain, "x").atMost(1.5),
                Figure.of("with / without stores on one thread", stored / oneThread, "x")
                        .atMost(1.5));
    }

    static Path exampleProfile(Processes processes, int steps, String program, List<String> arguments)
            throws IOException, InterruptedException {
        String source = processes.inProject("examples/" + program + ".java").toString();
        Run run = processes.java(
                Stream.concat(Stream.of(source), arguments.stream()).toList());
        return Files.write(
                processes.inScratch(program + ".csv"),
                Files.readAllLines(run.output()).subList(0, steps + 1));
    }

    static List<Figure> threads(Session session) throws IOException, InterruptedException {
        int steps = session.smoke() ? SMOKE_STEPS : LONG_SERIES_YEARS * YEAR;
        List<Figure> figures =
                new ArrayList<>(twoThreads(session, "blended-gas", seriesCommand(session, steps), steps));
        int townSteps = session.smoke() ? SMOKE_STEPS : TOWN_YEARS * YEAR;
        Path town = ScalingFigures.generate(session.processes(), TOWN_NODES);
        List<String> command = seriesCommand(session, town, townSteps, "g12.pressure", "e30.voltage");
        figures.addAll(twoThreads(session, "a town of " + TOWN_NODES + " nodes", command, townSteps));
        return figures;
    }

    private static List<Figure> twoThreads(Session session, String name, List<String> command, int steps)
            throws IOException, InterruptedException {
        double one =
                allSolved(session.processes().mes(onThreads(1, command)), steps).seconds();
        double two =
                allSolved(session.processes().mes(onThreads(2, command)), steps).seconds();
        return List.of(
                Figure.of("mes series, " + steps + " steps of " + name + " on one thread", one, "s"),
                Figure.of("on two threads", two, "s"),
                Figure.of("one / two", one / two, "x").atLeast(1.7));
    }

    static List<Figure> outages(Session session) throws IOException, InterruptedException {
        ReferenceCase grid = ReferenceCase.PEGASE_1354;
        List<String> branches = grid.read(session.cases()).section("power").orElseThrow().links().stream()
                .map(Element::id)
                .limit(session.smoke() ? SMOKE_OUTAGES : Long.MAX_VALUE)
                .toList();
        List<String> command =
                new ArrayList<>(List.of("outages", grid.file(session.cases()).toString(), "--json", "--only"));
        command.addAll(branches);
        Run run = median(session, 3, command);
        JsonNode outages = new ObjectMapper().readTree(run.output().toFile()).path("outages");
        if (outages.size() != branches.size()) {
            throw new IllegalStateException("Only " + outages.size() + " of " + branches.size() + " outages came back");
        }
        long converged = outages.valueStream()
                .filter(outage -> outage.path("status").asText().equals("converged"))
                .count();
        String what = "mes outages, " + branches.size() + " branches of case1354pegase (" + converged + " converge)";
        return List.of(Figure.of(what, run.seconds(), "s").atMost(5));
    }

    private static List<String> seriesCommand(Session session, int steps) throws IOException {
        Path file = ReferenceCase.BLENDED_GAS.file(session.cases());
        return seriesCommand(
                session, file, steps, "g12.pressure", "g12.fraction.hydrogen", "e30.voltage", "h29.supplyTemperature");
    }

    private static List<String> seriesCommand(Session session, Path file, int steps, String... watched)
            throws IOException {
        Path profile = session.processes().inScratch("profile-" + steps + ".csv");
        HourlyProfile.write(Demand.of(Results.converged(Solver.create().solve(CaseFiles.read(file)))), steps, profile);
        return Stream.concat(Stream.of("series", file.toString(), profile.toString(), "--watch"), Stream.of(watched))
                .toList();
    }

    private static List<String> onThreads(int threads, List<String> command) {
        return Stream.concat(command.stream(), Stream.of("--threads", String.valueOf(threads)))
                .toList();
    }

    private static Run allSolved(Run run, int steps) throws IOException {
        try (Stream<String> rows = Files.lines(run.output())) {
            long converged =
                    rows.filter(row -> (row + ",").contains(",converged,")).count();
            if (converged != steps) {
                throw new IllegalStateException("Only " + converged + " of " + steps + " steps converged");
            }
        }
        return run;
    }

    private static Run median(Session session, int repeats, List<String> command)
            throws IOException, InterruptedException {
        List<Run> runs = new ArrayList<>();
        while (runs.size() < (session.smoke() ? 1 : repeats)) {
            runs.add(session.processes().mes(command));
        }
        runs.sort(Comparator.comparingDouble(Run::seconds));
        return runs.get(runs.size() / 2);
    }
}
