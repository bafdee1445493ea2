package org.mes.io.pandapower;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mes.io.pandas.PandasTable.Row;

/** A table that gives the values of transformers or shunts step by step. */
final class StepTable {
    private final String name;
    private final Map<List<Object>, Row> steps = new HashMap<>();

    StepTable(PowerNet net, String name) {
        this.name = name;
        for (Row step : net.table(name).rows()) {
            steps.put(List.of(step.text("id_characteristic"), step.number("step", Double.NaN) + 0.0), step);
        }
    }

    /** The row for a position, such as an element has in a column. */
    Row step(Row element, String column, double position) {
        String characteristic = element.text("id_characteristic_table");
        Row step = steps.get(List.of(characteristic, position + 0.0));
        if (step == null) {
            throw element.get(column)
                    .refusal((position == element.number(column, Double.NaN) || Double.isNaN(position)
                                    ? "is \"" + element.text(column) + "\""
                                    : "may become " + position)
                            + ", but " + name + " has no such step for the" + " id_characteristic_table \""
                            + characteristic + "\". Add that row, or change either.");
        }
        return step;
    }
}
