package org.mes.heat.circuit;

import java.util.Arrays;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Table;

/** Reads the fields that only some types have. */
final class Columns {
    private Columns() {}

    /** A numeric column, with a stand-in where the row or the type lacks the field. */
    static double[] numbers(Table table, String field, double absent) {
        double[] given = table.type().field(field).map(table::numbers).orElse(null);
        double[] numbers = new double[table.size()];
        Arrays.setAll(numbers, row -> given == null || Double.isNaN(given[row]) ? absent : given[row]);
        return numbers;
    }

    /** Makes a quantity a variable of each row; -1 if the type lacks it. */
    static int[] variables(Table table, String quantity, Assembly assembly) {
        return table.type()
                .field(quantity)
                .map(field -> assembly.variables(table, field))
                .orElseGet(() -> {
                    int[] none = new int[table.size()];
                    Arrays.fill(none, -1);
                    return none;
                });
    }
}
