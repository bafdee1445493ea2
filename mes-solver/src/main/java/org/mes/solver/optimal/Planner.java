package org.mes.solver.optimal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Problem;
import org.mes.api.model.Scenario;
import org.mes.api.result.Status;
import org.mes.api.schema.ElementType;
import org.mes.solver.optimum.Plan;
import org.mes.solver.optimum.PlannedStep;
import org.mes.solver.result.SolveResult;
import org.mes.solver.step.StepProblem;

/**
 * Plans a case over steps. It optimises a window of them as one problem, keeps the first ones, and moves on. Steps that
 * nothing links are optimised one by one.
 */
public final class Planner {
    /** A window takes some kilobytes for each variable. */
    private static final long MOST_VARIABLES = 1_000_000;

    private static final double SECONDS_PER_HOUR = 3600;

    private final Optimisation optimisation;
    private final Case base;
    private final Consumer<PlannedStep> receiver;
    private final PlanTotals totals = new PlanTotals();

    /** The states after the steps that have been planned, and after those that have been run as given. */
    private final Map<StateName, Double> planned = new LinkedHashMap<>();

    private final Map<StateName, Double> byRules = new LinkedHashMap<>();
    private final Map<StateName, Double> finals = new LinkedHashMap<>();
    private final List<StepProblem> waiting = new ArrayList<>();
    private long variables;

    public Planner(Optimisation optimisation, Case base, Consumer<PlannedStep> receiver) {
        this.optimisation = optimisation;
        this.base = base;
        this.receiver = receiver;
    }

    /** Plans in windows of {@code horizon} steps, of which {@code advance} are kept. */
    public Plan plan(Iterator<Scenario> scenarios, int horizon, int advance) {
        try {
            SolveResult checked = optimisation.loadFlows.check(base);
            Failures.checkGoal(optimisation.goal(base));
            if (checked.status() != Status.INVALID) {
                noteStates(checked);
            }
            while (scenarios.hasNext()) {
                StepProblem step = prepare(scenarios.next());
                if (step != null) {
                    add(step);
                }
                if (!scenarios.hasNext()
                        || step == null
                        || (finals.isEmpty() && step.goal().groups().isEmpty())) {
                    planWindow(waiting.size(), !scenarios.hasNext());
                } else if (waiting.size() >= horizon) {
                    planWindow(advance, false);
                }
            }
        } catch (NoOptimum reason) {
            totals.refuse(reason);
        }
        return totals.finish(optimisation.iterations);
    }

    /** Returns whether there were states that had not been seen. */
    private boolean noteStates(SolveResult result) {
        int known = finals.size();
        StateName.of(result.system()).forEach((name, state) -> {
            if (finals.putIfAbsent(name, state.leastFinal()) == null) {
                planned.put(name, result.system().initialValues()[state.before()]);
            }
        });
        return finals.size() > known;
    }

    /** Runs a step as given. Null if its case has a fault, which is then handed over after the steps before it. */
    private @Nullable StepProblem prepare(Scenario scenario) {
        Case given = caseOf(scenario);
        SolveResult asGiven = optimisation.loadFlows.solve(given);
        if (asGiven.status() != Status.INVALID && noteStates(asGiven)) {
            return prepare(scenario);
        }
        StateName.carry(asGiven, byRules);
        try {
            return optimisation.step(scenario, given, asGiven);
        } catch (NoOptimum reason) {
            planWindow(waiting.size(), false);
            hand(scenario, FoundOptimum.failed(given, asGiven, null, reason, 0));
            return null;
        }
    }

    private Case caseOf(Scenario scenario) {
        List<Change> changes = new ArrayList<>(scenario.changes());
        changes.addAll(StateName.changes(byRules, scenario));
        finals.keySet().stream()
                .map(StateName::element)
                .distinct()
                .forEach(unit -> changes.add(
                        new Change(unit, ElementType.STEP_LENGTH.name(), scenario.hours() * SECONDS_PER_HOUR)));
        return base.with(changes);
    }

    private void add(StepProblem step) {
        waiting.add(step);
        variables += step.system().variables().size();
        if (variables > MOST_VARIABLES && waiting.size() > 1) {
            throw new NoOptimum(
                    Status.INVALID,
                    Problem.error(
                            "too-large",
                            "The steps are too many for one problem: the first " + waiting.size() + " have over "
                                    + MOST_VARIABLES
                                    + " variables. Plan with a rolling horizon, such as --horizon 48 --advance 24.",
                            List.of()));
        }
    }

    /** Optimises the waiting steps, and hands over the first ones. */
    private void planWindow(int kept, boolean last) {
        if (waiting.isEmpty()) {
            return;
        }
        int before = optimisation.iterations;
        List<FoundOptimum> optima;
        try {
            optima = optimize(kept, last);
        } catch (NoOptimum reason) {
            optima = waiting.stream()
                    .limit(kept)
                    .map(step -> FoundOptimum.failed(
                            step.given(), step.asGiven(), step.goal(), reason, optimisation.iterations - before))
                    .toList();
        }
        for (int i = 0; i < kept; i++) {
            hand(waiting.get(i).scenario(), optima.get(i));
            variables -= waiting.get(i).system().variables().size();
        }
        waiting.subList(0, kept).clear();
    }

    /** Each window ends with the final values, except that one before the last gets as near to them as it can. */
    private List<FoundOptimum> optimize(int kept, boolean last) {
        Map<StateName, Double> asked =
                finalsAfter(waiting.get(waiting.size() - 1).scenario());
        try {
            return optimisation.optimize(window(asked), kept, planned);
        } catch (NoOptimum reason) {
            if (last || reason.reachable.isEmpty()) {
                throw reason;
            }
            Map<StateName, Double> within = new HashMap<>(asked);
            within.replaceAll((state, least) -> Math.min(least, reason.reachable.getOrDefault(state.element(), least)));
            return optimisation.optimize(window(within), kept, planned);
        }
    }

    /** The least values after a window's last step, which may set its own. */
    private Map<StateName, Double> finalsAfter(Scenario step) {
        Map<StateName, Double> least = new HashMap<>(finals);
        if (!finals.isEmpty()) {
            SolveResult checked = optimisation.loadFlows.check(base.with(step.changes()));
            if (checked.status() != Status.INVALID) {
                StateName.of(checked.system()).forEach((name, state) -> least.put(name, state.leastFinal()));
            }
        }
        return least;
    }

    private Window window(Map<StateName, Double> least) {
        waiting.forEach(step -> step.choices().forEach(choice -> choice.pin(Double.NaN)));
        return new Window(List.copyOf(waiting), Map.copyOf(planned), least);
    }

    private void hand(Scenario scenario, FoundOptimum optimum) {
        PlannedStep step = new PlannedStep(scenario.name(), scenario.hours(), optimum);
        totals.add(step);
        receiver.accept(step);
    }
}
