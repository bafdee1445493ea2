package org.mes.solver.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.mes.api.model.Problem;
import org.mes.api.model.Quantity;
import org.mes.api.model.Scenario;
import org.mes.api.result.ActiveLimit;
import org.mes.api.result.EnergyBalance;
import org.mes.api.result.PortFlow;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.api.result.StoreBalance;
import org.mes.api.result.Violation;
import org.mes.solver.PreparedModel;
import org.mes.solver.optimum.Optimum;
import org.mes.solver.optimum.PlannedStep;
import org.mes.solver.result.SolveResult;

/**
 * What is kept of one solved step of a series.
 *
 * @param time the scenario's name
 * @param hours how long it lasts
 * @param status how solving it ended
 * @param values the watched values in SI; NaN where there is none, and for all unless the step converged
 * @param problems errors, then warnings
 * @param violations the limits that are violated; none unless the step converged
 * @param balances the energy balance of each carrier; none unless the step converged
 * @param activeLimits the limits at which controls and devices stand; none unless the step converged
 * @param portFlows the energy that passes the units' ports; none unless the step converged
 * @param stores what the stores do; none unless the step converged
 */
public record Step(
        String time,
        double hours,
        Status status,
        List<Double> values,
        List<Problem> problems,
        List<Violation> violations,
        List<EnergyBalance> balances,
        List<ActiveLimit> activeLimits,
        List<PortFlow> portFlows,
        List<StoreBalance> stores) {
    /** A step without active limits and units. */
    public Step(
            String time,
            double hours,
            Status status,
            List<Double> values,
            List<Problem> problems,
            List<Violation> violations,
            List<EnergyBalance> balances) {
        this(time, hours, status, values, problems, violations, balances, List.of(), List.of(), List.of());
    }

    /** Solves a scenario on the calling thread, from the model's last solution and state. One that fails is a step too. */
    public static Step solve(PreparedModel model, Scenario scenario, List<Quantity> watched) {
        Result result = model.advance(scenario);
        // A store that takes no part in the step still holds its energy.
        return of(
                scenario,
                result,
                watched,
                missing ->
                        model.state(missing.element(), missing.field().name()).orElse(Double.NaN));
    }

    /** What is kept of a step of a plan. Prices, the step's costs and the factors of groups may be watched too. */
    public static Step of(PlannedStep step, List<Quantity> watched) {
        Optimum optimum = step.optimum();
        Map<Quantity, Double> own = new HashMap<>();
        optimum.choices().forEach(choice -> own.put(choice.quantity(), choice.value()));
        optimum.costPerHour().ifPresent(cost -> own.put(PlannedStep.COST, cost));
        optimum.costPerHourAsGiven().ifPresent(cost -> own.put(PlannedStep.COST_AS_GIVEN, cost));
        return of(
                new Scenario(step.time(), List.of(), step.hours()),
                optimum.result(),
                watched,
                missing -> own.getOrDefault(missing, Double.NaN));
    }

    private static Step of(
            Scenario scenario, Result result, List<Quantity> watched, ToDoubleFunction<Quantity> ifMissing) {
        boolean converged = result.status() == Status.CONVERGED;
        Double[] values = new Double[watched.size()];
        for (int i = 0; i < values.length; i++) {
            Quantity quantity = watched.get(i);
            values[i] = converged
                    ? result.find(quantity.element(), quantity.field().name())
                            .orElseGet(() -> ifMissing.applyAsDouble(quantity))
                    : Double.NaN;
        }
        return new Step(
                scenario.name(),
                scenario.hours(),
                result.status(),
                List.of(values),
                SolveResult.untriedProblems(result),
                converged ? result.violations() : List.of(),
                converged ? result.balances() : List.of(),
                converged ? result.activeLimits() : List.of(),
                converged ? result.portFlows() : List.of(),
                converged ? result.stores() : List.of());
    }

    /** Why the step failed; empty if it did not. */
    public String reason() {
        return status == Status.CONVERGED
                ? ""
                : problems.stream()
                        .filter(Problem::isError)
                        .map(Problem::message)
                        .collect(Collectors.joining(" "));
    }
}
