package org.mes.solver.study;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.mes.api.model.Problem;
import org.mes.api.result.Status;
import org.mes.api.result.Violation;

/**
 * What follows when one element fails.
 *
 * @param element its id
 * @param status how solving the case without it ended
 * @param cutOff per carrier, the demand of the base case in watts that is no longer supplied
 * @param violations the limits that are violated
 * @param problems all that was found
 */
public record Outage(
        String element, Status status, Map<String, Double> cutOff, List<Violation> violations, List<Problem> problems) {
    /** Cases without a solution, then by demand cut off, then by limits violated. */
    public static final Comparator<Outage> WORST_FIRST = Comparator.comparing(
                    (Outage outage) -> outage.status() == Status.CONVERGED)
            .thenComparingDouble(outage -> -outage.cutOff().values().stream()
                    .mapToDouble(Double::doubleValue)
                    .sum())
            .thenComparingInt(outage -> -outage.violations().size());
}
