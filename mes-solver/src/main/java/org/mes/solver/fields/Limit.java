package org.mes.solver.fields;

import java.util.List;
import org.mes.api.schema.Field;

/** The range, in SI, in which the user wants a solved quantity of a row. An open end is infinite. */
public record Limit(int row, String quantity, double min, double max) {
    private static final List<String> ENDS = List.of("min", "max");

    /** Reads the two ends. Throws an IllegalArgumentException with a message for the user. */
    static Limit read(Field field, FieldColumns columns, int row, Location place) {
        double[] ends = {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
        for (int i = 0; i < place.fields().size() && !place.refusesSize(); i++) {
            String end = Spelling.match(place.fields().name(i), ENDS);
            if (end == null) {
                place.unknownField(place.fields().name(i), ENDS);
            } else {
                ends[ENDS.indexOf(end)] =
                        GivenValue.number(field, place.fields().value(i), columns, row);
            }
        }
        if (ends[0] > ends[1]) {
            throw new IllegalArgumentException("min is above max. Swap them.");
        }
        return new Limit(row, field.name(), ends[0], ends[1]);
    }

    /** For the row of a weaker limit: this one, with each open end taken from that unless it would leave no room. */
    Limit over(Limit weaker) {
        return new Limit(
                weaker.row,
                quantity,
                Double.isFinite(min) || weaker.min > max ? min : weaker.min,
                Double.isFinite(max) || weaker.max < min ? max : weaker.max);
    }
}
