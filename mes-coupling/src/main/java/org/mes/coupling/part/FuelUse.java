package org.mes.coupling.part;

import org.mes.api.schema.Dimension;
import org.mes.api.unit.Expression;
import org.mes.api.unit.UnitDefinition;

/** The fuel that an engine or turbine burns for its output: by an efficiency, or by a curve if the case gives one. */
public final class FuelUse {
    private static final String CURVE = "fuelCurve";

    private FuelUse() {}

    public static void define(UnitDefinition unit, Expression fuel, Expression output) {
        if (unit.has(CURVE)) {
            unit.equation("fuel", fuel, curve(unit, output));
        } else {
            Expression efficiency = Efficiency.usually(
                    Efficiency.OF_AN_ENGINE,
                    Efficiency.atLoad(
                            unit, "efficiency", "Output over fuel, on the gross heating value.", output, "ratedPower"));
            Efficiency.convert(unit, "conversion", fuel, output, efficiency);
        }
    }

    private static Expression curve(UnitDefinition unit, Expression output) {
        Expression constant = term(unit, "constant", Dimension.POWER, "Fuel at no load.");
        Expression linear = term(unit, "linear", Dimension.NUMBER, "Fuel per output.");
        Expression quadratic = term(unit, "quadratic", Dimension.PER_POWER, "Fuel per squared output.");
        Expression amplitude = term(unit, "valvePointAmplitude", Dimension.POWER, "Height of the valve-point ripple.");
        Expression frequency = term(unit, "valvePointFrequency", Dimension.PER_POWER, "Radians of ripple per output.");
        Expression minimum = term(unit, "minimumPower", Dimension.POWER, "The output at which the ripple starts.");
        Expression ripple =
                amplitude.times(frequency.times(minimum.minus(output)).sin()).abs();
        return constant.plus(linear.times(output))
                .plus(quadratic.times(output).times(output))
                .plus(ripple);
    }

    private static Expression term(UnitDefinition unit, String name, Dimension dimension, String help) {
        return unit.parameter(CURVE + "." + name)
                .dimension(dimension)
                .byDefault(0)
                .help(help);
    }
}
