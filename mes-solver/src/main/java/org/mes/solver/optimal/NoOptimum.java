package org.mes.solver.optimal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mes.api.model.Problem;
import org.mes.api.result.Status;

/** Ends a search that has no optimum to report. */
final class NoOptimum extends RuntimeException {
    private static final long serialVersionUID = 1;

    final Status status;
    final transient List<Problem> problems;

    /** By unit, a final value that is within reach where the one asked for is not. */
    final transient Map<String, Double> reachable = new HashMap<>();

    NoOptimum(Status status, List<Problem> problems) {
        super(status.word(), null, false, false);
        this.status = status;
        this.problems = problems;
    }

    NoOptimum(Status status, Problem problem) {
        this(status, List.of(problem));
    }
}
