package example.fuelcell;

import org.mes.api.unit.CouplingUnit;
import org.mes.api.unit.UnitDefinition;

/** Turns gas into power at a constant efficiency. */
public final class FuelCell implements CouplingUnit {
    @Override
    public String type() {
        return "fuel-cell";
    }

    @Override
    public String help() {
        return "Turns gas into power without burning it.";
    }

    @Override
    public void define(UnitDefinition unit) {
        var fuel = unit.input("gas", "gas");
        var power = unit.output("power", "power");
        var efficiency = unit.parameter("efficiency").between(0, 1).help("Power per energy of the gas.");
        unit.equation("conversion", power, efficiency.times(fuel));
    }
}
