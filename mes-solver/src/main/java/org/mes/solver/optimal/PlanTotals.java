package org.mes.solver.optimal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.mes.api.model.Problem;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.solver.optimum.Optimum;
import org.mes.solver.optimum.Plan;
import org.mes.solver.optimum.PlannedStep;

/** Sums up the steps of a plan as they come. */
final class PlanTotals {
    private static final int MOST_PROBLEMS = 200;

    private record Totals(
            Status status,
            List<Problem> problems,
            int steps,
            int failedSteps,
            OptionalDouble cost,
            OptionalDouble costAsGiven,
            int iterations)
            implements Plan {}

    /** A problem as it first came up, and the number of steps that had it. */
    private record Recurring(Problem problem, String time, int steps) {}

    private final Map<List<Object>, Recurring> problems = new LinkedHashMap<>();
    private Status status = Status.CONVERGED;
    private int steps;
    private int failed;
    private double cost;
    private double costAsGiven;

    void add(PlannedStep step) {
        Optimum optimum = step.optimum();
        Result result = optimum.result();
        steps++;
        failed += result.status() == Status.CONVERGED ? 0 : 1;
        status = status == Status.CONVERGED ? result.status() : status;
        cost += step.hours() * optimum.costPerHour().orElse(Double.NaN);
        costAsGiven += step.hours() * optimum.costPerHourAsGiven().orElse(Double.NaN);
        result.problems().forEach(problem -> note(problem, step.time()));
    }

    /** Ends the plan for a reason that is no one step's. */
    void refuse(NoOptimum reason) {
        status = reason.status;
        cost = Double.NaN;
        costAsGiven = Double.NaN;
        reason.problems.forEach(problem -> note(problem, ""));
    }

    private void note(Problem problem, String time) {
        List<Object> kind = List.of(problem.code(), problem.elements(), problem.field());
        if (problems.size() < MOST_PROBLEMS || problems.containsKey(kind)) {
            problems.merge(
                    kind,
                    new Recurring(problem, time, 1),
                    (first, next) -> new Recurring(first.problem, first.time, first.steps + 1));
        }
    }

    Plan finish(int iterations) {
        List<Problem> listed = problems.values().stream()
                .map(this::timed)
                .sorted(Comparator.comparing(problem -> !problem.isError()))
                .toList();
        return new Totals(status, listed, steps, failed, known(cost), known(costAsGiven), iterations);
    }

    /** One that all steps share needs no time. */
    private Problem timed(Recurring recurring) {
        Problem problem = recurring.problem;
        if (recurring.time.isEmpty() || recurring.steps >= steps) {
            return problem;
        }
        String message = (recurring.steps == 1 ? "At " : "In " + recurring.steps + " steps, first at ") + recurring.time
                + ": " + problem.message();
        return (problem.isError()
                        ? Problem.error(problem.code(), message, problem.elements())
                        : Problem.warning(problem.code(), message, problem.elements()))
                .at(problem.origin())
                .inField(problem.field());
    }

    private static OptionalDouble known(double sum) {
        return Double.isNaN(sum) ? OptionalDouble.empty() : OptionalDouble.of(sum);
    }
}
