package org.mes.heat;

import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;

/** The settings and element types of the heat section. The water section shares the public fields. */
public final class HeatSchema {
    /** Anything colder was meant in degrees Celsius. */
    private static final double COLDEST_INPUT = 200;

    public static final Field DENSITY = Field.constant("density", Dimension.DENSITY, "The density of the water.")
            .positive()
            .byDefault("960 kg/m3");
    public static final Field HEAT_CAPACITY = Field.constant(
                    "heatCapacity", Dimension.HEAT_CAPACITY, "The specific heat of the water.")
            .positive()
            .byDefault("4182 J/(kg K)");
    public static final Field VISCOSITY = Field.constant(
                    "dynamicViscosity", Dimension.VISCOSITY, "The viscosity of the water.")
            .positive()
            .byDefault("2.8224e-4 Pa s");
    static final Field WATER = Field.of(Field.Kind.GROUP, "water", "The properties of the water, taken as constant.")
            .holding(DENSITY, HEAT_CAPACITY, VISCOSITY);
    public static final Field AMBIENT = Field.constant(
                    "ambientTemperature", Dimension.TEMPERATURE, "The temperature around the pipes.")
            .atLeast(COLDEST_INPUT)
            .byDefault("10 degC");

    static final Field PRESSURE = Field.quantity(
                    "pressure", Dimension.PRESSURE, "The absolute pressure of the supply line.")
            .positive();
    static final Field HEAD = Field.quantity("head", Dimension.LENGTH, "The pressure as a column of water.")
            .positive();
    static final Field SUPPLY_TEMPERATURE = temperature("supplyTemperature", "The mixed water of the supply line.");
    static final Field RETURN_TEMPERATURE = temperature("returnTemperature", "The mixed water of the return line.");
    static final Field HEIGHT = Field.constant("height", Dimension.LENGTH, "The height above any common level.")
            .byDefault(0);

    public static final Field MASS_FLOW = Field.quantity("massFlow", Dimension.MASS_FLOW, "The flow of water.")
            .flow();
    public static final Field LENGTH = Field.constant("length", Dimension.LENGTH, "The length of the route.")
            .atLeast(0)
            .required();
    public static final Field DIAMETER =
            Field.constant("diameter", Dimension.LENGTH, "The inner diameter.").positive();
    public static final Field ROUGHNESS = Field.constant(
                    "roughness", Dimension.LENGTH, "The wall roughness, for Colebrook-White.")
            .atLeast(0);
    public static final Field FANNING = Field.constant(
                    "fanningFactor", Dimension.NUMBER, "A fixed Fanning friction factor.")
            .positive();
    public static final Field DARCY = Field.constant("darcyFactor", Dimension.NUMBER, "A fixed Darcy friction factor.")
            .positive();
    public static final Field PIPE_CONSTANT = Field.constant(
                    "pipeConstant", Dimension.NUMBER, "C in massFlow = C sqrt(pressure drop), in SI.")
            .positive();
    static final Field HEAT_LOSS_COEFFICIENT = Field.constant(
                    "heatLossCoefficient", Dimension.HEAT_LOSS, "The loss of each line per metre and kelvin.")
            .atLeast(0)
            .byDefault(0);
    static final Field HEAT_LOSS = Field.result(
                    "heatLoss", Dimension.POWER, "The heat lost by the supply and return lines together.")
            .flow();
    public static final Field VELOCITY = Field.result("velocity", Dimension.VELOCITY, "The speed of the water.")
            .flow();
    public static final Field OPEN =
            Field.of(Field.Kind.FLAG, "open", "Whether water can pass.").byDefault(true);
    public static final Field LOSS_COEFFICIENT = Field.constant(
                    "lossCoefficient", Dimension.NUMBER, "The pressure drop over the dynamic pressure.")
            .atLeast(0)
            .byDefault(0);
    static final Field PRESSURE_RISE = Field.quantity(
                    "pressureRise", Dimension.PRESSURE_DIFFERENCE, "The pressure that the pump adds.")
            .atLeast(0);
    static final Field PUMP_HEAD = Field.quantity("head", Dimension.LENGTH, "The pressure rise as a column of water.")
            .atLeast(0);

    public static final Field HEAT =
            Field.quantity("heat", Dimension.POWER, "The heat exchanged.").flow();
    static final Field OUTFLOW_TEMPERATURE = temperature("outflowTemperature", "The water that leaves the terminal.");
    static final Field TEMPERATURE_DIFFERENCE = Field.quantity(
                    "temperatureDifference",
                    Dimension.TEMPERATURE_DIFFERENCE,
                    "How much a source warms the water, or a load cools it.")
            .positive();

    static final ElementType NODE = ElementType.of(
                    ElementType.Category.NODE,
                    "node",
                    "A junction of the supply line and of its mirror, the return line.")
            .with(PRESSURE, HEAD, SUPPLY_TEMPERATURE, RETURN_TEMPERATURE, HEIGHT)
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
                    HEAT_LOSS,
                    VELOCITY)
            .withEquation("p1 - p2 = lambda (L/D) m|m| / (2 rho A^2) + rho g (z2 - z1)")
            .withEquation("Tout - Ta = (Tin - Ta) exp(-k L / (cp |m|))");
    static final ElementType VALVE = ElementType.of(
                    ElementType.Category.LINK, "valve", "A valve in both lines, open or shut.")
            .with(MASS_FLOW, OPEN, LOSS_COEFFICIENT, DIAMETER)
            .withEquation("p1 - p2 = lossCoefficient m|m| / (2 rho A^2) + rho g (z2 - z1)");
    static final ElementType PUMP = ElementType.of(
                    ElementType.Category.LINK,
                    "pump",
                    "A booster pump. Fix its rise, its flow, or a pressure beyond it.")
            .with(PRESSURE_RISE, PUMP_HEAD, MASS_FLOW)
            .withEquation("p2 - p1 = pressureRise - rho g (z2 - z1)");
    static final ElementType LOAD = terminal("load", "A consumer, which cools supply water into the return line.")
            .that(ElementType.Exchange.DRAWS)
            .withEquation("heat = cp massFlow (supplyTemperature - outflowTemperature)");
    static final ElementType SOURCE = terminal("source", "A plant, which warms return water into the supply line.")
            .that(ElementType.Exchange.SUPPLIES)
            .withEquation("heat = cp massFlow (outflowTemperature - returnTemperature)");

    private HeatSchema() {}

    public static Field temperature(String name, String help) {
        return Field.quantity(name, Dimension.TEMPERATURE, help).atLeast(COLDEST_INPUT);
    }

    private static ElementType terminal(String name, String help) {
        return ElementType.of(ElementType.Category.TERMINAL, name, help)
                .with(HEAT, OUTFLOW_TEMPERATURE, TEMPERATURE_DIFFERENCE, MASS_FLOW);
    }
}
