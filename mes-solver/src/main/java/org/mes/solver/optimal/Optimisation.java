package org.mes.solver.optimal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;
import org.mes.api.model.Quantity;
import org.mes.api.model.Scenario;
import org.mes.api.result.Status;
import org.mes.solver.checked.Bound;
import org.mes.solver.checked.ValidControl;
import org.mes.solver.formulation.Stationary;
import org.mes.solver.goal.Goal;
import org.mes.solver.optimum.Optimum;
import org.mes.solver.program.Optimizer;
import org.mes.solver.result.SolveResult;
import org.mes.solver.step.LoadFlows;
import org.mes.solver.step.Restriction;
import org.mes.solver.step.StepProblem;
import org.mes.solver.step.WorkingCase;
import org.mes.solver.system.Cell;

/** One call of the optimal flow, which counts the iterations of all its windows. */
public final class Optimisation {
    final LoadFlows loadFlows;
    private final Optimizer optimizer;
    private final Optimizer.Listener listener;
    int iterations;

    public Optimisation(LoadFlows loadFlows, Optimizer optimizer, Optimizer.Listener listener) {
        this.loadFlows = loadFlows;
        this.optimizer = optimizer;
        this.listener = listener;
    }

    /** Optimises a case as one step of an hour. */
    public Optimum optimize(Case given) {
        SolveResult asGiven = loadFlows.solve(given);
        Goal goal = null;
        try {
            StepProblem step = step(new Scenario("", List.of()), given, asGiven);
            goal = step.goal();
            Failures.checkInService(step);
            return optimize(new Window(List.of(step), Map.of(), Map.of()), 1, new HashMap<>())
                    .get(0);
        } catch (NoOptimum reason) {
            return FoundOptimum.failed(given, asGiven, goal, reason, iterations);
        }
    }

    /** Throws {@link NoOptimum} for a case with mistakes. */
    Goal goal(Case given) {
        try {
            return loadFlows.goal(given);
        } catch (InvalidCaseException e) {
            throw new NoOptimum(Status.INVALID, e.problems());
        }
    }

    /** Throws {@link NoOptimum} for a case that no choice of values can help. */
    StepProblem step(Scenario scenario, Case given, SolveResult asGiven) {
        Goal goal = goal(given);
        if (asGiven.status() == Status.INVALID || WorkingCase.isUnsound(asGiven)) {
            throw new NoOptimum(asGiven.status(), asGiven.problems());
        }
        Failures.checkGoal(goal);
        try {
            return new StepProblem(scenario, given, asGiven, goal, Map.of(), loadFlows);
        } catch (InvalidCaseException e) {
            throw new NoOptimum(Status.INVALID, e.problems());
        }
    }

    /**
     * Optimises a window, and confirms its first steps one after another. Throws {@link NoOptimum}.
     *
     * @param states those before the window; takes those after the steps that are confirmed
     */
    List<FoundOptimum> optimize(Window first, int confirmed, Map<StateName, Double> states) {
        int before = iterations;
        Window window = first;
        Window.Run run = search(window);
        if (first.steps.stream().anyMatch(step -> !stepped(step).isEmpty())) {
            window = new Window(
                    first.steps.stream().map(this::withControlsAtSteps).toList(), first.initial, first.finals);
            run = search(window);
        }
        double steepness = window.steepness();
        List<FoundOptimum> optima = new ArrayList<>();
        for (int i = 0; i < confirmed; i++) {
            StepProblem step = window.steps.get(i);
            List<Change> carried = StateName.changes(states, step.scenario());
            List<Problem> warnings = new ArrayList<>(StoreCycling.warnings(step));
            Confirmation confirmation =
                    Confirmation.of(step, first.steps.get(i).working().edited().with(carried), loadFlows);
            if (!confirmation.holds() && !step.equals(first.steps.get(i))) {
                confirmation = Confirmation.of(step, step.working().edited().with(carried), loadFlows);
                warnings.add(heldAtSteps(stepped(first.steps.get(i))));
            }
            warnings.addAll(lapsedBounds(step, confirmation.result()));
            Stationary point = run.points().get(i);
            optima.add(FoundOptimum.of(
                    step,
                    confirmation,
                    point,
                    run.formulations().get(i).active(point, steepness),
                    warnings,
                    iterations - before));
            StateName.carry(optima.get(i).result(), states);
        }
        return optima;
    }

    private Window.Run search(Window window) {
        Optimizer.Listener counting =
                iterate -> listener.iterated(new Optimizer.Iterate(++iterations, iterate.violation()));
        return new WindowSearch(window, optimizer, counting).find();
    }

    /** The quantities that controls move in steps. */
    private static List<Quantity> stepped(StepProblem step) {
        return step.system().source().controls().stream()
                .filter(ValidControl::inService)
                .flatMap(control -> control.moves().stream())
                .filter(move -> move.step() > 0)
                .map(ValidControl.Move::quantity)
                .distinct()
                .toList();
    }

    /** The step with those quantities fixed where their controls put them in a load flow at the chosen values. */
    private StepProblem withControlsAtSteps(StepProblem step) {
        SolveResult rounded = loadFlows.solve(step.working().edited().with(Confirmation.choices(step, 0)));
        Map<Quantity, Double> frozen = new LinkedHashMap<>();
        for (Quantity quantity : stepped(step)) {
            rounded.find(quantity.element(), quantity.field().name()).ifPresent(value -> frozen.put(quantity, value));
        }
        return new StepProblem(step.scenario(), step.given(), step.asGiven(), step.goal(), frozen, loadFlows);
    }

    /** The bounds of controls that were set aside, where the optimum passes them. */
    private static List<Problem> lapsedBounds(StepProblem step, SolveResult result) {
        Set<String> acting = step.system().source().controls().stream()
                .filter(ValidControl::inService)
                .map(ValidControl::id)
                .collect(Collectors.toSet());
        List<Problem> warnings = new ArrayList<>();
        for (ValidControl control : step.asGiven().system().source().controls()) {
            for (Bound bound :
                    control.inService() && !acting.contains(control.id()) ? control.bounds() : List.<Bound>of()) {
                Quantity quantity = bound.quantity();
                Cell cell =
                        step.system().find(quantity.element(), quantity.field().name());
                double value = FoundOptimum.value(result, quantity);
                if (cell != null
                        && Restriction.of(Restriction.Kind.LIMIT, quantity, cell, bound.min(), bound.max(), step)
                                        .excess(value)
                                > Restriction.TOLERANCE) {
                    warnings.add(Problem.warning(
                            "control-set-aside",
                            quantity.name() + " is "
                                    + quantity.field().dimension().format(value) + ", which " + control.id()
                                    + " would not allow. That control is set aside, as its quantity is chosen. If the bound must"
                                    + " hold, repeat it under \"keep\".",
                            List.of(quantity.element(), control.id())));
                }
            }
        }
        return warnings;
    }

    private static Problem heldAtSteps(List<Quantity> quantities) {
        return Problem.warning(
                "held-at-step",
                "The optimum holds "
                        + Problem.listed(quantities.stream().map(Quantity::name).toList())
                        + " at a step from which its control would move on. Choose it, to have the step optimised.",
                Failures.elements(quantities));
    }
}
