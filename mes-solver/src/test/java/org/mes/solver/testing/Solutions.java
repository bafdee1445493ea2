package org.mes.solver.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mes.api.model.Case;
import org.mes.api.result.Result;
import org.mes.api.result.ResultTable;
import org.mes.api.result.Status;
import org.mes.solver.Solver;

/** Solves cases with the carriers on the class path, and compares results. */
public final class Solutions {
    public static final Solver SOLVER = Solver.create();

    private Solutions() {}

    public static Result solved(Case given) {
        Result result = SOLVER.solve(given);
        assertThat(result.status()).as("%s", result.problems()).isEqualTo(Status.CONVERGED);
        return result;
    }

    /** Every value of a result, by element and quantity. */
    public static Map<List<String>, Double> values(Result result) {
        Map<List<String>, Double> values = new LinkedHashMap<>();
        for (ResultTable table : result.tables()) {
            for (int row = 0; row < table.size(); row++) {
                for (int column = 0; column < table.quantities().size(); column++) {
                    if (!Double.isNaN(table.value(row, column))) {
                        values.put(
                                List.of(
                                        table.id(row),
                                        table.quantities().get(column).name()),
                                table.value(row, column));
                    }
                }
            }
        }
        return values;
    }

    /** Two solves of one case agree. A value near zero is held against the largest of its quantity. */
    public static void assertSameSolution(String what, Result actual, Result expected) {
        assertThat(actual.status()).as(what).isEqualTo(expected.status());
        if (expected.status() == Status.CONVERGED) {
            Map<List<String>, Double> values = values(expected);
            Map<String, Double> largest = new LinkedHashMap<>();
            values.forEach((key, value) -> largest.merge(key.get(1), Math.abs(value), Math::max));
            values.forEach((key, value) -> assertThat(actual.value(key.get(0), key.get(1)))
                    .as("%s %s", what, key)
                    .isCloseTo(value, within(1e-5 * Math.abs(value) + 1e-9 * largest.get(key.get(1)) + 1e-5)));
        }
    }

    public static void assertClose(Object what, double actual, double expected) {
        assertThat(actual).as("%s", what).isCloseTo(expected, within(1e-5 * Math.abs(expected) + 1e-5));
    }
}
