package org.mes.gas.schema;

import java.util.List;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Field;

/** The settings of a gas section. */
public final class GasSettings {
    public static final Field SPECIFIC_GRAVITY = Field.constant(
                    "specificGravity", Dimension.NUMBER, "Standard density over that of air.")
            .between(0.01, 10);
    public static final Field HEATING_VALUE = Field.constant(
                    "heatingValue", Dimension.ENERGY_PER_VOLUME, "Gross, per standard volume or per mass.")
            .or(Dimension.ENERGY_PER_MASS)
            .atLeast(0)
            .usually(1e6, 200e6);
    public static final Field VISCOSITY = Field.constant(
                    "dynamicViscosity", Dimension.VISCOSITY, "For pipes with a roughness.")
            .positive();
    public static final Field CRITICAL_TEMPERATURE = Field.constant(
                    "criticalTemperature", Dimension.TEMPERATURE, "For aga and papay.")
            .positive();
    public static final Field CRITICAL_PRESSURE = Field.constant(
                    "criticalPressure", Dimension.PRESSURE, "For aga and papay.")
            .positive()
            .usually(1e5, 400e5);
    public static final Field CP = Field.constant(
                    "cp", Dimension.HEAT_CAPACITY, "At constant pressure; for shaft power.")
            .positive()
            .usually(100, 20e3);
    public static final Field CV = Field.constant("cv", Dimension.HEAT_CAPACITY, "At constant volume; for shaft power.")
            .positive()
            .usually(100, 20e3);
    public static final Field COMPRESSIBILITY_TABLE = Field.of(
            Field.Kind.MATRIX,
            "compressibilityTable",
            "Pairs of absolute pressure in Pa and Z, in place of the section's Z.");

    public static final Field GASES = Field.of(
                    Field.Kind.NAMED_GROUPS,
                    "gases",
                    "Gases by name, the default first; natural-gas, hydrogen and sng are built in.")
            .holding(
                    SPECIFIC_GRAVITY,
                    HEATING_VALUE,
                    VISCOSITY,
                    CRITICAL_TEMPERATURE,
                    CRITICAL_PRESSURE,
                    CP,
                    CV,
                    COMPRESSIBILITY_TABLE);
    public static final Field TEMPERATURE = Field.constant("temperature", Dimension.TEMPERATURE, "Of the flowing gas.")
            .between(100, 1000)
            .byDefault("15 degC");
    public static final Field STANDARD_TEMPERATURE = Field.constant(
                    "standardTemperature", Dimension.TEMPERATURE, "At which volumes are stated.")
            .between(100, 1000)
            .byDefault("0 degC");
    public static final Field STANDARD_PRESSURE = Field.constant(
                    "standardPressure", Dimension.PRESSURE, "At which volumes are stated.")
            .positive()
            .byDefault("1.01325 bar")
            .usually(0.9e5, 1.1e5);
    public static final Field COMPRESSIBILITY = Field.constant(
                    "compressibility", Dimension.NUMBER, "The factor Z, or the formula that gives it.")
            .positive()
            .oneOf("aga", "papay")
            .byDefault(1);
    public static final Field ROUGHNESS_LAW = Field.of(
                    Field.Kind.TEXT, "friction", "The law of pipes with a roughness.")
            .oneOf("colebrook", "colebrook-turbulent", "nikuradse", "swamee-jain")
            .byDefault("colebrook");

    public static final List<Field> ALL =
            List.of(GASES, TEMPERATURE, STANDARD_TEMPERATURE, STANDARD_PRESSURE, COMPRESSIBILITY, ROUGHNESS_LAW);

    private GasSettings() {}
}
