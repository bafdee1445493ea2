package org.mes.coupling;

import org.mes.api.unit.CouplingUnit;
import org.mes.api.unit.Expression;
import org.mes.api.unit.Port;
import org.mes.api.unit.UnitDefinition;
import org.mes.coupling.part.Efficiency;
import org.mes.coupling.part.HeatPorts;

/** A counterflow heat exchanger whose control valve holds the supply temperature of the network behind it. */
public final class HeatExchangerStation implements CouplingUnit {
    @Override
    public String type() {
        return "heat-exchanger-station";
    }

    @Override
    public String help() {
        return "Passes heat from one network to another, whose water stays apart.";
    }

    @Override
    public void define(UnitDefinition unit) {
        Port primary = unit.input("primary", "heat");
        Port secondary = unit.output("secondary", "heat");
        Expression efficiency = Efficiency.of(unit, "efficiency", "Heat supplied over heat drawn.")
                .byDefault(1);
        Expression target = HeatPorts.temperature(unit, "supplyTemperature", "The set point of the secondary supply.")
                .required();
        Expression hotEnd = HeatPorts.difference(unit, "supplyApproach", "The least primary less secondary supply.");
        Expression coldEnd = HeatPorts.difference(unit, "returnApproach", "The primary less the secondary return.");
        Expression supply = HeatPorts.decidedOutflow(secondary);
        unit.equation("exchange", secondary, efficiency.times(primary));
        unit.setPoint("supply", supply, target)
                .atMost(
                        "supplyApproach",
                        supply,
                        HeatPorts.inflowOfInput(primary).minus(hotEnd));
        unit.equation(
                "return",
                HeatPorts.decidedOutflow(primary),
                HeatPorts.inflowOfOutput(secondary).plus(coldEnd));
    }
}
