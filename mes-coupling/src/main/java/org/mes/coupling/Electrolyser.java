package org.mes.coupling;

import org.mes.api.unit.CouplingUnit;
import org.mes.api.unit.Expression;
import org.mes.api.unit.Port;
import org.mes.api.unit.UnitDefinition;
import org.mes.coupling.part.Efficiency;

/** After Nguyen, Romate and Vuik, "Modelling an electrolyser in a graph-based framework". */
public final class Electrolyser implements CouplingUnit {
    @Override
    public String type() {
        return "electrolyser";
    }

    @Override
    public String help() {
        return "Turns power into gas and usable heat.";
    }

    @Override
    public void define(UnitDefinition unit) {
        Port power = unit.input("power", "power");
        Port gas = unit.output("gas", "gas").usually("gas", "hydrogen");
        Port heat = unit.output("heat", "heat");
        Expression efficiency =
                Efficiency.atLoad(unit, "efficiency", "Gas and heat together over power.", power, "ratedPower");
        Expression heatShare = unit.parameter("heatShare").between(0, 1).help("The part of the output that is heat.");
        Expression output = efficiency.times(power);
        unit.equation("conversion", output, gas.plus(heat));
        unit.equation("heat", heat, heatShare.times(output));
    }
}
