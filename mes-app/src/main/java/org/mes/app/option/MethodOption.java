package org.mes.app.option;

import org.jspecify.annotations.Nullable;
import org.mes.solver.Solver;
import picocli.CommandLine.Option;

/** The nonlinear method. */
public final class MethodOption {
    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "standard (the default), newton, damped-newton, decomposed, or the method of a plugin.")
    @Nullable
    String name;

    public boolean isGiven() {
        return name != null;
    }

    /** The standard solver with the chosen method. */
    public Solver solver() {
        Solver standard = Solver.create();
        try {
            return name == null ? standard : standard.withMethodNamed(name);
        } catch (IllegalArgumentException e) {
            throw Study.misuse("--method: " + e.getMessage());
        }
    }
}
