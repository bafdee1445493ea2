package org.mes.coupling;

import org.mes.api.schema.Dimension;
import org.mes.api.unit.CouplingUnit;
import org.mes.api.unit.Expression;
import org.mes.api.unit.Port;
import org.mes.api.unit.UnitDefinition;
import org.mes.coupling.part.Efficiency;

/** The motor of a compressor. */
public final class ElectricDrive implements CouplingUnit {
    @Override
    public String type() {
        return "electric-drive";
    }

    @Override
    public String help() {
        return "Draws the power that turns a compressor.";
    }

    @Override
    public void define(UnitDefinition unit) {
        Port power = unit.input("power", "power");
        Expression shaft = unit.driving("shaftPower", Dimension.POWER, "The compressor that it turns.");
        Expression efficiency = Efficiency.of(unit, "efficiency", "Shaft power over electric power.");
        unit.equation("drive", efficiency.times(power), shaft);
    }
}
