package org.mes.solver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Fields;
import org.mes.api.result.Status;
import org.mes.solver.cures.Trial;

/** Applies a cure to an ill-posed case and counts again. One that frees a value needs no new one, so it can be solved. */
final class CureTrial implements Trial {
    private final Case given;
    private final int faults;
    private final Function<Case, Attempt> attempts;
    private final boolean solving;
    private final Map<Change, Effect> known = new HashMap<>();

    CureTrial(Case given, int faults, Function<Case, Attempt> attempts, boolean solving) {
        this.given = given;
        this.faults = faults;
        this.attempts = attempts;
        this.solving = solving;
    }

    @Override
    public Effect of(Change cure) {
        return known.computeIfAbsent(cure, this::run);
    }

    private Effect run(Change cure) {
        Attempt cured = attempts.apply(given.with(List.of(cure)));
        if (cured.faults() >= faults) {
            return Effect.FAILS;
        }
        boolean solvable = solving && cured.faults() == 0 && cure.value().equals(Fields.FREE);
        return !solvable || cured.solve().result().status() == Status.CONVERGED ? Effect.WORKS : Effect.MENDS_THE_COUNT;
    }
}
