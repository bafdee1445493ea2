package org.mes.coupling;

import org.mes.api.unit.Expression;
import org.mes.api.unit.Parameter;
import org.mes.api.unit.UnitDefinition;

/** An efficiency, with the one range that all share. */
final class Efficiency {
    private Efficiency() {}

    static Parameter of(UnitDefinition unit, String name, String help) {
        return unit.parameter(name).between(0, 1).positive().help(help);
    }

    /** A parameter, or a curve over the load if the case gives one. */
    static Expression atLoad(UnitDefinition unit, String name, String help, Expression load, String rating) {
        return PartLoad.has(unit, name) ? PartLoad.of(unit, name, 1, help, load, rating) : of(unit, name, help);
    }

    /** Along a curve, the input rises steadily with the output, while the curve times the input need not. */
    static void convert(UnitDefinition unit, String name, Expression input, Expression output, Expression efficiency) {
        if (efficiency instanceof Parameter) {
            unit.equation(name, output, efficiency.times(input));
        } else {
            unit.equation(name, input, output.dividedBy(efficiency));
        }
    }
}
