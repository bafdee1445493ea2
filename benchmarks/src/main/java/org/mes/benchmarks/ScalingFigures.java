package org.mes.benchmarks;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.mes.benchmarks.process.Processes;
import org.mes.benchmarks.process.ScalingProbe;
import org.mes.benchmarks.process.ScalingProbe.Reading;
import org.mes.benchmarks.work.HeatMesh;
import org.mes.benchmarks.work.Results;
import org.mes.io.CaseFiles;
import org.mes.solver.Solver;

/** Time and memory as towns and street meshes grow. */
final class ScalingFigures {
    private static final int TRIAL_NODES = 1000;
    private static final int GROWTH = 10;

    private ScalingFigures() {}

    static List<Figure> measure(Session session) throws IOException, InterruptedException {
        Processes processes = session.processes();
        int nodes = nodesFor(processes, session.smoke() ? 2_000 : 100_000);
        Reading small = probe(processes, processes.present(), generate(processes, nodes), session.smoke() ? 1 : 5);
        Reading large = probe(processes, processes.present(), generate(processes, GROWTH * nodes), 1);
        return List.of(
                Figure.of(
                        small.unknowns() + " unknowns (--nodes " + nodes + "): read and solved, cold",
                        small.coldSeconds(),
                        "s"),
                Figure.of("  solved, warm", small.warmSeconds(), "s"),
                Figure.of("  peak live memory", small.megabytes(), "MB"),
                Figure.of(
                                large.unknowns() + " unknowns (--nodes " + GROWTH * nodes + "): read and solved, cold",
                                large.coldSeconds(),
                                "s")
                        .atMost(15),
                Figure.of("  solved, warm", large.warmSeconds(), "s"),
                Figure.of("  peak live memory, under -Xmx2g", large.megabytes(), "MB"),
                Figure.of("large / small: cold time", large.coldSeconds() / small.coldSeconds(), "x")
                        .atMost(13),
                Figure.of("large / small: warm time", large.warmSeconds() / small.warmSeconds(), "x")
                        .atMost(13),
                Figure.of("large / small: memory", large.megabytes() / small.megabytes(), "x")
                        .atMost(11));
    }

    static Path generate(Processes processes, int nodes) throws IOException, InterruptedException {
        Path output = processes
                .mes(List.of("generate", "--nodes", String.valueOf(nodes)))
                .output();
        return Files.move(output, processes.inScratch("town-" + nodes + ".json"), StandardCopyOption.REPLACE_EXISTING);
    }

    /** A little over, as the unknowns per node vary with the town. */
    static int nodesFor(Processes processes, double unknowns) throws IOException, InterruptedException {
        int trialUnknowns = Results.unknowns(Solver.create().check(CaseFiles.read(generate(processes, TRIAL_NODES))));
        return (int) Math.ceil(1.01 * unknowns * TRIAL_NODES / trialUnknowns);
    }

    /** What four times the nodes cost in each kind of street mesh. */
    static List<Figure> meshes(Session session) throws IOException, InterruptedException {
        Processes processes = session.processes();
        List<Figure> figures = new ArrayList<>();
        int side = session.smoke() ? 6 : 60;
        for (String section : List.of("gas", "water", "heat")) {
            Reading small = probe(processes, processes.present(), mesh(session, section, side), 9);
            Reading large = probe(processes, processes.present(), mesh(session, section, 2 * side), 5);
            figures.add(Figure.of(section + " section, " + 2 * side + " by " + 2 * side, large.warmSeconds(), "s"));
            figures.add(
                    Figure.of("  time / that of a quarter of the nodes", large.warmSeconds() / small.warmSeconds(), "x")
                            .atMost(10));
            figures.add(
                    Figure.of("  memory / that of a quarter of the nodes", large.megabytes() / small.megabytes(), "x")
                            .atMost(5));
        }
        return figures;
    }

    private static Path mesh(Session session, String section, int side) throws IOException, InterruptedException {
        Path file = session.network(section.equals("gas") ? "gas-mesh" : "heat-mesh", side);
        if (section.equals("heat")) {
            HeatMesh.write(file, file);
        }
        return file;
    }

    static Reading probe(Processes processes, Path checkout, Path file, int warmSolves)
            throws IOException, InterruptedException {
        Path output = processes
                .java(List.of(
                        "-Xmx2g",
                        "-XX:+UseSerialGC",
                        "-XX:+IgnoreUnrecognizedVMOptions",
                        "-XX:+UseTransparentHugePages",
                        // Otherwise a full collection may leave garbage in place, which would count as live.
                        "-XX:MarkSweepAlwaysCompactCount=1",
                        "-cp",
                        Processes.classPath(checkout),
                        ScalingProbe.class.getName(),
                        file.toString(),
                        String.valueOf(warmSolves)))
                .output();
        return new ObjectMapper().readValue(output.toFile(), Reading.class);
    }
}
