package org.mes.coupling;

import org.mes.api.unit.CouplingUnit;
import org.mes.api.unit.Expression;
import org.mes.api.unit.Port;
import org.mes.api.unit.UnitDefinition;
import org.mes.coupling.part.Efficiency;
import org.mes.coupling.part.PartLoad;

/** Combined heat and power in which all exhaust heat is used, so that one output sets the other. */
public final class BackPressureChp implements CouplingUnit {
    @Override
    public String type() {
        return "back-pressure-chp";
    }

    @Override
    public String help() {
        return "Burns gas for power and heat in a set proportion.";
    }

    @Override
    public void define(UnitDefinition unit) {
        Port gas = unit.input("gas", "gas");
        Port power = unit.output("power", "power");
        Port heat = unit.output("heat", "heat");
        Expression efficiency = Efficiency.usually(
                Efficiency.OF_AN_ENGINE,
                Efficiency.atLoad(
                        unit, "efficiency", "Power over fuel, on the gross heating value.", power, "ratedPower"));
        Expression ratio = PartLoad.has(unit, "heatToPowerRatio")
                ? PartLoad.of(
                        unit, "heatToPowerRatio", Double.POSITIVE_INFINITY, "Heat over power.", power, "ratedPower")
                : unit.parameter("heatToPowerRatio").positive().help("Heat over power.");
        unit.usually("total efficiency", efficiency.times(ratio.plus(1)), Efficiency.OF_BURNING);
        Efficiency.convert(unit, "power", gas, power, efficiency);
        unit.equation("heat", heat, ratio.times(power));
    }
}
