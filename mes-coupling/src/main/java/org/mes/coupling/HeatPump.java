package org.mes.coupling;

import java.util.Optional;
import org.mes.api.schema.Dimension;
import org.mes.api.unit.CouplingUnit;
import org.mes.api.unit.Expression;
import org.mes.api.unit.Port;
import org.mes.api.unit.UnitDefinition;
import org.mes.coupling.part.Efficiency;
import org.mes.coupling.part.HeatPorts;

/** A heat pump whose cold side is the surroundings, or another network. */
public final class HeatPump implements CouplingUnit {
    private static final String COP = "Coefficient of performance: heat over power.";

    @Override
    public String type() {
        return "heat-pump";
    }

    @Override
    public String help() {
        return "Lifts heat from the surroundings or from a colder network with power.";
    }

    @Override
    public void define(UnitDefinition unit) {
        Port power = unit.input("power", "power");
        Port heat = unit.output("heat", "heat");
        Optional<Port> source = unit.optionalInput("source", "heat");
        Expression cop = unit.has("carnotEfficiency") || unit.has("copTable")
                ? copAt(unit, sourceTemperature(unit, source), HeatPorts.outflow(heat))
                : unit.parameter("cop")
                        .positive()
                        .usually(1, 12, "It is heat over power, such as 3.", "")
                        .help(COP);
        unit.equation("conversion", heat, cop.times(power));
        source.ifPresent(cold -> unit.equation("source", cold, heat.minus(power)));
    }

    private static Expression sourceTemperature(UnitDefinition unit, Optional<Port> source) {
        return source.map(HeatPorts::inflowOfInput)
                .orElseGet(() -> HeatPorts.temperature(unit, "sourceTemperature", "Of the air, ground or water.")
                        .required());
    }

    private static Expression copAt(UnitDefinition unit, Expression cold, Expression hot) {
        Expression cop;
        if (unit.has("copTable")) {
            String help = "The cop by source temperature (rows) and supply temperature (columns).";
            cop = unit.table("copTable", Dimension.TEMPERATURE, Dimension.TEMPERATURE, Dimension.NUMBER, help)
                    .rowsBetween(HeatPorts.COLDEST, Double.POSITIVE_INFINITY)
                    .columnsBetween(HeatPorts.COLDEST, Double.POSITIVE_INFINITY)
                    .positive()
                    .at(cold, hot);
        } else {
            Expression share = Efficiency.of(unit, "carnotEfficiency", "The cop over that of an ideal heat pump.");
            Expression leastLift = HeatPorts.difference(unit, "minimumLift", "The cop stops rising at this lift.")
                    .positive();
            cop = share.times(hot).dividedBy(hot.minus(cold).max(leastLift));
        }
        unit.result("cop", Dimension.NUMBER, cop, COP);
        return cop;
    }
}
