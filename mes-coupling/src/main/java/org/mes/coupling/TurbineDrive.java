package org.mes.coupling;

import org.mes.api.schema.Dimension;
import org.mes.api.unit.CouplingUnit;
import org.mes.api.unit.Expression;
import org.mes.api.unit.Port;
import org.mes.api.unit.UnitDefinition;
import org.mes.coupling.part.FuelUse;

/** The gas turbine of a compressor. */
public final class TurbineDrive implements CouplingUnit {
    @Override
    public String type() {
        return "turbine-drive";
    }

    @Override
    public String help() {
        return "Burns the gas that turns a compressor.";
    }

    @Override
    public void define(UnitDefinition unit) {
        Port gas = unit.input("gas", "gas");
        Expression shaft = unit.driving("shaftPower", Dimension.POWER, "The compressor that it turns.");
        FuelUse.define(unit, gas, shaft);
    }
}
