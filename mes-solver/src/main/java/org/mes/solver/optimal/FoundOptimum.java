package org.mes.solver.optimal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Case;
import org.mes.api.model.Problem;
import org.mes.api.model.Quantity;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.solver.formulation.Stationary;
import org.mes.solver.goal.Cost;
import org.mes.solver.goal.Goal;
import org.mes.solver.optimum.Optimum;
import org.mes.solver.result.SolveResult;
import org.mes.solver.step.Choice;
import org.mes.solver.step.Prices;
import org.mes.solver.step.Restriction;
import org.mes.solver.step.StepFormulation;
import org.mes.solver.step.StepProblem;
import org.mes.solver.system.Cell;

/** The outcome for one step. */
record FoundOptimum(
        SolveResult result,
        Result asGiven,
        Case chosenCase,
        OptionalDouble costPerHour,
        OptionalDouble costPerHourAsGiven,
        Optional<Value> objective,
        List<Value> choices,
        List<CostItem> costs,
        List<BindingBound> binding,
        int iterations)
        implements Optimum {
    static FoundOptimum failed(Case given, SolveResult asGiven, @Nullable Goal goal, NoOptimum reason, int iterations) {
        return new FoundOptimum(
                SolveResult.unsolved(reason.status, reason.problems),
                asGiven,
                given,
                OptionalDouble.empty(),
                goal == null ? OptionalDouble.empty() : cost(goal, asGiven),
                Optional.empty(),
                List.of(),
                List.of(),
                List.of(),
                iterations);
    }

    static FoundOptimum of(
            StepProblem step,
            Confirmation confirmed,
            Stationary point,
            List<StepFormulation.Active> active,
            List<Problem> warnings,
            int iterations) {
        Goal goal = step.goal();
        SolveResult asGiven = step.asGiven();
        if (!confirmed.holds()) {
            List<Problem> problems = new ArrayList<>(confirmed.objections());
            confirmed.result().problems().stream().filter(Problem::isError).forEach(problems::add);
            return failed(step.given(), asGiven, goal, new NoOptimum(Status.NOT_CONVERGED, problems), iterations);
        }
        Quantity target = goal.target();
        SolveResult result =
                confirmed.result().with(warnings, Optimum.PRICE, target == null ? Prices.of(step, point) : Map.of());
        List<Value> choices = choices(step, result);
        return new FoundOptimum(
                result,
                asGiven,
                confirmed.chosen(),
                cost(goal, result),
                cost(goal, asGiven),
                Optional.ofNullable(target)
                        .map(quantity -> choices.stream()
                                .filter(choice -> choice.quantity().equals(quantity))
                                .findFirst()
                                .orElseGet(() -> unbounded(quantity, result, asGiven))),
                choices,
                goal.costs().stream()
                        .filter(cost -> !Double.isNaN(cost(cost, result)))
                        .map(cost -> new CostItem(cost.quantity(), cost(cost, result), cost(cost, asGiven)))
                        .toList(),
                active.stream()
                        .filter(bound -> !isPin(step, bound))
                        .map(bound -> binding(step, bound))
                        .toList(),
                iterations);
    }

    private static List<Value> choices(StepProblem step, SolveResult result) {
        List<Value> values = new ArrayList<>();
        for (Choice choice : step.choices()) {
            Restriction range = choice.range();
            Quantity quantity = range.quantity();
            if (choice.variable() < step.system().variables().size()) {
                values.add(new Value(
                        quantity, value(result, quantity), value(step.asGiven(), quantity), range.min(), range.max()));
            } else {
                values.add(new Value(
                        quantity,
                        Math.max(range.min(), step.values()[choice.variable()]),
                        1,
                        range.min(),
                        range.max()));
                step.members().stream()
                        .filter(member -> member.factor() == choice.variable())
                        .forEach(member -> values.add(unbounded(member.quantity(), result, step.asGiven())));
            }
        }
        return List.copyOf(values);
    }

    private static Value unbounded(Quantity quantity, SolveResult result, SolveResult asGiven) {
        return new Value(
                quantity,
                value(result, quantity),
                value(asGiven, quantity),
                Double.NEGATIVE_INFINITY,
                Double.POSITIVE_INFINITY);
    }

    /** Whether it only holds a choice where the search put it, as at one of its steps. The case has no such bound. */
    private static boolean isPin(StepProblem step, StepFormulation.Active bound) {
        return bound.restriction().kind() == Restriction.Kind.RANGE
                && step.choices().stream()
                        .map(Choice::range)
                        .filter(range ->
                                range.quantity().equals(bound.restriction().quantity()))
                        .anyMatch(range -> Math.abs((bound.upper() ? range.max() : range.min()) - bound.bound())
                                > Restriction.TOLERANCE * range.base());
    }

    private static BindingBound binding(StepProblem step, StepFormulation.Active bound) {
        boolean device = bound.restriction().kind() == Restriction.Kind.DEVICE;
        return new BindingBound(
                bound.restriction().quantity(),
                bound.upper(),
                device ? Double.NaN : bound.bound(),
                bound.worth() / step.hours());
    }

    /** NaN if the result has none. */
    static double value(Result result, Quantity quantity) {
        return result.find(quantity.element(), quantity.field().name()).orElse(Double.NaN);
    }

    /** NaN for an element that takes no part, and for all unless the load flow converged. */
    private static double cost(Cost cost, SolveResult result) {
        Quantity quantity = cost.quantity();
        Cell cell = result.status() == Status.CONVERGED
                ? result.system().find(quantity.element(), quantity.field().name())
                : null;
        return cell == null ? Double.NaN : cost.at(value(result, quantity));
    }

    static OptionalDouble cost(Goal goal, SolveResult result) {
        return goal.costs().isEmpty() || result.status() != Status.CONVERGED
                ? OptionalDouble.empty()
                : OptionalDouble.of(goal.costs().stream()
                        .mapToDouble(cost -> cost(cost, result))
                        .filter(cost -> !Double.isNaN(cost))
                        .sum());
    }
}
