package org.mes.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.mes.benchmarks.jmh.Jmh;
import org.mes.benchmarks.process.Processes;
import org.mes.benchmarks.work.ReferenceCase;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Takes the chosen measurements one after another, and prints their figures as one table. */
@Command(name = "benchmarks/run", description = "Measure MES against its targets and its peers.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class Main implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(index = "0", paramLabel = "CASES", description = "The folder of reference cases.")
    Path cases;

    @Parameters(
            index = "1..*",
            paramLabel = "NAME",
            completionCandidates = Names.class,
            description = "What to measure; by default all of: ${COMPLETION-CANDIDATES}.")
    List<String> names = new ArrayList<>();

    @Option(names = "--forks", paramLabel = "N", description = "JVMs for each JMH figure; 1 by default.")
    int forks = 1;

    @Option(names = "--smoke", description = "Run briefly and small, to see that it works. The figures mean nothing.")
    boolean smoke;

    @Option(names = "--project", required = true, hidden = true)
    Path project;

    @Option(names = "--help", usageHelp = true, description = "Show this help.")
    boolean help;

    public static void main(String[] args) {
        System.exit(new CommandLine(new Main()).execute(args));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Map<String, Measurement> measurements = measurements();
        for (String name : names) {
            refuseUnless(measurements.containsKey(name), "There is no measurement named " + name + ".");
        }
        refuseUnless(Files.isDirectory(cases), cases + " is not a folder.");
        refuseUnless(forks > 0, "--forks must be at least 1.");
        Path scratch = Files.createDirectories(project.resolve("benchmarks/target/scratch"));
        Session session = new Session(cases, new Processes(project, scratch), new Jmh(scratch, forks, smoke), smoke);
        Report report = new Report();
        int exitCode = 0;
        for (String name : measurements.keySet()) {
            if (names.isEmpty() || names.contains(name)) {
                System.err.println("benchmarks: " + name + "...");
                try {
                    report.add(name, measurements.get(name).take(session));
                } catch (IOException | RunnerException | RuntimeException e) {
                    report.addFailure(name, e);
                    exitCode = 1;
                }
            }
        }
        report.print(session, System.out);
        return exitCode;
    }

    private void refuseUnless(boolean sound, String message) {
        if (!sound) {
            throw new ParameterException(spec.commandLine(), message);
        }
    }

    private static Map<String, Measurement> measurements() {
        Map<String, Measurement> all = new LinkedHashMap<>();
        all.put("case9241pegase", session -> WarmFigures.againstPeer(session, ReferenceCase.PEGASE_9241, 15));
        all.put("case1354pegase", session -> WarmFigures.againstPeer(session, ReferenceCase.PEGASE_1354, 8));
        all.put("re-solve", WarmFigures::resolve);
        all.put("klu", WarmFigures::refactorisation);
        all.put("grids", ReleaseFigures::grids);
        all.put("pipes", ReleaseFigures::pipes);
        all.put("meshes", ReleaseFigures::meshes);
        all.put("million", ReleaseFigures::million);
        all.put("mesh-growth", ScalingFigures::meshes);
        all.put("scaling", ScalingFigures::measure);
        all.put("start-up", ProcessFigures::startUp);
        all.put("series", ProcessFigures::series);
        all.put("controls", ControlFigures::year);
        all.put("stores", ProcessFigures::stores);
        all.put("optimal-flow", OptimumFigures::grids);
        all.put("plans", OptimumFigures::plans);
        all.put("outages", ProcessFigures::outages);
        all.put("threads", ProcessFigures::threads);
        return all;
    }

    private interface Measurement {
        List<Figure> take(Session session) throws IOException, InterruptedException, RunnerException;
    }

    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return measurements().keySet().iterator();
        }
    }
}
