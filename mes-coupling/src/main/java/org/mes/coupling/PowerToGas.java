package org.mes.coupling;

import org.mes.api.unit.CouplingUnit;
import org.mes.api.unit.Expression;
import org.mes.api.unit.Port;
import org.mes.api.unit.UnitDefinition;
import org.mes.coupling.part.Efficiency;

/** An electrolyser, with or without methanation, whose heat is not used. */
public final class PowerToGas implements CouplingUnit {
    @Override
    public String type() {
        return "power-to-gas";
    }

    @Override
    public String help() {
        return "Turns power into gas.";
    }

    @Override
    public void define(UnitDefinition unit) {
        Port power = unit.input("power", "power");
        Port gas = unit.output("gas", "gas").usually("gas", "hydrogen", "sng");
        Expression efficiency = Efficiency.atLoad(
                unit, "efficiency", "Gas over power, on the gross heating value.", power, "ratedPower");
        unit.equation("conversion", gas, efficiency.times(power));
    }
}
