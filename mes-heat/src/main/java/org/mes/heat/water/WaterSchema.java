package org.mes.heat.water;

import java.util.List;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.ElementType.Category;
import org.mes.api.schema.ElementType.Exchange;
import org.mes.api.schema.Field;
import org.mes.fluid.hydraulics.NonReturn;
import org.mes.fluid.hydraulics.UsualRanges;
import org.mes.fluid.mixing.SourceSharing;
import org.mes.heat.circuit.LiquidFields;

/** The settings and element types of the water section. */
final class WaterSchema {
    static final Field DENSITY_TABLE = table(LiquidFields.DENSITY);
    static final Field HEAT_CAPACITY_TABLE = table(LiquidFields.HEAT_CAPACITY);
    static final Field VISCOSITY_TABLE = table(LiquidFields.VISCOSITY);
    static final Field WATER = Field.of(Field.Kind.GROUP, "water", "The properties of the liquid.")
            .holding(
                    LiquidFields.DENSITY,
                    LiquidFields.HEAT_CAPACITY,
                    LiquidFields.VISCOSITY,
                    DENSITY_TABLE,
                    HEAT_CAPACITY_TABLE,
                    VISCOSITY_TABLE);
    static final Field FREEZING = Field.constant(
                    "freezingTemperature", Dimension.TEMPERATURE, "Below this the liquid cannot flow.")
            .byDefault("0 degC");
    static final Field FRICTION = Field.of(Field.Kind.TEXT, "friction", "The law for pipes that give a roughness.")
            .oneOf("colebrook", "colebrook-turbulent", "nikuradse", "swamee-jain")
            .byDefault("colebrook");
    static final Field THERMAL = Field.of(
                    Field.Kind.FLAG,
                    "thermal",
                    "False keeps each node at its given temperature, or else the ambient one.")
            .byDefault(true);

    static final Field PRESSURE =
            UsualRanges.absolutePressure(Field.quantity("pressure", Dimension.PRESSURE, "The absolute pressure.")
                    .positive());
    static final Field GAUGE_PRESSURE = UsualRanges.pressureDifference(Field.quantity(
                    "gaugePressure", Dimension.GAUGE_PRESSURE, "Above the atmosphere at the node's height."))
            .insteadOf("pressure");
    static final Field HEIGHT = Field.constant("height", Dimension.LENGTH, "The height above sea level.")
            .between(-11_000, 11_000)
            .byDefault(0);
    static final Field TEMPERATURE = LiquidFields.temperature("temperature", "The temperature of the water.");
    static final Field OUTFLOW = LiquidFields.temperature("outflowTemperature", "The water that leaves the link.");
    static final Field DIFFERENCE = Field.quantity(
                    "temperatureDifference",
                    Dimension.TEMPERATURE_DIFFERENCE,
                    "How much a plant warms the water, or another link cools it.")
            .insteadOf("outflowTemperature");
    static final Field RISE = UsualRanges.pressureDifference(
            Field.quantity("pressureRise", Dimension.PRESSURE_DIFFERENCE, "The pressure that the link adds."));
    static final Field DROP =
            Field.quantity("pressureDrop", Dimension.PRESSURE_DIFFERENCE, "The pressure that the link takes away.");
    static final Field CURVE = Field.of(
            Field.Kind.NUMBERS, "curve", "[a, b, c, ...] in pressureRise = a + b m + c m^2 + ..., in Pa and kg/s.");
    static final Field SECTIONS = Field.constant(
                    "sections", Dimension.NUMBER, "The number of pieces that each have their own water properties.")
            .between(1, 1000)
            .byDefault(1);
    static final Field COOLING = Field.constant(
                    "heatLossCoefficient", Dimension.HEAT_LOSS, "The loss per metre and kelvin.")
            .atLeast(0)
            .byDefault(0);
    static final Field SURROUNDINGS = Field.constant(
                    "ambientTemperature", Dimension.TEMPERATURE, "Around this pipe, if not as in the settings.")
            .atLeast(LiquidFields.AMBIENT.minimum());
    static final Field HEAT_LOSS = Field.result("heatLoss", Dimension.POWER, "The heat lost to the surroundings.")
            .flow();
    static final Field CARRIED_HEAT = Field.result(
                    "heat", Dimension.POWER, "The heat that the water carries above the ambient temperature.")
            .flow();
    static final Field IDEAL = Field.of(
                    Field.Kind.FLAG, "ideal", "Whether it holds a pressure even if that takes a rise or reverse flow.")
            .byDefault(false);

