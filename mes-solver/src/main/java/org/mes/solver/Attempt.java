package org.mes.solver;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Case;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;
import org.mes.api.result.JacobianBlock;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.solver.diagnosis.Structure;
import org.mes.solver.newton.Ladder;
import org.mes.solver.newton.Outcome;
import org.mes.solver.newton.Settings;
import org.mes.solver.result.SolveResult;
import org.mes.solver.system.Assembler;
import org.mes.solver.system.Cell;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.Jacobian;
import org.mes.solver.system.Symbols;
import org.mes.solver.validate.ValidCase;
import org.mes.solver.validate.Validator;

/** One case taken through validation, assembly and diagnosis, and ready to be solved if it passed them. */
final class Attempt {
    private final Map<String, Duration> timing = new LinkedHashMap<>();
    private final Settings settings;
    private long phaseStart = System.nanoTime();
    private @Nullable EquationSystem system;
    private @Nullable Jacobian jacobian;
    private @Nullable Ladder ladder;
    private List<JacobianBlock> blocks = List.of();
    private Outcome outcome;

    Attempt(Case given, Validator validator, Settings settings) {
        this.settings = settings;
        try {
            ValidCase valid = validator.validate(given);
            endPhase("validate");
            system = Assembler.assemble(valid);
            jacobian = new Jacobian(system, system.fixed(), settings.scaled());
            endPhase("assemble");
            List<Problem> faults = Structure.diagnose(system, jacobian);
            blocks = jacobian.blocksByOwner();
            endPhase("diagnose");
            outcome = Outcome.unsolved(faults.isEmpty() ? Status.CONVERGED : Status.ILL_POSED, faults);
        } catch (InvalidCaseException e) {
            outcome = Outcome.unsolved(Status.INVALID, e.problems());
        }
    }

    Attempt solve() {
        if (system != null && jacobian != null && outcome.status() == Status.CONVERGED) {
            ladder = new Ladder(system, jacobian, settings);
            outcome = ladder.solve();
            endPhase("solve");
        }
        return this;
    }

    /** Solves with other fixed values from the last solution; false, with nothing changed, unless that converges. */
    boolean resume(Map<Integer, Double> fixedValues) {
        double[] last = outcome.x();
        if (ladder == null || last == null) {
            return false;
        }
        timing.clear();
        phaseStart = System.nanoTime();
        Optional<Outcome> resumed = ladder.resume(last, fixedValues);
        endPhase("solve");
        resumed.ifPresent(next -> outcome = next);
        return resumed.isPresent();
    }

    /** The system, once it has a solution. */
    Optional<EquationSystem> solvedSystem() {
        return outcome.status() == Status.CONVERGED ? Optional.ofNullable(system) : Optional.empty();
    }

    List<Sensitivity> sensitivities(String element, String quantity) {
        double[] x = outcome.x();
        if (system == null || ladder == null || x == null || outcome.status() != Status.CONVERGED) {
            throw new IllegalStateException("Sensitivities need a solution, and the case is "
                    + outcome.status().word());
        }
        Cell cell = system.find(element, quantity);
        if (cell == null || Double.isNaN(cell.value(x))) {
            throw new NoSuchElementException("The result has no " + quantity + " for " + element);
        }
        Symbols variables = system.variables();
        double[] derivatives = ladder.derivatives(cell, x);
        return system.fixed().stream()
                .filter(system::isNamed)
                .mapToObj(variable -> new Sensitivity(
                        variables.element(variable),
                        variables.name(variable),
                        variables.dimension(variable),
                        x[variable],
                        derivatives[variable]))
                .toList();
    }

    Result result() {
        return new SolveResult(system, outcome, blocks, new LinkedHashMap<>(timing));
    }

    private void endPhase(String phase) {
        long now = System.nanoTime();
        timing.put(phase, Duration.ofNanos(now - phaseStart));
        phaseStart = now;
    }
}
