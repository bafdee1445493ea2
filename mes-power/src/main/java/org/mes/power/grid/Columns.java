package org.mes.power.grid;

import java.util.Arrays;
import org.mes.api.carrier.Table;
import org.mes.api.schema.Field;

/** Reads columns that a table's type may lack, or its rows may leave out. */
public final class Columns {
    private Columns() {}

    /** A new array with the column's values, and a fallback where there is none. */
    public static double[] orElse(Table table, Field field, double fallback) {
        double[] values = new double[table.size()];
        Arrays.fill(values, fallback);
        if (table.any(field)) {
            double[] given = table.numbers(field);
            for (int row = 0; row < values.length; row++) {
                values[row] = Double.isNaN(given[row]) ? fallback : given[row];
            }
        }
        return values;
    }
}
