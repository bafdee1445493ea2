package org.mes.solver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Fields;
import org.mes.api.model.Problem;
import org.mes.api.result.Status;
import org.mes.solver.control.ControlledSystem;
import org.mes.solver.cures.Trial;
import org.mes.solver.diagnosis.Structure;
import org.mes.solver.jacobian.Jacobian;
import org.mes.solver.newton.Settings;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.validate.Validator;

/** Applies each cure to a case whose count is wrong, and counts again. One that frees a value can also be solved. */
final class CureTrial {
    private final Case given;
    private final Validator validator;
    private final Settings settings;
    private final ControlledSystem controlled;
    private final int faults;
    private final Map<List<Change>, Trial.Effect> known = new HashMap<>();
    private boolean solving;
    private @Nullable List<Problem> problems;

    CureTrial(Case given, Validator validator, Settings settings, ControlledSystem controlled, int faults) {
        this.given = given;
        this.validator = validator;
        this.controlled = controlled;
        this.faults = faults;
        // A listener is told of the user's case alone.
        this.settings = new Settings(
                settings.linearSolver(),
                settings.scaling(),
                settings.method(),
                settings.start(),
                iteration -> {},
                settings.tolerance(),
                settings.iterationLimit());
    }

    /** For a case that is to be solved, not only checked. */
    synchronized void solveToo() {
        solving = true;
    }

    /** The errors of the case, with the cures that pass. */
    synchronized List<Problem> problems() {
        if (problems == null) {
            problems = controlled.explain(diagnose(controlled.system()), this::diagnose);
        }
        return problems;
    }

    private List<Problem> diagnose(EquationSystem system) {
        return new Structure(system, new Jacobian(system, system.fixed(), settings.scaling()))
                .problems(cure -> known.computeIfAbsent(cure, this::effect));
    }

    private Trial.Effect effect(List<Change> cure) {
        Attempt cured = new Attempt(given.with(cure), validator, settings);
        if (cured.faults() >= faults) {
            return Trial.Effect.FAILS;
        }
        boolean solvable = solving
                && cured.faults() == 0
                && cure.stream().allMatch(change -> change.value().equals(Fields.FREE));
        return !solvable || cured.solve().result().status() == Status.CONVERGED
                ? Trial.Effect.WORKS
                : Trial.Effect.MENDS_THE_COUNT;
    }
}
