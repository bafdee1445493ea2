package org.mes.app.option;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How many steps are planned together, and how many of those are kept. */
public final class RollingHorizon {
    @Option(names = "--horizon", paramLabel = "N", description = "Plan this many steps at a time; all by default.")
    @Nullable
    Integer steps;

    @Option(
            names = "--advance",
            paramLabel = "N",
            description = "Keep this many steps of each plan, and plan again from there; the horizon by default.")
    @Nullable
    Integer advance;

    public int steps() {
        if (steps == null && advance != null) {
            throw Study.misuse("--advance needs a --horizon.");
        } else if (steps != null && steps < 1) {
            throw Study.misuse("--horizon must be at least 1 step, not " + steps + ".");
        }
        return steps == null ? Integer.MAX_VALUE : steps;
    }

    public int advance() {
        if (advance != null && (advance < 1 || advance > steps())) {
            throw Study.misuse("--advance must be from 1 to the horizon of " + steps() + ", not " + advance + ".");
        }
        return advance == null ? steps() : advance;
    }
}
