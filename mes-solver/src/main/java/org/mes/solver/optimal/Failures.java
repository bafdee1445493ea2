package org.mes.solver.optimal;

import java.util.ArrayList;
import java.util.List;
import org.mes.api.model.Problem;
import org.mes.api.model.Quantity;
import org.mes.api.result.Status;
import org.mes.solver.goal.Cost;
import org.mes.solver.goal.Goal;
import org.mes.solver.program.Minimum;
import org.mes.solver.step.Choice;
import org.mes.solver.step.Restriction;
import org.mes.solver.step.StepProblem;

/** Says why there is no optimum, other than that bounds conflict. */
final class Failures {
    /** A choice that has reached this many times its typical size has run away. */
    private static final double RUNAWAY = 1e6;

    private Failures() {}

    /** Throws unless the case says what to choose and what to aim for. */
    static void checkGoal(Goal goal) {
        List<Problem> problems = new ArrayList<>();
        if (goal.decided().isEmpty()) {
            problems.add(Problem.error(
                    "no-choices",
                    "The case has nothing to choose. Name the fixed quantities that may vary, as in \"optimize\":"
                            + " {\"choose\": {\"chp.heat.heat\": {\"min\": 0, \"max\": \"2 MW\"}}}.",
                    List.of()));
        }
        if (goal.target() == null && goal.costs().isEmpty()) {
            problems.add(Problem.error(
                    "no-objective",
                    "The case has no objective. Give elements a cost, as in \"cost\": {\"activePower\": \"60 /MWh\"}, or"
                            + " name a quantity to \"maximize\" or \"minimize\" under \"optimize\".",
                    List.of()));
        }
        if (!problems.isEmpty()) {
            throw new NoOptimum(
                    Status.INVALID,
                    problems.stream().map(problem -> problem.at(goal.origin())).toList());
        }
    }

    /** Throws if what the case names is out of service, or has no value. */
    static void checkInService(StepProblem step) {
        Goal goal = step.goal();
        Quantity target = goal.target();
        if (step.choices().isEmpty()) {
            throw invalid(
                    "no-choices",
                    "All that the case chooses is out of service or unsupplied: "
                            + Problem.listed(names(goal.decided())) + ".",
                    goal.decided(),
                    goal);
        } else if (!step.hasObjective()) {
            List<Quantity> aims = target != null
                    ? List.of(target)
                    : goal.costs().stream().map(Cost::quantity).toList();
            throw invalid(
                    "no-objective",
                    "The objective is out of service, unsupplied or has no value: " + Problem.listed(names(aims)) + ".",
                    aims,
                    goal);
        }
    }

    static void throwIfUnbounded(Window window, Window.Run run) {
        List<Quantity> away = new ArrayList<>();
        for (int i = 0; i < run.points().size(); i++) {
            for (Choice choice : window.steps.get(i).choices()) {
                Restriction range = choice.range();
                double value = range.function().value(run.points().get(i).x());
                if (Math.abs(value) > RUNAWAY * range.base()
                        && Double.isInfinite(value > 0 ? range.max() : range.min())) {
                    away.add(range.quantity());
                }
            }
        }
        if (!away.isEmpty() || run.ending() == Minimum.Ending.UNBOUNDED) {
            Goal goal = window.steps.get(0).goal();
            Quantity target = goal.target();
            List<Quantity> blamed = away.isEmpty() ? goal.decided() : away;
            throw invalid(
                    "unbounded",
                    "The objective is unbounded: " + (target == null ? "the cost" : target.name())
                            + (goal.maximize() ? " rises" : " falls") + " without end, and nothing stops "
                            + Problem.listed(names(blamed))
                            + ". Give that a min and a max, or add the limits that would stop it.",
                    blamed,
                    goal);
        }
    }

    static NoOptimum noSteps(List<Choice> stepped) {
        List<Quantity> quantities =
                stepped.stream().map(choice -> choice.range().quantity()).toList();
        return new NoOptimum(
                Status.NOT_CONVERGED,
                Problem.error(
                        "no-steps-found",
                        "The bounds hold between the steps of " + Problem.listed(names(quantities))
                                + ", but at none of the nearest steps. Widen the bounds, or make the steps smaller.",
                        elements(quantities)));
    }

    /** @param feasible whether values were found at which all bounds hold */
    static NoOptimum gaveUp(Window window, boolean feasible) {
        List<Problem> problems = new ArrayList<>();
        problems.add(Problem.error(
                "no-optimum",
                feasible
                        ? "The optimiser found values at which all bounds hold, but no optimum. Narrow the ranges of the"
                                + " choices, above all where a flow may stop or turn."
                        : "The optimiser found no values of the choices at which the equations hold, even with the bounds"
                                + " set aside. Give the chosen quantities values at which mes solve converges.",
                List.of()));
        window.steps.stream()
                .map(step -> step.working().result().status() == Status.CONVERGED
                        ? step.asGiven()
                        : step.working().result())
                .filter(result -> !feasible && result.status() != Status.CONVERGED)
                .limit(1)
                .flatMap(result -> result.problems().stream())
                .filter(Problem::isError)
                .forEach(problem -> problems.add(
                        Problem.warning(problem.code(), "As given: " + problem.message(), problem.elements())));
        return new NoOptimum(Status.NOT_CONVERGED, problems);
    }

    private static NoOptimum invalid(String code, String message, List<Quantity> quantities, Goal goal) {
        return new NoOptimum(
                Status.INVALID,
                Problem.error(code, message, elements(quantities)).at(goal.origin()));
    }

    private static List<String> names(List<Quantity> quantities) {
        return quantities.stream().map(Quantity::name).distinct().toList();
    }

    static List<String> elements(List<Quantity> quantities) {
        return quantities.stream().map(Quantity::element).distinct().toList();
    }
}
