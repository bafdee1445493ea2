package org.mes.gas.property;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.mes.api.carrier.Values;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Field;
import org.mes.gas.schema.GasSettings;
import org.mes.gas.schema.GasTypes;

/** One gas, in SI. Its heating value is per mass, so that it holds at any standard conditions. */
public record Gas(
        double specificGravity,
        double heatingValue,
        double viscosity,
        double criticalTemperature,
        double criticalPressure,
        double cp,
        double cv) {
    public static final double AIR_CONSTANT = 287.002;

    // The gases of the 2025 gas-quality paper, whose heating values per volume hold at 0 °C.
    private static final double NORMAL_AIR = 101_325 / (AIR_CONSTANT * 273.15);
    private static final Gas NATURAL_GAS =
            new Gas(0.6106, 41.04e6 / (0.6106 * NORMAL_AIR), 1.1e-5, 192.45, 46.37e5, 2200, 1690);
    private static final Gas HYDROGEN =
            new Gas(0.0696, 12.75e6 / (0.0696 * NORMAL_AIR), 8.8e-6, 33.15, 13.1e5, 14_310, 10_190);
    private static final Gas SNG = new Gas(0.58, 37.04e6 / (0.58 * NORMAL_AIR), 1.1e-5, 190.55, 46.5e5, 2230, 1710);

    /** The density of air at a section's standard conditions. */
    public static double airDensity(Values settings) {
        return settings.number(GasSettings.STANDARD_PRESSURE)
                / (AIR_CONSTANT * settings.number(GasSettings.STANDARD_TEMPERATURE));
    }

    /** The gases that a section may use: its own, then those built in. */
    public static List<String> names(Values settings) {
        Set<String> own = settings.namedGroups(GasSettings.GASES).keySet();
        if (own.isEmpty()) {
            return GasTypes.BUILT_IN;
        }
        List<String> names = new ArrayList<>(own);
        for (String name : GasTypes.BUILT_IN) {
            if (!own.contains(name)) {
                names.add(name);
            }
        }
        return names;
    }

    /** The gas that a source supplies. */
    public static String nameOf(Values source, Values settings) {
        String own = source.text(GasTypes.GAS);
        return own.isEmpty() ? names(settings).get(0) : own;
    }

    /** What the section leaves out is taken from the built-in gas of that name, or else from natural gas. */
    public static Gas named(String name, Values settings) {
        Gas usual = switch (name) {
            case "hydrogen" -> HYDROGEN;
            case "sng" -> SNG;
            default -> NATURAL_GAS;
        };
        Values given = settings.namedGroups(GasSettings.GASES).get(name);
        if (given == null) {
            return usual;
        }
        double gravity = number(given, GasSettings.SPECIFIC_GRAVITY, usual.specificGravity);
        boolean perVolume = given.has(GasSettings.HEATING_VALUE)
                && given.dimension(GasSettings.HEATING_VALUE).equals(Dimension.ENERGY_PER_VOLUME);
        return new Gas(
                gravity,
                number(given, GasSettings.HEATING_VALUE, usual.heatingValue)
                        / (perVolume ? gravity * airDensity(settings) : 1),
                number(given, GasSettings.VISCOSITY, usual.viscosity),
                number(given, GasSettings.CRITICAL_TEMPERATURE, usual.criticalTemperature),
                number(given, GasSettings.CRITICAL_PRESSURE, usual.criticalPressure),
                number(given, GasSettings.CP, usual.cp),
                number(given, GasSettings.CV, usual.cv));
    }

    private static double number(Values given, Field field, double usual) {
        return given.has(field) ? given.number(field) : usual;
    }
}
