package org.mes.app.schema;

import java.util.List;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Field;

/** The fields of the {@code optimize} block and of a cost, for help and the JSON Schema. */
public final class OptimizeFields {
    public static final String HELP = "What mes optimize may vary, must keep, and aims for; by default the least cost.";
    public static final String COST_HELP =
            "On any element or port, by quantity: a price such as \"60 /MWh\", or these fields. Costs are per hour.";

    private static final Field MIN = ControlFields.value("min", "The lowest value");
    private static final Field MAX = ControlFields.value("max", "The highest value");
    private static final Field STEP = ControlFields.value("step", "The size of a step, counted from min");

    public static final List<Field> ALL = List.of(
            Field.of(Field.Kind.NAMED_GROUPS, "choose", "The fixed quantities that may vary, by ID.QUANTITY.")
                    .holding(MIN, MAX, STEP),
            Field.of(
                            Field.Kind.NAMED_GROUPS,
                            "grow",
                            "Groups of fixed quantities that share one factor, ID.factor, by id.")
                    .holding(
                            Field.of(Field.Kind.TEXTS, "quantities", "What grows, each as ID.QUANTITY.")
                                    .required(),
                            MIN,
                            MAX,
                            STEP),
            ControlFields.bounds("keep", "Bounds beside the elements' own limits, by ID.QUANTITY."),
            ControlFields.name("maximize", "What to make as large as possible"),
            ControlFields.name("minimize", "What to make as small as possible"));

    public static final List<Field> COST = List.of(
            Field.of(Field.Kind.TEXT, "per", "The unit in which the polynomial or the points count, such as MW."),
            Field.constant("constant", Dimension.NUMBER, "The cost while the element is in service."),
            Field.constant("linear", Dimension.NUMBER, "The cost of each unit."),
            Field.constant("quadratic", Dimension.NUMBER, "The factor of the square."),
            Field.of(Field.Kind.NUMBERS, "higher", "The factors of the third and higher powers."),
            Field.of(Field.Kind.MATRIX, "points", "In place of a polynomial: points [value, cost] of a convex line."));

    private OptimizeFields() {}
}
