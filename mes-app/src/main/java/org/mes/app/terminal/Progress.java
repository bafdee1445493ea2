package org.mes.app.terminal;

import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.mes.solver.program.Optimizer;

/** A progress bar with the time left, shown only where standard error is a terminal. */
public final class Progress implements AutoCloseable {
    private static final int WIDTH = 30;
    private static final long PAUSE_NANOS = 200_000_000;

    private final PrintWriter err;
    private final long total;
    private final boolean shown = isTerminal(2);
    private long start;
    private long drawnAt;
    private int drawnLength;
    private long done;

    public Progress(PrintWriter err, long total) {
        this.err = err;
        this.total = total;
    }

    /** Java knows only whether input and output are both terminals, so Linux is asked about the one stream. */
    public static boolean isTerminal(int descriptor) {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd", String.valueOf(descriptor)))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException e) {
            return Optional.ofNullable(System.console())
                    .filter(Progress::isTerminal)
                    .isPresent();
        }
    }

    // From Java 22 on there can be a console without a terminal, and a method that Java 17 lacks tells them apart.
    private static boolean isTerminal(Console console) {
        try {
            return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }

    public void step() {
        done++;
        long now = System.nanoTime();
        if (done == 1) {
            // The first step also waits for the case to be prepared, and says nothing about the pace.
            start = now;
            drawnAt = now;
        } else if (shown && now - drawnAt > PAUSE_NANOS) {
            int filled = (int) (WIDTH * done / total);
            long left = Math.round((now - start) / 1e9 * (total - done) / (done - 1));
            String bar = "[" + "#".repeat(filled) + " ".repeat(WIDTH - filled) + "] " + done + "/" + total + ", "
                    + (left >= 60 ? left / 60 + " min " : "") + left % 60 + " s left";
            draw(bar, now);
        }
    }

    /** Shows that an optimiser is at work, until the bar has something to show. */
    public void iterated(Optimizer.Iterate iterate) {
        long now = System.nanoTime();
        drawnAt = iterate.iteration() == 1 && done == 0 ? now : drawnAt;
        if (shown && done == 0 && now - drawnAt > PAUSE_NANOS) {
            draw(
                    String.format(
                            Locale.ROOT,
                            "Optimising: iteration %d, residual %.1e. Ctrl-C cancels.",
                            iterate.iteration(),
                            iterate.violation()),
                    now);
        }
    }

    private void draw(String line, long now) {
        drawnAt = now;
        err.print(line + " ".repeat(Math.max(0, drawnLength - line.length())) + "\r");
        err.flush();
        drawnLength = line.length();
    }

    public long done() {
        return done;
    }

    /** Clears the line for other output. The bar comes back with a later step. */
    public void wipe() {
        if (drawnLength > 0) {
            err.print(" ".repeat(drawnLength) + "\r");
            err.flush();
            drawnLength = 0;
        }
    }

    @Override
    public void close() {
        wipe();
    }
}
