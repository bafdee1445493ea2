package org.mes.coupling;

import org.mes.api.unit.CouplingUnit;
import org.mes.api.unit.Expression;
import org.mes.api.unit.Port;
import org.mes.api.unit.UnitDefinition;
import org.mes.coupling.part.Efficiency;

/** A condensing steam turbine from which steam is drawn for heat. */
public final class ExtractionChp implements CouplingUnit {
    @Override
    public String type() {
        return "extraction-chp";
    }

    @Override
    public String help() {
        return "Burns gas for power, and gives up some power for heat.";
    }

    @Override
    public void define(UnitDefinition unit) {
        Port gas = unit.input("gas", "gas");
        Port power = unit.output("power", "power");
        Port heat = unit.output("heat", "heat");
        Expression heatPerLostPower =
                unit.parameter("heatPerLostPower").positive().help("Heat gained over power given up: the Z ratio.");
        Expression withoutExtraction = power.plus(heat.dividedBy(heatPerLostPower));
        Expression efficiency = Efficiency.usually(
                Efficiency.OF_AN_ENGINE,
                Efficiency.atLoad(
                        unit, "efficiency", "Power over fuel when no heat is drawn.", withoutExtraction, "ratedPower"));
        unit.equation(
                "extraction", heat, heatPerLostPower.times(efficiency.times(gas).minus(power)));
    }
}
