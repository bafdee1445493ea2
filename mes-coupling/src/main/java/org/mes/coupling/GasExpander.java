package org.mes.coupling;

import org.mes.api.schema.Dimension;
import org.mes.api.unit.CouplingUnit;
import org.mes.api.unit.Expression;
import org.mes.api.unit.Port;
import org.mes.api.unit.UnitDefinition;
import org.mes.coupling.part.Efficiency;
import org.mes.coupling.part.HeatPorts;

/** A turbine in place of a regulator, for an ideal gas that is preheated so that it does not leave too cold. */
public final class GasExpander implements CouplingUnit {
    private static final double GROUND_TEMPERATURE = 283.15;

    @Override
    public String type() {
        return "gas-expander";
    }

    @Override
    public String help() {
        return "Lets preheated gas down to a lower pressure, and makes power from that.";
    }

    @Override
    public void define(UnitDefinition unit) {
        Port inlet = unit.input("inlet", "gas");
        Port outlet = unit.output("outlet", "gas").blendOf(inlet);
        Port power = unit.output("power", "power");
        Expression turbine = Efficiency.of(unit, "isentropicEfficiency", "The work over that of an ideal turbine.");
        Expression generator =
                Efficiency.of(unit, "generatorEfficiency", "Power over work.").byDefault(1);
        Expression cold = HeatPorts.temperature(unit, "inletTemperature", "Of the gas before it is preheated.")
                .byDefault(GROUND_TEMPERATURE);
        Expression leaving = HeatPorts.temperature(
                        unit, "outletTemperature", "The least temperature of the gas after the turbine.")
                .byDefault(GROUND_TEMPERATURE);
        Expression heatCapacity = unit.parameter("heatCapacity")
                .dimension(Dimension.HEAT_CAPACITY)
                .positive()
                .byDefault(2200)
                .help("Of the gas, at constant pressure.");
        Expression ratio = unit.parameter("heatCapacityRatio")
                .between(1, 2)
                .byDefault(1.3)
                .help("At constant pressure over at constant volume.");

        Expression expansion =
                outlet.node("pressure", Dimension.PRESSURE).dividedBy(inlet.node("pressure", Dimension.PRESSURE));
        Expression change =
                expansion.pow(ratio.minus(1).dividedBy(ratio)).minus(1).times(turbine);
        Expression preheated = leaving.dividedBy(change.plus(1)).max(cold);
        Expression perKelvin = inlet.quantity("massFlow", Dimension.MASS_FLOW).times(heatCapacity);
        Expression preheating = perKelvin.times(preheated.minus(cold));
        unit.equation("flow", outlet, inlet);
        unit.equation(
                "work",
                power,
                generator.times(perKelvin).times(preheated).times(change).times(-1));
        unit.optionalInput("heat", "heat").ifPresent(heat -> unit.equation("preheating", heat, preheating));
        unit.result("preheatTemperature", Dimension.TEMPERATURE, preheated, "Of the gas before the turbine.");
        unit.result("preheating", Dimension.POWER, preheating, "The heat that the gas takes up.");
    }
}
