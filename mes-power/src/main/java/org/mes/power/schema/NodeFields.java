package org.mes.power.schema;

import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.ElementType.Category;
import org.mes.api.schema.Field;

/** The node and its fields. */
public final class NodeFields {
    public static final Field NOMINAL_VOLTAGE = Field.constant(
                    "nominalVoltage", Dimension.VOLTAGE, "The voltage level, line to line.")
            .positive()
            .usually(100, 1.5e6)
            .required();
    public static final Field VOLTAGE = Field.quantity(
                    "voltage", Dimension.VOLTAGE, "The voltage magnitude, line to line.")
            .positive()
            .perUnitOf(NOMINAL_VOLTAGE)
            .usually(0.7, 1.3);
    public static final Field ANGLE =
            Field.quantity("angle", Dimension.ANGLE, "The voltage angle.").usually(-2 * Math.PI, 2 * Math.PI);
    public static final Field VOLTAGE_PU =
            Field.result("voltagePu", Dimension.NUMBER, "The voltage over the nominal voltage.");

    public static final ElementType NODE = ElementType.of(Category.NODE, "node", "A busbar.")
            .with(NOMINAL_VOLTAGE, VOLTAGE, ANGLE, VOLTAGE_PU)
            .withEquation("sources = loads + shunts + power into links, for active and for reactive power");

    private NodeFields() {}
}
