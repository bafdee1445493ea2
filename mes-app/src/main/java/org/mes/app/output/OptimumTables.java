package org.mes.app.output;

import java.util.List;
import java.util.stream.Stream;
import org.mes.api.model.Quantity;
import org.mes.io.result.Labels;
import org.mes.io.result.OutputTable;
import org.mes.solver.optimum.Optimum;

/** The choices, costs and binding bounds of an optimum as tables, in SI. */
public final class OptimumTables {
    private OptimumTables() {}

    public static List<OutputTable> of(Optimum optimum, Labels labels) {
        return Stream.of(
                        OutputTable.of(
                                "choices",
                                List.of("element", "quantity", "value", "asGiven", "min", "max"),
                                optimum.choices(),
                                each -> row(
                                        each.quantity(),
                                        each.value(),
                                        each.asGiven(),
                                        finite(each.min()),
                                        finite(each.max()))),
                        OutputTable.of(
                                "costs",
                                List.of("element", "quantity", "costPerHour", "asGiven"),
                                optimum.costs(),
                                each -> row(each.quantity(), each.perHour(), each.asGiven())),
                        OutputTable.of(
                                "binding",
                                List.of("element", "quantity", "side", "bound", "worth"),
                                optimum.binding(),
                                each -> row(each.quantity(), each.upper() ? "max" : "min", each.bound(), each.worth())))
                .map(table -> table.labelled(labels))
                .toList();
    }

    private static double finite(double end) {
        return Double.isFinite(end) ? end : Double.NaN;
    }

    private static List<Object> row(Quantity quantity, Object... cells) {
        return Stream.concat(Stream.of(quantity.element(), quantity.field().name()), Stream.of(cells))
                .toList();
    }
}
