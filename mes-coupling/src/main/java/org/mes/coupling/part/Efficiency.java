package org.mes.coupling.part;

import org.mes.api.schema.UsualRange;
import org.mes.api.unit.Expression;
import org.mes.api.unit.Parameter;
import org.mes.api.unit.UnitDefinition;

/** An efficiency, with the one range that all share. */
public final class Efficiency {
    private static final String NET =
            "Data sheets mostly state it on the net heating value, but here it is on the gross one."
                    + " For natural gas, divide by 1.11.";

    /** The best condensing boilers reach 0.97 of the gross heating value. */
    public static final UsualRange OF_BURNING = new UsualRange(0, 0.97, "", NET);

    /** The best combined cycles reach 0.6 of the gross heating value. */
    public static final UsualRange OF_AN_ENGINE = new UsualRange(0, 0.6, "", NET);

    private Efficiency() {}

    public static Parameter of(UnitDefinition unit, String name, String help) {
        return unit.parameter(name).between(0, 1).positive().help(help);
    }

    /** A parameter, or a curve over the load if the case gives one. */
    public static Expression atLoad(UnitDefinition unit, String name, String help, Expression load, String rating) {
        return PartLoad.has(unit, name) ? PartLoad.of(unit, name, 1, help, load, rating) : of(unit, name, help);
    }

    /** Gives a constant efficiency its usual range. */
    public static Expression usually(UsualRange range, Expression efficiency) {
        return efficiency instanceof Parameter constant
                ? constant.usually(range.minimum(), range.maximum(), range.ifBelow(), range.ifAbove())
                : efficiency;
    }

    /** Along a curve, the input rises steadily with the output, while the curve times the input need not. */
    public static void convert(
            UnitDefinition unit, String name, Expression input, Expression output, Expression efficiency) {
        if (efficiency instanceof Parameter) {
            unit.equation(name, output, efficiency.times(input));
        } else {
            unit.equation(name, input, output.dividedBy(efficiency));
        }
    }
}
