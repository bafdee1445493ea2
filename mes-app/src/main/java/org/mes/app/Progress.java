package org.mes.app;

import java.io.Console;
import java.io.PrintWriter;
import java.util.Optional;

/** A progress bar with the time left, shown only on a terminal. */
final class Progress implements AutoCloseable {
    private static final int WIDTH = 30;
    private static final long PAUSE_NANOS = 200_000_000;

    private final PrintWriter err;
    private final int total;
    private final boolean shown = onTerminal();
    private final long start = System.nanoTime();
    private long drawn = start;
    private int done;

    Progress(PrintWriter err, int total) {
        this.err = err;
        this.total = total;
    }

    // From Java 22 on there can be a console without a terminal, and a method that Java 17 lacks tells them apart.
    private static boolean onTerminal() {
        return Optional.ofNullable(System.console())
                .filter(console -> {
                    try {
                        return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
                    } catch (ReflectiveOperationException e) {
                        return true;
                    }
                })
                .isPresent();
    }

    void step() {
        done++;
        long now = System.nanoTime();
        if (shown && now - drawn > PAUSE_NANOS) {
            drawn = now;
            int filled = (int) ((long) WIDTH * done / total);
            err.print("[" + "#".repeat(filled) + " ".repeat(WIDTH - filled) + "] " + done + "/" + total + ", "
                    + Math.round((now - start) / 1e9 * (total - done) / done) + " s left  \r");
            err.flush();
        }
    }

    /** Wipes the bar. */
    @Override
    public void close() {
        if (shown && drawn != start) {
            err.print(" ".repeat(WIDTH + 40) + "\r");
            err.flush();
        }
    }
}
