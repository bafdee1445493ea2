package org.mes.coupling;

import org.mes.api.unit.Expression;
import org.mes.api.unit.UnitDefinition;

/** The one range that all efficiencies share. */
final class Efficiency {
    private Efficiency() {}

    static Expression of(UnitDefinition unit, String name, String help) {
        return unit.parameter(name).between(0, 1).positive().help(help);
    }
}
