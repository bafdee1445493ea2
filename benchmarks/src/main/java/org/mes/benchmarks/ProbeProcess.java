package org.mes.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A running {@link WarmProbe} or {@link OptimumProbe} on the jars of one checkout. */
final class ProbeProcess implements AutoCloseable {
    private final Process process;
    private final Writer orders;
    private final BufferedReader answers;

    ProbeProcess(Path checkout, List<String> arguments) throws IOException {
        this(checkout, WarmProbe.class, "2g", arguments);
    }

    ProbeProcess(Path checkout, Class<?> probe, String heap, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                "java",
                "-Xms" + heap,
                "-Xmx" + heap,
                "-XX:+UseSerialGC",
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:+UseTransparentHugePages",
                "-cp",
                Processes.classPath(checkout),
                probe.getName()));
        command.addAll(arguments);
        process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        orders = process.outputWriter(StandardCharsets.UTF_8);
        answers = process.inputReader(StandardCharsets.UTF_8);
    }

    /** Works for at least this long, and gives the mean time of one piece. */
    double millis(double seconds) throws IOException {
        orders.write(seconds + "\n");
        orders.flush();
        String answer = answers.readLine();
        if (answer == null) {
            throw new IOException("The probe ended early");
        }
        return Double.parseDouble(answer);
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }
}
