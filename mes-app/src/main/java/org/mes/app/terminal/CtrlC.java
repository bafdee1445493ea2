package org.mes.app.terminal;

import java.io.PrintWriter;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C into an interrupt of the command, and holds the exit back until that has written what it has. */
public final class CtrlC implements AutoCloseable {
    public static final int EXIT_CODE = 130;

    private static final int PATIENCE_SECONDS = 10;

    private final CountDownLatch finished = new CountDownLatch(1);
    private final PrintWriter out;
    private final PrintWriter err;
    private final Thread hook;

    public CtrlC(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
        Thread command = Thread.currentThread();
        hook = new Thread(() -> stop(command));
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** Runs a batch, and returns false if it was interrupted. */
    public boolean completes(Runnable batch) {
        try {
            batch.run();
            return true;
        } catch (CancellationException e) {
            return false;
        } finally {
            // What has finished is still to be written.
            Thread.interrupted();
        }
    }

    private void stop(Thread command) {
        command.interrupt();
        try {
            if (!finished.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                err.println("Interrupted: the output is incomplete.");
                err.flush();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        out.flush();
        err.flush();
        finished.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException e) {
            // The program is exiting already, and the hook has just been released.
        }
    }
}
