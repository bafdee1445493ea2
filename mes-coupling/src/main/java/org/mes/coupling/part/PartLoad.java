package org.mes.coupling.part;

import org.mes.api.schema.Dimension;
import org.mes.api.unit.Expression;
import org.mes.api.unit.UnitDefinition;

/** A number that follows the load along a curve. The curve of {@code efficiency} is {@code efficiencyCurve}. */
public final class PartLoad {
    /** Anything higher was meant in percent. */
    private static final double HIGHEST_SHARE = 5;

    private PartLoad() {}

    public static boolean has(UnitDefinition unit, String name) {
        return unit.has(name + "Curve");
    }

    /** The number at a load, which results report too. The rating is the parameter that gives the full load. */
    public static Expression of(
            UnitDefinition unit, String name, double maximum, String help, Expression load, String rating) {
        Expression rated = unit.parameter(rating)
                .dimension(Dimension.POWER)
                .positive()
                .required()
                .help("The full load, for a part-load curve.");
        String curveHelp =
                "In place of " + name + ": its values at shares of " + rating + ", as [[share, value], ...].";
        Expression value = unit.curve(name + "Curve", Dimension.NUMBER, Dimension.NUMBER, curveHelp)
                .argumentsBetween(0, HIGHEST_SHARE)
                .between(0, maximum)
                .positive()
                .at(load.dividedBy(rated));
        unit.result(name, Dimension.NUMBER, value, help);
        return value;
    }
}
