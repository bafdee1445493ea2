package org.mes.coupling;

import org.mes.api.schema.Dimension;
import org.mes.api.unit.CouplingUnit;
import org.mes.api.unit.Expression;
import org.mes.api.unit.Port;
import org.mes.api.unit.UnitDefinition;
import org.mes.coupling.part.Efficiency;

/** The power demand of a pump. It does not change the pressures in the heat network. */
public final class CirculationPump implements CouplingUnit {
    private static final double GRAVITY = 9.81;
    private static final Dimension ACCELERATION = Dimension.of("acceleration", "m/s2", 0, 1, -2, 0, 0);

    @Override
    public String type() {
        return "circulation-pump";
    }

    @Override
    public String help() {
        return "Draws the power that moves the water of a plant or link.";
    }

    @Override
    public void define(UnitDefinition unit) {
        Port power = unit.input("power", "power");
        Expression flow = unit.driving("massFlow", Dimension.MASS_FLOW, "The element or port whose water it moves.");
        Expression head = unit.parameter("head")
                .dimension(Dimension.LENGTH)
                .between(0, Double.POSITIVE_INFINITY)
                .help("The head that it adds.");
        Expression efficiency = Efficiency.of(unit, "efficiency", "Hydraulic power over electric power.");
        unit.equation(
                "pumping",
                efficiency.times(power),
                flow.times(unit.constant(GRAVITY, ACCELERATION)).times(head));
    }
}
