package org.mes.app.option;

import picocli.CommandLine.Option;

/** Whether a command prints for a program. */
public final class JsonOption {
    @Option(names = "--json", description = "Print one JSON object, in SI units.")
    boolean wanted;

    public boolean isWanted() {
        return wanted;
    }
}
