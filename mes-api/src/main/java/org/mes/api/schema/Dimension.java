package org.mes.api.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a number measures, with the units in which it may be written. Immutable; a plugin may define its own with
 * {@link #of}.
 */
public final class Dimension {
    /** A pure number. */
    public static final Dimension NUMBER =
            of("number", "", 0, 0, 0, 0, 0).unit("%", 0.01).unit("pu", 1);

    /** An angle. */
    public static final Dimension ANGLE =
            of("angle", "rad", 0, 0, 0, 0, 0).unit("deg", Math.PI / 180).shownIn("deg");

    /** A length, height or head. */
    public static final Dimension LENGTH = of("length", "m", 0, 1, 0, 0, 0)
            .unit("mm", 1e-3)
            .unit("cm", 1e-2)
            .unit("km", 1e3)
            .unit("um", 1e-6);

    /** A difference of two pressures. */
    public static final Dimension PRESSURE_DIFFERENCE = pressure("pressure difference");

    /** An absolute pressure; gauge units add one standard atmosphere. */
    public static final Dimension PRESSURE = pressure("pressure")
            .unit("barg", 1e5, 101_325)
            .unit("mbarg", 100, 101_325)
            .unit("bara", 1e5);

    /** A pressure above that of the atmosphere. */
    public static final Dimension GAUGE_PRESSURE =
            pressure("gauge pressure").unit("barg", 1e5).unit("mbarg", 100).shownIn("barg");

    /** A squared pressure. */
    public static final Dimension SQUARED_PRESSURE =
            of("squared pressure", "Pa2", 2, -2, -4, 0, 0).unit("bar2", 1e10).shownIn("bar2");

    /** An absolute temperature. */
    public static final Dimension TEMPERATURE = of("temperature", "K", 0, 0, 0, 1, 0)
            .unit("degC", 1, 273.15)
            .unit("C", 1, 273.15)
            .shownIn("degC");

    /** A difference of two temperatures. */
    public static final Dimension TEMPERATURE_DIFFERENCE =
            of("temperature difference", "K", 0, 0, 0, 1, 0).unit("degC", 1);

    /** Active power, heat or any other flow of energy. */
    public static final Dimension POWER = power("power", "W").unit("mW", 1e-3);

    /** Reactive power. */
    public static final Dimension REACTIVE_POWER = power("reactive power", "var");

    /** Apparent power. */
    public static final Dimension APPARENT_POWER = power("apparent power", "VA");

    /** One over a power, as in a fuel curve. */
    public static final Dimension PER_POWER = of("inverse power", "1/W", -1, -2, 3, 0, 0)
            .unit("1/kW", 1e-3)
            .unit("1/MW", 1e-6)
            .shownIn("1/MW");

    /** A voltage. */
    public static final Dimension VOLTAGE =
            of("voltage", "V", 1, 2, -3, 0, -1).unit("kV", 1e3).shownIn("kV");

    /** An electric current. */
    public static final Dimension CURRENT = of("current", "A", 0, 0, 0, 0, 1).unit("kA", 1e3);

    /** A resistance or reactance. */
    public static final Dimension IMPEDANCE = of("impedance", "ohm", 1, 2, -3, 0, -2)
            .unit("mohm", 1e-3)
            .unit("kohm", 1e3)
            .unit("Mohm", 1e6);

    /** A conductance or susceptance. */
    public static final Dimension ADMITTANCE =
            of("admittance", "S", -1, -2, 3, 0, 2).unit("mS", 1e-3).unit("uS", 1e-6);

    /** A mass flow. */
    public static final Dimension MASS_FLOW = of("mass flow", "kg/s", 1, 0, -1, 0, 0)
            .unit("g/s", 1e-3)
            .unit("t/d", 1 / 86.4)
            .unit("t/h", 1 / 3.6)
            .unit("kg/h", 1 / 3600.0);

    /** A volume flow; for gas, at the section's standard conditions. */
    public static final Dimension VOLUME_FLOW = of("volume flow", "m3/s", 0, 3, -1, 0, 0)
            .unit("m3/h", 1 / 3600.0)
            .unit("m3/d", 1 / 86_400.0)
            .unit("l/s", 1e-3)
            .unit("l/min", 1e-3 / 60)
            .shownIn("m3/h");

    /** A velocity. */
    public static final Dimension VELOCITY = of("velocity", "m/s", 0, 1, -1, 0, 0);

    /** Energy per mass. */
    public static final Dimension ENERGY_PER_MASS = of("energy per mass", "J/kg", 0, 2, -2, 0, 0)
            .unit("kJ/kg", 1e3)
            .unit("MJ/kg", 1e6)
            .unit("kWh/kg", 3.6e6)
            .shownIn("MJ/kg");

    /** Energy per standard volume. */
    public static final Dimension ENERGY_PER_VOLUME = of("energy per volume", "J/m3", 1, -1, -2, 0, 0)
            .unit("kJ/m3", 1e3)
            .unit("MJ/m3", 1e6)
            .unit("kWh/m3", 3.6e6)
            .shownIn("MJ/m3");

    /** A density. */
    public static final Dimension DENSITY =
            of("density", "kg/m3", 1, -3, 0, 0, 0).unit("kg/l", 1e3);

    /** Heat loss per metre and kelvin. */
    public static final Dimension HEAT_LOSS = of("heat loss coefficient", "W/(m K)", 1, 1, -3, -1, 0);

    /** A specific heat capacity. */
    public static final Dimension HEAT_CAPACITY =
            of("heat capacity", "J/(kg K)", 0, 2, -2, -1, 0).unit("kJ/(kg K)", 1e3);

    /** A dynamic viscosity. */
    public static final Dimension VISCOSITY = of("viscosity", "Pa s", 1, -1, -1, 0, 0)
            .unit("mPa s", 1e-3)
            .unit("uPa s", 1e-6)
            .unit("cP", 1e-3);

    /** An amount of energy, such as the content of a store. */
    public static final Dimension ENERGY = of("energy", "J", 1, 2, -2, 0, 0)
            .unit("kJ", 1e3)
            .unit("MJ", 1e6)
            .unit("GJ", 1e9)
            .unit("TJ", 1e12)
            .unit("Wh", 3600)
            .unit("kWh", 3.6e6)
            .unit("MWh", 3.6e9)
            .unit("GWh", 3.6e12)
            .shownIn("MWh");

    /** A length of time. */
    public static final Dimension TIME = of("time", "s", 0, 0, 1, 0, 0)
            .unit("min", 60)
            .unit("h", 3600)
            .unit("d", 86_400)
            .shownIn("h");

    private static final List<Dimension> BUILT_IN = List.of(
            NUMBER,
            ANGLE,
            LENGTH,
            PRESSURE,
            PRESSURE_DIFFERENCE,
            GAUGE_PRESSURE,
            SQUARED_PRESSURE,
            TEMPERATURE,
            TEMPERATURE_DIFFERENCE,
            POWER,
            REACTIVE_POWER,
            APPARENT_POWER,
            PER_POWER,
            VOLTAGE,
            CURRENT,
            IMPEDANCE,
            ADMITTANCE,
            MASS_FLOW,
            VOLUME_FLOW,
            VELOCITY,
            ENERGY_PER_MASS,
            ENERGY_PER_VOLUME,
            DENSITY,
            HEAT_LOSS,
            HEAT_CAPACITY,
            VISCOSITY,
            ENERGY,
            TIME);

    private final String name;
    private final List<Integer> exponents;
    private final List<Unit> units;
    private final Unit shown;

    private Dimension(String name, List<Integer> exponents, List<Unit> units, Unit shown) {
        this.name = name;
        this.exponents = exponents;
        this.units = units;
        this.shown = shown;
    }

    /** A dimension with its SI unit and its powers of kilogram, metre, second, kelvin and ampere. */
    public static Dimension of(
            String name, String siUnit, int kilogram, int metre, int second, int kelvin, int ampere) {
        Unit si = new Unit(siUnit, 1, 0);
        return new Dimension(name, List.of(kilogram, metre, second, kelvin, ampere), List.of(si), si);
    }

    private static Dimension pressure(String name) {
        return of(name, "Pa", 1, -1, -2, 0, 0)
                .unit("hPa", 100)
                .unit("kPa", 1e3)
                .unit("MPa", 1e6)
                .unit("mbar", 100)
                .unit("bar", 1e5)
                .shownIn("bar");
    }

    private static Dimension power(String name, String unit) {
        return of(name, unit, 1, 2, -3, 0, 0)
                .unit("k" + unit, 1e3)
                .unit("M" + unit, 1e6)
                .unit("G" + unit, 1e9)
                .shownIn("M" + unit);
    }

    /** The dimensions that are constants of this class. */
    public static List<Dimension> builtIn() {
        return BUILT_IN;
    }

    /** A copy that also takes a unit worth {@code factor} SI units. */
    public Dimension unit(String symbol, double factor) {
        return unit(symbol, factor, 0);
    }

    /** A copy that also takes a unit whose zero lies at {@code offset} in SI. */
    public Dimension unit(String symbol, double factor, double offset) {
        List<Unit> more = new ArrayList<>(units);
        more.add(new Unit(symbol, factor, offset));
        return new Dimension(name, exponents, List.copyOf(more), shown);
    }

    /** A copy whose values are shown to people in one of its units. */
    public Dimension shownIn(String symbol) {
        return new Dimension(
                name,
                exponents,
                units,
                units.stream()
                        .filter(unit -> unit.symbol().equals(symbol))
                        .findFirst()
                        .orElseThrow());
    }

    /** The name in plain words, such as {@code mass flow}. */
    public String name() {
        return name;
    }

    /** The powers of kilogram, metre, second, kelvin and ampere. */
    public List<Integer> exponents() {
        return exponents;
    }

    /** The units, SI first. */
    public List<Unit> units() {
        return units;
    }

    /** The unit that engineers usually read. */
    public Unit shown() {
        return shown;
    }

    /** Finds a unit as people type it ({@code °C}, {@code Nm³/h}, {@code KW}); never takes milli for mega. */
    public Optional<Unit> findUnit(String typed) {
        return Optional.ofNullable(UnitSpelling.find(units, typed));
    }

    /**
     * Reads a number with an optional unit, such as {@code "50 bar"}, into SI.
     *
     * @throws IllegalArgumentException with a message for the user if it is no such number, or an ambiguous one
     */
    public double parse(String text) {
        return QuantityText.parse(this, text);
    }

    /** Writes an SI value for a message: four digits, in a unit that suits its size. */
    public String format(double si) {
        return QuantityText.format(this, si);
    }

    @Override
    public String toString() {
        return name;
    }
}
