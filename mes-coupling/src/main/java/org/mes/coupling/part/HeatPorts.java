package org.mes.coupling.part;

import org.mes.api.schema.Dimension;
import org.mes.api.unit.Expression;
import org.mes.api.unit.Parameter;
import org.mes.api.unit.Port;
import org.mes.api.unit.UnitDefinition;

/** The temperatures of a heat port, read alike in the heat and the water section, and parameters that go with them. */
public final class HeatPorts {
    /** Anything colder was meant in degrees Celsius. */
    public static final double COLDEST = 200;

    private static final double TYPICAL = 300;
    private static final double USUAL_DIFFERENCE = 5;

    private HeatPorts() {}

    public static Expression outflow(Port port) {
        return port.quantity("outflowTemperature", Dimension.TEMPERATURE);
    }

    public static Expression decidedOutflow(Port port) {
        return port.decides("outflowTemperature", Dimension.TEMPERATURE, TYPICAL);
    }

    public static Expression inflowOfInput(Port input) {
        return outflow(input).plus(change(input));
    }

    public static Expression inflowOfOutput(Port output) {
        return outflow(output).minus(change(output));
    }

    private static Expression change(Port port) {
        return port.quantity("temperatureDifference", Dimension.TEMPERATURE_DIFFERENCE);
    }

    public static Parameter temperature(UnitDefinition unit, String name, String help) {
        return unit.parameter(name)
                .dimension(Dimension.TEMPERATURE)
                .between(COLDEST, Double.POSITIVE_INFINITY)
                .startAt(TYPICAL)
                .help(help);
    }

    public static Parameter difference(UnitDefinition unit, String name, String help) {
        return unit.parameter(name)
                .dimension(Dimension.TEMPERATURE_DIFFERENCE)
                .between(0, Double.POSITIVE_INFINITY)
                .byDefault(USUAL_DIFFERENCE)
                .help(help);
    }
}
