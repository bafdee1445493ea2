package org.mes.solver;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.util.Modules;
import java.util.List;
import org.mes.api.model.Case;
import org.mes.api.result.Result;
import org.mes.solver.checked.ValidControl;
import org.mes.solver.linear.LinearSolver;
import org.mes.solver.method.IterationListener;
import org.mes.solver.method.Method;
import org.mes.solver.method.StartStrategy;
import org.mes.solver.newton.Settings;
import org.mes.solver.validate.Validator;
import org.mes.solver.wiring.DefaultWiring;

/**
 * Solves cases. Immutable and safe to share between threads; it prints nothing. Interrupting the thread cancels a
 * solve with a {@link java.util.concurrent.CancellationException}.
 */
public final class Solver {
    private final Validator validator;
    private final Settings settings;

    private Solver(Validator validator, Settings settings) {
        this.validator = validator;
        this.settings = settings;
    }

    /** The standard solver, for all carriers and units that the service loader finds. */
    public static Solver create() {
        return create(Catalog.load());
    }

    /** The standard solver, for the carriers and units of a catalog. */
    public static Solver create(Catalog catalog) {
        return wired(catalog, Guice.createInjector(new DefaultWiring()));
    }

    /**
     * A custom build. The module may bind {@link LinearSolver}, {@link Method}, {@link StartStrategy} and
     * {@link IterationListener}; what it leaves stays as in the standard solver.
     */
    public static Solver custom(Catalog catalog, com.google.inject.Module overrides) {
        return wired(
                catalog,
                Guice.createInjector(Modules.override(new DefaultWiring()).with(overrides)));
    }

    private static Solver wired(Catalog catalog, Injector injector) {
        return new Solver(
                new Validator(catalog.carriers(), catalog.units()),
                new Settings(
                        injector.getInstance(LinearSolver.class),
                        true,
                        injector.getInstance(Method.class),
                        injector.getInstance(StartStrategy.class),
                        injector.getInstance(IterationListener.class)));
    }

    /** A copy that scales as asked. */
    public Solver withScaling(Scaling scaling) {
        return new Solver(
                validator,
                new Settings(
                        settings.linearSolver(),
                        scaling == Scaling.AUTOMATIC,
                        settings.method(),
                        settings.start(),
                        settings.listener()));
    }

    /** A copy that uses another method. */
    public Solver withMethod(Method method) {
        return new Solver(
                validator,
                new Settings(
                        settings.linearSolver(), settings.scaled(), method, settings.start(), settings.listener()));
    }

    /** Validates, diagnoses and solves a case. Whatever is wrong with it comes back in the result. */
    public Result solve(Case given) {
        return attempt(given).solve().result();
    }

    /** Validates and diagnoses a case without solving it. The result has no values; converged means sound. */
    public Result check(Case given) {
        return attempt(given).result();
    }

    /** Solves a case and keeps what it takes to solve it again with changes. */
    public PreparedModel prepare(Case given) {
        return new PreparedModel(given, changed -> attempt(changed).solve());
    }

    /**
     * The names of all that can be set or watched in a case.
     *
     * @throws org.mes.api.model.InvalidCaseException if the case is invalid
     */
    public Quantities quantities(Case given) {
        List<ValidControl> controls = validator.validate(given).controls();
        return new Quantities(validator.declared(given), controls);
    }

    private Attempt attempt(Case given) {
        return new Attempt(given, validator, settings);
    }
}
