package org.mes.coupling;

import org.mes.api.unit.CouplingUnit;
import org.mes.api.unit.Port;
import org.mes.api.unit.UnitDefinition;
import org.mes.coupling.part.FuelUse;

/** A gas turbine or engine that makes power only. */
public final class GasGenerator implements CouplingUnit {
    @Override
    public String type() {
        return "gas-generator";
    }

    @Override
    public String help() {
        return "Burns gas for power, at a constant efficiency or along a fuel curve.";
    }

    @Override
    public void define(UnitDefinition unit) {
        Port gas = unit.input("gas", "gas");
        Port power = unit.output("power", "power");
        FuelUse.define(unit, gas, power);
    }
}
