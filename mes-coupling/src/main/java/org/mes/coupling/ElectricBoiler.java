package org.mes.coupling;

import org.mes.api.unit.CouplingUnit;
import org.mes.api.unit.Expression;
import org.mes.api.unit.Port;
import org.mes.api.unit.UnitDefinition;
import org.mes.coupling.part.Efficiency;

/** A resistance or electrode boiler. */
public final class ElectricBoiler implements CouplingUnit {
    @Override
    public String type() {
        return "electric-boiler";
    }

    @Override
    public String help() {
        return "Turns power into heat.";
    }

    @Override
    public void define(UnitDefinition unit) {
        Port power = unit.input("power", "power");
        Port heat = unit.output("heat", "heat");
        Expression efficiency = Efficiency.atLoad(unit, "efficiency", "Heat over power.", heat, "ratedHeat");
        Efficiency.convert(unit, "conversion", power, heat, efficiency);
    }
}
