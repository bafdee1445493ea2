package org.mes.heat.district;

import static org.mes.heat.circuit.LiquidFields.DARCY;
import static org.mes.heat.circuit.LiquidFields.DENSITY;
import static org.mes.heat.circuit.LiquidFields.DIAMETER;
import static org.mes.heat.circuit.LiquidFields.FANNING;
import static org.mes.heat.circuit.LiquidFields.HEAT;
import static org.mes.heat.circuit.LiquidFields.HEAT_CAPACITY;
import static org.mes.heat.circuit.LiquidFields.LENGTH;
import static org.mes.heat.circuit.LiquidFields.LOSS_COEFFICIENT;
import static org.mes.heat.circuit.LiquidFields.MASS_FLOW;
import static org.mes.heat.circuit.LiquidFields.OPEN;
import static org.mes.heat.circuit.LiquidFields.PIPE_CONSTANT;
import static org.mes.heat.circuit.LiquidFields.ROUGHNESS;
import static org.mes.heat.circuit.LiquidFields.VELOCITY;
import static org.mes.heat.circuit.LiquidFields.VISCOSITY;
import static org.mes.heat.circuit.LiquidFields.temperature;

import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.fluid.hydraulics.NonReturn;
import org.mes.fluid.hydraulics.UsualRanges;
import org.mes.heat.circuit.LiquidFields;

/** The settings and element types of the heat section. */
final class HeatSchema {
    static final Field WATER = Field.of(Field.Kind.GROUP, "water", "The properties of the water, taken as constant.")
            .holding(DENSITY, HEAT_CAPACITY, VISCOSITY);

    static final Field PRESSURE = UsualRanges.absolutePressure(
            Field.quantity("pressure", Dimension.PRESSURE, "The absolute pressure of the supply line.")
                    .positive());
    static final Field HEAD = Field.quantity("head", Dimension.LENGTH, "The pressure as a column of water.")
            .positive()
            .insteadOf("pressure");
    static final Field SUPPLY_TEMPERATURE = temperature("supplyTemperature", "The mixed water of the supply line.");
    static final Field RETURN_TEMPERATURE = temperature("returnTemperature", "The mixed water of the return line.");
    static final Field HEIGHT = Field.constant("height", Dimension.LENGTH, "The height above any common level.")
            .byDefault(0);

    static final Field HEAT_LOSS_COEFFICIENT = Field.constant(
                    "heatLossCoefficient", Dimension.HEAT_LOSS, "The U-value of each line, per metre of its length.")
            .atLeast(0)
            .byDefault(0)
            .usually(0, 50);
    static final Field HEAT_LOSS = Field.result(
                    "heatLoss", Dimension.POWER, "The heat lost by the supply and return lines together.")
            .flow();
    static final Field PRESSURE_RISE = UsualRanges.pressureDifference(
            Field.quantity("pressureRise", Dimension.PRESSURE_DIFFERENCE, "The pressure that the pump adds.")
                    .atLeast(0));
    static final Field PUMP_HEAD = Field.quantity("head", Dimension.LENGTH, "The pressure rise as a column of water.")
            .atLeast(0);

    static final Field OUTFLOW_TEMPERATURE = temperature(
            "outflowTemperature",
            "The water that leaves it: a load's return temperature, or a source's supply temperature.");
    static final Field TEMPERATURE_DIFFERENCE = Field.quantity(
                    "temperatureDifference",
                    Dimension.TEMPERATURE_DIFFERENCE,
                    "How much a source warms the water, or a load cools it.")
            .positive()
            .usually(0, 200)
            .insteadOf("outflowTemperature");

    static final Field LEAST_DIFFERENTIAL = UsualRanges.pressureDifference(Field.constant(
                    "differentialPressure",
                    Dimension.PRESSURE_DIFFERENCE,
                    "What the pumps keep between supply and return here, at least.")
            .atLeast(0));
    static final Field DIFFERENTIAL_PRESSURE = Field.result(
            "differentialPressure", Dimension.PRESSURE_DIFFERENCE, "The supply pressure less the return pressure.");

    static final ElementType NODE = ElementType.of(
                    ElementType.Category.NODE,
                    "node",
                    "A junction of the supply line and of its mirror, the return line.")
            .with(PRESSURE, HEAD, SUPPLY_TEMPERATURE, RETURN_TEMPERATURE, HEIGHT, LEAST_DIFFERENTIAL)
            .withEquation("sum of massFlow = 0")
            .withEquation("temperature of each line = mean of its inflows, by mass");
    static final ElementType PIPE = ElementType.of(
                    ElementType.Category.LINK, "pipe", "A supply pipe with its return pipe.")
            .with(
                    MASS_FLOW,
                    LENGTH,
                    DIAMETER,
                    ROUGHNESS,
                    FANNING,
                    DARCY,
                    PIPE_CONSTANT,
                    HEAT_LOSS_COEFFICIENT,
                    NonReturn.FIELD,
                    HEAT_LOSS,
                    VELOCITY)
            .withEquation("p1 - p2 = lambda (L/D) m|m| / (2 rho A^2) + rho g (z2 - z1)")
            .withEquation("Tout - Ta = (Tin - Ta) exp(-k L / (cp |m|))");
    static final ElementType VALVE = ElementType.of(
                    ElementType.Category.LINK, "valve", "A valve in both lines, open or shut.")
            .with(MASS_FLOW, OPEN, LOSS_COEFFICIENT, DIAMETER, NonReturn.FIELD)
            .withEquation("p1 - p2 = lossCoefficient m|m| / (2 rho A^2) + rho g (z2 - z1)");
    static final ElementType PUMP = ElementType.of(
                    ElementType.Category.LINK,
                    "pump",
                    "A booster pump. Fix its rise, its flow, or a pressure beyond it.")
            .with(PRESSURE_RISE, PUMP_HEAD, MASS_FLOW, NonReturn.FIELD)
            .withEquation("p2 - p1 = pressureRise - rho g (z2 - z1)");
    static final ElementType LOAD = terminal("load", "A consumer, which cools supply water into the return line.")
            .with(DIFFERENTIAL_PRESSURE)
            .that(ElementType.Exchange.DRAWS)
            .withEquation("heat = cp massFlow (supplyTemperature - outflowTemperature)");
    static final ElementType SOURCE = terminal("source", "A plant, which warms return water into the supply line.")
            .that(ElementType.Exchange.SUPPLIES)
            .withEquation("heat = cp massFlow (outflowTemperature - returnTemperature)");

    private HeatSchema() {}

    private static ElementType terminal(String name, String help) {
        return ElementType.of(ElementType.Category.TERMINAL, name, help)
                .with(HEAT, OUTFLOW_TEMPERATURE, TEMPERATURE_DIFFERENCE, MASS_FLOW, LiquidFields.REVERSE_OUTFLOW);
    }
}
