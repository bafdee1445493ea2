package org.mes.solver.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Problem;
import org.mes.api.result.Iteration;
import org.mes.api.result.Status;

/**
 * How solving a system ended.
 *
 * @param x the values, where there are any to report
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and the values are too many to copy
public record Outcome(
        Status status,
        String method,
        double @Nullable [] x,
        double residual,
        List<Problem> problems,
        List<Iteration> history) {
    public static Outcome of(
            Status status, String method, double @Nullable [] x, double residual, List<Problem> problems) {
        return new Outcome(status, method, x, residual, problems, List.of());
    }

    Outcome withHistory(List<Iteration> steps) {
        return new Outcome(status, method, x, residual, problems, steps);
    }

    /** The outcome of a case that was not solved. */
    public static Outcome unsolved(Status status, List<Problem> problems) {
        return new Outcome(status, "none", null, Double.NaN, problems, List.of());
    }
}
