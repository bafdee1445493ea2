package org.mes.app.option;

import picocli.CommandLine.Option;

/** How many scenarios are solved at a time. */
public final class ThreadsOption {
    private static final int MOST = 1024;

    @Option(names = "--threads", paramLabel = "N", description = "Solve on this many threads; all cores by default.")
    int threads = Runtime.getRuntime().availableProcessors();

    public int count() {
        if (threads < 1 || threads > MOST) {
            throw Study.misuse("--threads must be from 1 to " + MOST + ", not " + threads + ".");
        }
        return threads;
    }
}