    static final ElementType NODE = ElementType.of(Category.NODE, "node", "A junction of a supply or a return line.")
            .with(PRESSURE, GAUGE_PRESSURE, TEMPERATURE, HEIGHT)
            .withEquation("sum of massFlow = 0")
            .withEquation("temperature = mean of the inflows, by mass");
    static final ElementType PIPE = link(
                    "pipe", "One pipe.", "lambda (L/D) m|m| / (2 rho A^2) + lossCoefficient m|m| / (2 rho A^2)")
            .with(
                    LiquidFields.MASS_FLOW,
                    LiquidFields.LENGTH,
                    LiquidFields.DIAMETER,
                    LiquidFields.ROUGHNESS,
                    LiquidFields.FANNING,
                    LiquidFields.DARCY,
                    LiquidFields.PIPE_CONSTANT)
            .with(
                    LiquidFields.LOSS_COEFFICIENT,
                    COOLING,
                    SURROUNDINGS,
                    SECTIONS,
                    NonReturn.FIELD,
                    HEAT_LOSS,
                    LiquidFields.VELOCITY)
            .withEquation("Tout - Ta = (Tin - Ta) exp(-k L / (cp |m|))");
    static final ElementType VALVE = link("valve", "A valve, open or shut.", "lossCoefficient m|m| / (2 rho A^2)")
            .with(
                    LiquidFields.MASS_FLOW,
                    LiquidFields.OPEN,
                    LiquidFields.LOSS_COEFFICIENT,
                    LiquidFields.DIAMETER,
                    NonReturn.FIELD);
    static final ElementType PUMP = link(
                    "pump",
                    "A pump. Give its curve, or fix its rise, its flow or a pressure beyond it.",
                    "-pressureRise")
            .with(RISE, LiquidFields.MASS_FLOW, CURVE, NonReturn.FIELD)
            .circulator();
    static final ElementType REGULATOR = link(
                    "regulator", "A control valve. Fix its flow, its drop or a pressure beyond it.", "pressureDrop")
            .with(LiquidFields.MASS_FLOW, DROP, IDEAL);
    static final ElementType PLANT = link(
                    "plant",
                    "A heat source with its pump, from a return node to a supply node. Fix two quantities.",
                    "-pressureRise")
            .with(OUTFLOW, RISE, LiquidFields.HEAT, LiquidFields.MASS_FLOW, DIFFERENCE, LiquidFields.REVERSE_OUTFLOW)
            .that(Exchange.SUPPLIES)
            .withEquation("heat = cp m (Tout - Tin)");
    static final ElementType CONSUMER = link(
                    "consumer",
                    "A substation, from a supply node to a return node. Fix two quantities.",
                    "pressureDrop")
            .with(LiquidFields.HEAT, OUTFLOW, DIFFERENCE, LiquidFields.MASS_FLOW, DROP, LiquidFields.REVERSE_OUTFLOW)
            .that(Exchange.DRAWS)
            .withEquation("heat = cp m (Tin - Tout)");
    static final ElementType HEAT_EXCHANGER = link(
                    "heat-exchanger",
                    "Draws heat from whatever flows through it. Fix one quantity.",
                    "lossCoefficient m|m| / (2 rho A^2)")
            .with(
                    LiquidFields.HEAT,
                    OUTFLOW,
                    DIFFERENCE,
                    LiquidFields.MASS_FLOW,
                    LiquidFields.LOSS_COEFFICIENT,
                    LiquidFields.DIAMETER)
            .that(Exchange.DRAWS)
            .withEquation("heat = cp |m| (Tin - Tout)");
    static final ElementType SOURCE = ElementType.of(
                    Category.TERMINAL, "source", "Feeds water, at its node's temperature unless either has one fixed.")
            .with(LiquidFields.MASS_FLOW, TEMPERATURE, CARRIED_HEAT, SourceSharing.FLOW_SHARE)
            .that(Exchange.SUPPLIES);
    static final ElementType LOAD = ElementType.of(Category.TERMINAL, "load", "A sink, which takes water out.")
            .with(LiquidFields.MASS_FLOW, TEMPERATURE, CARRIED_HEAT)
            .that(Exchange.DRAWS);

    static final List<ElementType> LINKS = List.of(PIPE, VALVE, PUMP, REGULATOR, PLANT, CONSUMER, HEAT_EXCHANGER);

    private WaterSchema() {}

    private static Field table(Field constant) {
        return Field.of(
                Field.Kind.MATRIX,
                constant.name() + "Table",
                "Pairs of temperature and " + constant.name() + " in SI, in place of the constant.");
    }

    private static ElementType link(String name, String help, String drop) {
        return ElementType.of(Category.LINK, name, help).withEquation("p1 - p2 + rho g (z1 - z2) = " + drop);
    }
}
