package org.mes.solver;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;
import org.mes.api.model.Provenance;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.solver.checked.ValidControl;
import org.mes.solver.lazy.Lazy;
import org.mes.solver.method.Method;
import org.mes.solver.method.NonlinearMethod;
import org.mes.solver.newton.Settings;
import org.mes.solver.program.Optimizer;
import org.mes.solver.result.SolveResult;
import org.mes.solver.state.CarriedState;
import org.mes.solver.validate.Validator;
import org.mes.solver.validate.WholeCase;
import org.mes.solver.wiring.Wiring;

/**
 * Solves cases. Immutable and safe to share between threads; it prints nothing. Interrupting the thread cancels a
 * solve with a {@link java.util.concurrent.CancellationException}.
 */
public final class Solver {
    private final Validator validator;
    private final Wiring wiring;
    private final Settings settings;

    private Solver(Validator validator, Wiring wiring, Settings settings) {
        this.validator = validator;
        this.wiring = wiring;
        this.settings = settings;
    }

    /** The standard solver, for all carriers and units that the service loader finds. */
    public static Solver create() {
        return create(Catalog.load());
    }

    /** The standard solver, for the carriers and units of a catalog. */
    public static Solver create(Catalog catalog) {
        return new Solver(validatorOf(catalog), new Wiring(() -> ScalingWiring.overriddenBy()), Wiring.STANDARD);
    }

    /**
     * A custom build. The module may bind the linear solver, the method, the scaling, the start strategy, the iteration
     * listener, the tolerance, the iteration limit and the optimiser. What it leaves stays as in the standard
     * solver. A bound {@link NonlinearMethod} or scaling rule takes the place of the enum that names its presets.
     *
     * @throws com.google.inject.CreationException if the module's bindings are incomplete
     * @throws com.google.inject.ProvisionException if the tolerance or the iteration limit is out of range
     */
    public static Solver custom(Catalog catalog, com.google.inject.Module overrides) {
        Wiring wiring = new Wiring(() -> ScalingWiring.overriddenBy(overrides));
        return new Solver(validatorOf(catalog), wiring, wiring.instance(Settings.class));
    }

    private static Validator validatorOf(Catalog catalog) {
        return new Validator(catalog.carriers(), catalog.units());
    }

    /** A copy that scales as asked. */
    public Solver withScaling(Scaling scaling) {
        return new Solver(validator, wiring, settings.with(scaling.rule()));
    }

    /** A copy that uses another built-in method. */
    public Solver withMethod(Method method) {
        return new Solver(validator, wiring, settings.with(wiring.method(method)));
    }

    /**
     * A copy that uses the method of this name, in any letter case: a built-in one, or one that a
     * {@link org.mes.solver.method.MethodPlugin} offers to the thread's context class loader.
     *
     * @throws IllegalArgumentException if there is none; the message lists the names
     */
    public Solver withMethodNamed(String name) {
        Map<String, NonlinearMethod> methods = wiring.methods();
        NonlinearMethod method = methods.get(name.toLowerCase(Locale.ROOT));
        if (method == null) {
            throw new IllegalArgumentException(
                    "There is no method \"" + name + "\". Choose one of: " + String.join(", ", methods.keySet()) + ".");
        }
        return new Solver(validator, wiring, settings.with(method));
    }

    /** Validates, diagnoses and solves a case. Whatever is wrong with it comes back in the result. */
    public Result solve(Case given) {
        SolveResult result = attempt(given).solve().result();
        if (result.status() == Status.CONVERGED) {
            for (Problem warning : given.provenance().compare(result::find, this::valuesOf)) {
                result = result.withWarning(warning);
            }
        }
        return result;
    }

    private Provenance.Solution valuesOf(Case other) {
        Result result = attempt(other).solve().result();
        return result.status() == Status.CONVERGED ? result::find : (element, quantity) -> OptionalDouble.empty();
    }

    /** Validates and diagnoses a case without solving it. The result has no values; converged means sound. */
    public Result check(Case given) {
        SolveResult result = attempt(given).result();
        return result.status() == Status.INVALID || given.optimize().isEmpty()
                ? result
                : result.with(goalWarnings(given));
    }

    /** A mistake in the costs or the optimize block does not keep a case from being solved. */
    private List<Problem> goalWarnings(Case given) {
        try {
            validator.goal(given);
            return List.of();
        } catch (InvalidCaseException e) {
            return e.problems().stream()
                    .filter(Problem::isError)
                    .map(problem -> Problem.warning(problem.code(), problem.message(), problem.elements())
                            .at(problem.origin())
                            .inField(problem.field()))
                    .toList();
        }
    }

    /** Optimises cases and plans their steps, with this solver's load flow. */
    public OptimalFlow optimalFlow() {
        return new OptimalFlow(
                new AttemptedLoadFlows(validator, settings), wiring.optimizer(), Optimizer.Listener.NONE);
    }

    /** Solves a case and keeps what it takes to solve it again with changes. */
    public PreparedModel prepare(Case given) {
        Lazy<Optional<WholeCase>> whole = new Lazy<>(() -> ifValid(given));
        return new PreparedModel(
                changes -> attempt(given, changes, whole).solve(), () -> new CarriedState(given, validator));
    }

    private Optional<WholeCase> ifValid(Case given) {
        try {
            return Optional.of(validator.whole(given));
        } catch (InvalidCaseException e) {
            return Optional.empty();
        }
    }

    private Attempt attempt(Case base, List<Change> changes, Lazy<Optional<WholeCase>> whole) {
        Case given = changes.isEmpty() ? base : base.with(changes);
        return new Attempt(
                given,
                validator,
                settings,
                () -> whole.get().flatMap(valid -> valid.after(changes)).orElseGet(() -> validator.whole(given)));
    }

    /** What a case's stores begin with, as changes; empty if nothing in it carries state from step to step. */
    public List<Change> initialState(Case given) {
        return new CarriedState(given, validator).asChanges();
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
