package org.mes.coupling;

import org.mes.api.schema.UsualRange;
import org.mes.api.unit.CouplingUnit;
import org.mes.api.unit.Expression;
import org.mes.api.unit.Port;
import org.mes.api.unit.UnitDefinition;
import org.mes.coupling.part.Efficiency;

/** Combined heat and power with one equation, so that the networks decide both outputs. */
public final class Chp implements CouplingUnit {
    private static final UsualRange OF_HEAT = new UsualRange(
            0.65,
            Efficiency.OF_BURNING.maximum(),
            "In a chp, each efficiency counts only the fuel that goes to its own output. A data sheet gives both as"
                    + " shares of all the fuel: for those, use a back-pressure-chp, with the electric one as"
                    + " efficiency and the thermal over the electric one as heatToPowerRatio.",
            Efficiency.OF_BURNING.ifAbove());

    @Override
    public String type() {
        return "chp";
    }

    @Override
    public String help() {
        return "Burns gas for power and heat in any proportion.";
    }

    @Override
    public void define(UnitDefinition unit) {
        Port gas = unit.input("gas", "gas");
        Port power = unit.output("power", "power");
        Port heat = unit.output("heat", "heat");
        Expression powerEfficiency = Efficiency.atLoad(
                unit,
                "powerEfficiency",
                "Power over the fuel that goes to power. For a data sheet's electrical efficiency, use a back-pressure-chp with that as its efficiency.",
                power,
                "ratedPower");
        Expression heatEfficiency = Efficiency.usually(
                OF_HEAT,
                Efficiency.atLoad(
                        unit,
                        "heatEfficiency",
                        "Heat over the fuel that goes to heat. For a data sheet's thermal efficiency, use a back-pressure-chp, whose heatToPowerRatio is that over the electrical one.",
                        heat,
                        "ratedHeat"));
        unit.equation("fuel", gas, power.dividedBy(powerEfficiency).plus(heat.dividedBy(heatEfficiency)));
    }
}
