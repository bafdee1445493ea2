package org.mes.coupling;

import org.mes.api.unit.CouplingUnit;
import org.mes.api.unit.Expression;
import org.mes.api.unit.Port;
import org.mes.api.unit.UnitDefinition;

/** A heat pump whose cold side lies outside the case. */
public final class HeatPump implements CouplingUnit {
    @Override
    public String type() {
        return "heat-pump";
    }

    @Override
    public String help() {
        return "Lifts heat from the surroundings with power.";
    }

    @Override
    public void define(UnitDefinition unit) {
        Port power = unit.input("power", "power");
        Port heat = unit.output("heat", "heat");
        Expression cop = unit.parameter("cop").positive().help("Coefficient of performance: heat over power.");
        unit.equation("conversion", heat, cop.times(power));
    }
}
