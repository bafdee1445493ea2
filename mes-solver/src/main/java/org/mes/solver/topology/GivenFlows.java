package org.mes.solver.topology;

import java.util.List;
import org.mes.api.carrier.Table;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;

/** Whether a case fixes how much each element of a table supplies or draws. */
public final class GivenFlows {
    private final ElementType type;
    private final List<double[]> columns;
    private final List<double[]> weights;

    public GivenFlows(Table table) {
        type = table.type();
        columns = fields(type).stream().map(table::numbers).toList();
        weights = type.fields().stream()
                .filter(Field::isBalancing)
                .map(table::numbers)
                .toList();
    }

    /** The quantities by which a case can fix that. */
    public static List<Field> fields(ElementType type) {
        return type.fields().stream()
                .filter(field -> field.kind() == Field.Kind.QUANTITY
                        && field.isFlow()
                        && !field.dimension().equals(Dimension.REACTIVE_POWER))
                .toList();
    }

    public boolean isFree(int row) {
        return !columns.isEmpty() && columns.stream().allMatch(given -> Double.isNaN(given[row]));
    }

    boolean isNegative(int row) {
        return columns.stream().anyMatch(given -> given[row] < 0);
    }

    /** Whether a source or terminal takes up whatever the others of its island leave. */
    public boolean balances(int row) {
        return (isFree(row) || weights.stream().anyMatch(weight -> weight[row] > 0))
                && (type.exchange() == ElementType.Exchange.SUPPLIES
                        || type.category() == ElementType.Category.TERMINAL);
    }
}
