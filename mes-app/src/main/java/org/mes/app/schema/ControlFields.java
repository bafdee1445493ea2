package org.mes.app.schema;

import java.util.List;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Field;

/** The fields of a control, for help and the JSON Schema. Their units are those of the quantities that it names. */
public final class ControlFields {
    public static final String HELP = "Decides quantities that would otherwise be fixed, by moves or by a curve.";

    static final Field MOVE = Field.of(
                    Field.Kind.GROUP,
                    "move",
                    "A list of quantities, which go one after another as far as the bounds hold.")
            .holding(
                    name("quantity", "What is moved").required(),
                    value("from", "Where it begins").required(),
                    value("to", "Where it ends").required(),
                    value("step", "The size of a step, if it cannot move smoothly"),
                    Field.of(Field.Kind.FLAG, "withPrevious", "Whether it goes at the same time as the move before."));

    private static final Field CURVE = Field.of(
            Field.Kind.MATRIX,
            "curve",
            "Points [by, set], rising in by. Straight between them, and level beyond the ends.");

    public static final List<Field> ALL = List.of(
            MOVE,
            bounds("keep", "The bounds that stop the moves, by ID.QUANTITY."),
            bounds("band", "In place of keep: steps are taken from the case's value until this quantity lies within."),
            name("set", "What the curve decides"),
            name("by", "What the curve goes by"),
            CURVE);

    private ControlFields() {}

    static Field name(String field, String help) {
        return Field.of(Field.Kind.TEXT, field, help + ", as ID.QUANTITY.");
    }

    static Field value(String field, String help) {
        return Field.constant(field, Dimension.NUMBER, help + ", in a unit of the quantity.");
    }

    static Field bounds(String field, String help) {
        return Field.of(Field.Kind.NAMED_GROUPS, field, help)
                .holding(value("min", "The lowest value"), value("max", "The highest value"));
    }
}
