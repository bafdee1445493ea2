package org.mes.benchmarks.process;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Starts whole processes on the java of the PATH, as a user of MES would: JAVA_HOME names the peers' JDK here. */
public final class Processes {
    private static final int PATIENCE_MINUTES = 10;

    private final Path project;
    private final Path scratch;
    private boolean built;

    /** A process that ended well: its time on the clock, and the file that holds its output until the next one runs. */
    public record Run(double seconds, Path output) {}

    public Processes(Path project, Path scratch) {
        this.project = project;
        this.scratch = scratch;
    }

    public Path inProject(String path) {
        return project.resolve(path);
    }

    public Path inScratch(String name) {
        return scratch.resolve(name);
    }

    public Run mes(List<String> arguments) throws IOException, InterruptedException {
        return run(present().resolve("mes").toString(), arguments);
    }

    /** This checkout, with its jars built. The launcher builds on first use, which must not be timed. */
    public Path present() throws IOException, InterruptedException {
        if (!built) {
            run(inProject("mes").toString(), List.of("--version"));
            built = true;
        }
        return project;
    }

    /** A checkout of the last release, with its jars built. */
    public Path release() throws IOException, InterruptedException {
        run(inProject(".ci/build-release").toString(), List.of());
        return inProject("target/release");
    }

    /** The benchmarks' own classes before the jars of a checkout. */
    public static String classPath(Path checkout) {
        String own = System.getProperty("java.class.path").split(File.pathSeparator, 2)[0];
        return own + File.pathSeparator + checkout.resolve("target/launcher/lib") + File.separator + "*";
    }

    public Run java(List<String> arguments) throws IOException, InterruptedException {
        return run("java", arguments);
    }

    public String javaVersion() throws IOException, InterruptedException {
        return Files.readAllLines(java(List.of("--version")).output()).get(0);
    }

    public Run run(String program, List<String> arguments) throws IOException, InterruptedException {
        Path output = inScratch("process.out");
        Path errors = Files.createTempFile(scratch, "process", ".err");
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(Stream.of(program), arguments.stream()).toList())
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile());
        builder.environment().remove("JAVA_HOME");
        Files.deleteIfExists(output);
        long start = System.nanoTime();
        Process process = builder.start();
        try {
            if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
                throw new IOException(program + " did not end in " + PATIENCE_MINUTES + " minutes; see " + errors);
            }
        } finally {
            process.destroyForcibly();
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        if (process.exitValue() != 0) {
            throw new IOException(program + " ended with code " + process.exitValue() + "; see " + errors);
        }
        Files.delete(errors);
        return new Run(seconds, output);
    }
}
