package org.mes.benchmarks.work;

import java.util.stream.Collectors;
import org.mes.api.model.Problem;
import org.mes.api.result.JacobianBlock;
import org.mes.api.result.Result;
import org.mes.api.result.ResultTable;
import org.mes.api.result.Status;

/** What the benchmarks ask of a result. */
public final class Results {
    private Results() {}

    /** A failure is often quicker than a solution, and must never pass for one. */
    public static Result converged(Result result) {
        if (result.status() != Status.CONVERGED) {
            throw new IllegalStateException("The case is " + result.status().word() + ": "
                    + result.problems().stream()
                            .findFirst()
                            .map(Problem::message)
                            .orElse(""));
        }
        return result;
    }

    /** Reads every value of a converged result, so that work put off until then is timed too. */
    public static long readAll(Result result) {
        long bits = 0;
        for (ResultTable table : converged(result).tables()) {
            int rows = table.size();
            for (int column = 0; column < table.quantities().size(); column++) {
                for (int row = 0; row < rows; row++) {
                    bits ^= Double.doubleToRawLongBits(table.value(row, column));
                }
            }
        }
        return bits;
    }

    public static int unknowns(Result result) {
        return result.blocks().stream()
                .collect(Collectors.toMap(JacobianBlock::unknownsOf, JacobianBlock::columns, Math::max))
                .values()
                .stream()
                .mapToInt(Integer::intValue)
                .sum();
    }
}
