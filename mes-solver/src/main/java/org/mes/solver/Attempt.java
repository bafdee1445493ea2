package org.mes.solver;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;
import org.mes.api.result.JacobianBlock;
import org.mes.api.result.Status;
import org.mes.solver.checked.ValidCase;
import org.mes.solver.control.ControlLoop;
import org.mes.solver.control.ControlledSystem;
import org.mes.solver.cures.Trial;
import org.mes.solver.diagnosis.Structure;
import org.mes.solver.jacobian.Jacobian;
import org.mes.solver.jacobian.OwnerBlocks;
import org.mes.solver.linear.SparsePattern;
import org.mes.solver.newton.Settings;
import org.mes.solver.result.SolveResult;
import org.mes.solver.search.Outcome;
import org.mes.solver.search.SolutionSearch;
import org.mes.solver.search.WarmStart;
import org.mes.solver.system.Cell;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.Symbols;
import org.mes.solver.topology.Removal;
import org.mes.solver.validate.Validator;
import org.mes.solver.validate.WholeCase;

/** One case taken through validation, assembly and diagnosis, and ready to be solved if it passed them. */
final class Attempt {
    private final Map<String, Duration> timing = new LinkedHashMap<>();
    private final Settings settings;
    private long phaseStart = System.nanoTime();
    private @Nullable EquationSystem system;
    private @Nullable ControlledSystem controlled;
    private @Nullable ControlLoop controls;
    private @Nullable Jacobian jacobian;
    private @Nullable SolutionSearch search;
    private @Nullable WarmStart warmStart;
    private Supplier<List<JacobianBlock>> blocks = List::of;
    private Outcome outcome;
    private int faultCount = Integer.MAX_VALUE;
    private @Nullable CureTrial trial;

    Attempt(Case given, Validator validator, Settings settings) {
        this(given, validator, settings, () -> validator.whole(given));
    }

    Attempt(Case given, Validator validator, Settings settings, Supplier<WholeCase> validated) {
        this.settings = settings;
        try {
            ValidCase valid = validated.get().inOperation();
            endPhase("validate");
            controlled = ControlledSystem.assemble(valid, given, validator);
            system = controlled.system();
            jacobian = jacobianOf(system);
            endPhase("assemble");
            Structure structure = new Structure(system, jacobian);
            List<Problem> faults = structure.problems(Trial.NONE);
            if (!faults.isEmpty()) {
                Optional<ControlledSystem> balanced = controlled.withControlBalancing(this::diagnose);
                faults = balanced.isPresent() ? List.of() : controlled.explain(faults, this::diagnose);
                if (balanced.isPresent()) {
                    controlled = balanced.get();
                    system = controlled.system();
                    jacobian = jacobianOf(system);
                }
            }
            faultCount = faults.isEmpty() ? 0 : structure.faults();
            trial = faults.isEmpty() ? null : new CureTrial(given, validator, settings, controlled, faultCount);
            blocks = blocksOf(system, jacobian.pattern());
            endPhase("diagnose");
            outcome = Outcome.unsolved(faults.isEmpty() ? Status.CONVERGED : Status.ILL_POSED, faults);
        } catch (InvalidCaseException e) {
            outcome = Outcome.unsolved(Status.INVALID, e.problems());
        }
    }

    /** The number of conditions that are missing or too many; for an invalid case, more than any valid one has. */
    int faults() {
        return faultCount;
    }

    private Jacobian jacobianOf(EquationSystem assembled) {
        return new Jacobian(assembled, assembled.fixed(), settings.scaling());
    }

    private List<Problem> diagnose(EquationSystem assembled) {
        return Structure.diagnose(assembled, jacobianOf(assembled));
    }

    private static Supplier<List<JacobianBlock>> blocksOf(EquationSystem system, SparsePattern pattern) {
        return () -> OwnerBlocks.of(system, pattern);
    }

    Attempt solve() {
        if (trial != null) {
            trial.solveToo();
        }
        if (system != null && controlled != null && jacobian != null && outcome.status() == Status.CONVERGED) {
            search = new SolutionSearch(system, jacobian, settings);
            controls = new ControlLoop(controlled, search);
            outcome = controls.solve();
            endPhase("solve");
        }
        return this;
    }

    /** Solves with other fixed values from the last solution; false, with nothing changed, unless that converges. */
    boolean resume(List<Change> changes) {
        double[] last = outcome.x();
        if (system == null
                || search == null
                || controls == null
                || jacobian == null
                || last == null
                || outcome.status() != Status.CONVERGED) {
            return false;
        }
        phaseStart = System.nanoTime();
        if (warmStart == null) {
            warmStart = new WarmStart(system, search, jacobian, last);
        }
        Optional<Outcome> resumed = controls.resume(warmStart, changes);
        if (resumed.isPresent()) {
            outcome = resumed.get();
            timing.clear();
            endPhase("solve");
        }
        return resumed.isPresent();
    }

    List<Sensitivity> sensitivities(String element, String quantity) {
        double[] x = outcome.x();
        if (system == null || search == null || x == null || outcome.status() != Status.CONVERGED) {
            throw new IllegalStateException("Sensitivities need a solution, and the case is "
                    + outcome.status().word());
        }
        Cell cell = system.find(element, quantity);
        if (cell == null || Double.isNaN(cell.value(x))) {
            throw new NoSuchElementException("The result has no " + quantity + " for " + element);
        }
        Symbols variables = system.variables();
        double[] derivatives = search.derivatives(cell, x);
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

    Removal removal() {
        return warmStart == null ? Removal.NONE : warmStart.removal();
    }

    SolveResult result() {
        return new SolveResult(system, removal(), outcome, blocks, new LinkedHashMap<>(timing))
                .withTriedCures(trial == null ? null : trial::problems);
    }

    private void endPhase(String phase) {
        long now = System.nanoTime();
        timing.put(phase, Duration.ofNanos(now - phaseStart));
        phaseStart = now;
    }
}
