package org.mes.coupling;

import org.mes.api.unit.CouplingUnit;
import org.mes.api.unit.Expression;
import org.mes.api.unit.Port;
import org.mes.api.unit.UnitDefinition;
import org.mes.coupling.part.Efficiency;

/** A boiler whose efficiency is constant or follows its load. */
public final class GasBoiler implements CouplingUnit {
    @Override
    public String type() {
        return "gas-boiler";
    }

    @Override
    public String help() {
        return "Burns gas for heat.";
    }

    @Override
    public void define(UnitDefinition unit) {
        Port gas = unit.input("gas", "gas");
        Port heat = unit.output("heat", "heat");
        Expression efficiency = Efficiency.usually(
                Efficiency.OF_BURNING,
                Efficiency.atLoad(
                        unit, "efficiency", "Heat over fuel, on the gross heating value.", heat, "ratedHeat"));
        Efficiency.convert(unit, "conversion", gas, heat, efficiency);
    }
}
