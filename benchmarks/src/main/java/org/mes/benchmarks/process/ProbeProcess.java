package org.mes.benchmarks.process;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A running {@link WarmProbe} or {@link OptimumProbe} on the jars of one checkout. */
public final class ProbeProcess implements AutoCloseable {
    private final Process process;
    private final Writer orders;
    private final BufferedReader answers;

    public ProbeProcess(Path checkout, List<String> arguments) throws IOException {
        this(checkout, WarmProbe.class, "2g", arguments);
    }

    public ProbeProcess(Path checkout, Class<?> probe, String heap, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                "java",
                "-Xms" + heap,
                "-Xmx" + heap,
                "-XX:+UseSerialGC",
                // The first use of a page can cost more than the work on it.
                "-XX:+AlwaysPreTouch",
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
    public double millis(double seconds) throws IOException {
        return ask(String.valueOf(seconds));
    }

    /** The same at the end of a warm-up. */
    public double warmUp() throws IOException {
        return ask(WarmProbe.WARM_UP);
    }

    private double ask(String order) throws IOException {
        orders.write(order + "\n");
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
