package org.mes.heat.circuit;

import org.mes.api.schema.Dimension;
import org.mes.api.schema.Field;
import org.mes.fluid.hydraulics.UsualRanges;

/** The fields that the heat and water sections declare alike. */
public final class LiquidFields {
    /** Anything colder was meant in degrees Celsius. */
    private static final double COLDEST_INPUT = 200;

    public static final Field DENSITY = Field.constant("density", Dimension.DENSITY, "The density of the water.")
            .positive()
            .byDefault("960 kg/m3")
            .usually(400, 3000);
    public static final Field HEAT_CAPACITY = Field.constant(
                    "heatCapacity", Dimension.HEAT_CAPACITY, "The specific heat of the water.")
            .positive()
            .byDefault("4182 J/(kg K)")
            .usually(500, 10e3);
    public static final Field VISCOSITY = Field.constant(
                    "dynamicViscosity", Dimension.VISCOSITY, "The viscosity of the water.")
            .positive()
            .byDefault("2.8224e-4 Pa s");
    public static final Field AMBIENT = Field.constant(
                    "ambientTemperature", Dimension.TEMPERATURE, "The temperature around the pipes.")
            .atLeast(COLDEST_INPUT)
            .byDefault("10 degC");
    public static final Field MASS_FLOW = Field.quantity("massFlow", Dimension.MASS_FLOW, "The flow of water.")
            .flow();
    public static final Field LENGTH =
            UsualRanges.length(Field.constant("length", Dimension.LENGTH, "The length of the route.")
                    .atLeast(0)
                    .required());
    public static final Field DIAMETER = UsualRanges.bore(
            Field.constant("diameter", Dimension.LENGTH, "The inner diameter.").positive());
    public static final Field ROUGHNESS = UsualRanges.roughness(
            Field.constant("roughness", Dimension.LENGTH, "The wall roughness, for Colebrook-White.")
                    .atLeast(0));
    public static final Field FANNING = Field.constant(
                    "fanningFactor", Dimension.NUMBER, "A fixed Fanning friction factor.")
            .positive()
            .insteadOf("roughness");
    public static final Field DARCY = Field.constant("darcyFactor", Dimension.NUMBER, "A fixed Darcy friction factor.")
            .positive()
            .insteadOf("roughness", "fanningFactor");
    public static final Field PIPE_CONSTANT = Field.constant(
                    "pipeConstant", Dimension.NUMBER, "C in massFlow = C sqrt(pressure drop), in SI.")
            .positive()
            .insteadOf("roughness", "fanningFactor", "darcyFactor");
    public static final Field VELOCITY = Field.result("velocity", Dimension.VELOCITY, "The speed of the water.")
            .flow();
    public static final Field OPEN =
            Field.of(Field.Kind.FLAG, "open", "Whether water can pass.").byDefault(true);
    public static final Field LOSS_COEFFICIENT = Field.constant(
                    "lossCoefficient", Dimension.NUMBER, "The pressure drop over the dynamic pressure.")
            .atLeast(0)
            .byDefault(0);
    public static final Field HEAT =
            Field.quantity("heat", Dimension.POWER, "The heat exchanged.").flow();
    public static final Field REVERSE_OUTFLOW = Field.constant(
                    "reverseOutflowTemperature",
                    Dimension.TEMPERATURE,
                    "Lets it run backwards at a negative heat: the water that then leaves it.")
            .atLeast(COLDEST_INPUT);

    private LiquidFields() {}

    public static Field temperature(String name, String help) {
        return Field.quantity(name, Dimension.TEMPERATURE, help)
                .atLeast(COLDEST_INPUT)
                .usually(COLDEST_INPUT, 573.15);
    }
}
