package org.mes.solver;

import com.google.inject.Guice;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mes.api.model.Case;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;
import org.mes.api.result.JacobianBlock;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.solver.diagnosis.Structure;
import org.mes.solver.linear.LinearSolver;
import org.mes.solver.newton.Ladder;
import org.mes.solver.newton.Outcome;
import org.mes.solver.newton.Settings;
import org.mes.solver.result.SolveResult;
import org.mes.solver.system.Assembler;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.Jacobian;
import org.mes.solver.validate.ValidCase;
import org.mes.solver.validate.Validator;
import org.mes.solver.wiring.DefaultWiring;

/**
 * Solves cases. Immutable and safe to share between threads; it prints nothing. Interrupting the thread cancels a
 * solve with a {@link java.util.concurrent.CancellationException}.
 */
public final class Solver {
    private static final double TOLERANCE = 1e-9;
    private static final int MAX_ITERATIONS = 40;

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
        LinearSolver linearSolver = Guice.createInjector(new DefaultWiring()).getInstance(LinearSolver.class);
        return new Solver(new Validator(catalog.carriers(), catalog.units()), new Settings(linearSolver, true, false, TOLERANCE, MAX_ITERATIONS));
    }

    /** A copy that scales as asked. */
    public Solver withScaling(Scaling scaling) {
        return new Solver(validator, new Settings(settings.linearSolver(), scaling == Scaling.AUTOMATIC, settings.plain(), settings.tolerance(), settings.maxIterations()));
    }

    /** A copy that takes full Newton steps only, with no damping and no continuation. */
    public Solver withPlainNewton() {
        return new Solver(validator, new Settings(settings.linearSolver(), settings.scaled(), true, settings.tolerance(), settings.maxIterations()));
    }

    /** Validates, diagnoses and solves a case. Whatever is wrong with it comes back in the result. */
    public Result solve(Case given) {
        return run(given, true);
    }

    /** Validates and diagnoses a case without solving it. The result has no values; converged means sound. */
    public Result check(Case given) {
        return run(given, false);
    }

    private Result run(Case given, boolean solve) {
        Phases phases = new Phases();
        EquationSystem system;
        try {
            ValidCase valid = validator.validate(given);
            phases.end("validate");
            system = Assembler.assemble(valid);
        } catch (InvalidCaseException e) {
            return new SolveResult(null, Outcome.unsolved(Status.INVALID, e.problems()), List.of(), phases.times);
        }
        Jacobian jacobian = new Jacobian(system, system.fixed(), settings.scaled());
        phases.end("assemble");
        List<Problem> faults = Structure.diagnose(system, jacobian);
        List<JacobianBlock> blocks = jacobian.blocksByOwner();
        phases.end("diagnose");
        Outcome outcome = Outcome.unsolved(faults.isEmpty() ? Status.CONVERGED : Status.ILL_POSED, faults);
        if (solve && faults.isEmpty()) {
            outcome = new Ladder(system, jacobian, settings).solve();
            phases.end("solve");
        }
        return new SolveResult(system, outcome, blocks, phases.times);
    }

    private static final class Phases {
        private final Map<String, Duration> times = new LinkedHashMap<>();
        private long last = System.nanoTime();

        void end(String phase) {
            long now = System.nanoTime();
            times.put(phase, Duration.ofNanos(now - last));
            last = now;
        }
    }
}
