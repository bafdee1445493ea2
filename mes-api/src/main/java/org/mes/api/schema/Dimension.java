package org.mes.api.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a number measures, with the units in which it may be written. Immutable; a plugin may define its own with
 * {@link #of}.
 */
public final class Dimension {
    private static final double FOOT = 0.3048;
    private static final double POUND = 0.453_592_37;
    private static final double PSI = 6894.757_293_168_361;
    private static final double BTU = 1055.055_852_62;
    private static final double YEAR = 8760 * 3600;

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
            .unit("um", 1e-6)
            .rare("in", 0.0254)
            .rare("ft", FOOT)
            .rare("yd", 3 * FOOT)
            .rare("mi", 5280 * FOOT);

    /** A difference of two pressures. */
    public static final Dimension PRESSURE_DIFFERENCE = pressure("pressure difference");

    /** An absolute pressure; gauge units add one standard atmosphere. */
    public static final Dimension PRESSURE = pressure("pressure")
            .unit("barg", 1e5, 101_325)
            .unit("mbarg", 100, 101_325)
            .unit("bara", 1e5)
            .rare("kPag", 1e3, 101_325)
            .rare("psig", PSI, 101_325)
            .rare("psia", PSI)
            .rare("atm", 101_325);

    /** A pressure above that of the atmosphere. */
    public static final Dimension GAUGE_PRESSURE = pressure("gauge pressure")
            .unit("barg", 1e5)
            .unit("mbarg", 100)
            .rare("kPag", 1e3)
            .rare("psig", PSI)
            .shownIn("barg");

    /** A squared pressure. */
    public static final Dimension SQUARED_PRESSURE =
            of("squared pressure", "Pa2", 2, -2, -4, 0, 0).unit("bar2", 1e10).shownIn("bar2");

    /** An absolute temperature. */
    public static final Dimension TEMPERATURE = of("temperature", "K", 0, 0, 0, 1, 0)
            .unit("degC", 1, 273.15)
            .unit("C", 1, 273.15)
            .rare("degF", 5 / 9.0, 459.67 * 5 / 9)
            .shownIn("degC");

    /** A difference of two temperatures. */
    public static final Dimension TEMPERATURE_DIFFERENCE =
            of("temperature difference", "K", 0, 0, 0, 1, 0).unit("degC", 1).rare("degF", 5 / 9.0);

    /** Active power, heat or any other flow of energy. */
    public static final Dimension POWER = power("power", "W")
            .unit("mW", 1e-3)
            .perTime("MJ", 1e6)
            .perTime("GJ", 1e9)
            .perTime("TJ", 1e12)
            .perTime("Gcal", 4.1868e9)
            .perTime("Btu", BTU)
            .perTime("MMBtu", 1e6 * BTU)
            .perTime("therm", 1e5 * BTU);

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
            .unit("kg/h", 1 / 3600.0)
            .rare("kg/min", 1 / 60.0)
            .perTime("kg", 1)
            .perTime("t", 1e3)
            .perTime("lb", POUND);

    /** A volume flow; for gas, at the section's standard conditions. */
    public static final Dimension VOLUME_FLOW = of("volume flow", "m3/s", 0, 3, -1, 0, 0)
            .unit("m3/h", 1 / 3600.0)
            .unit("m3/d", 1 / 86_400.0)
            .unit("l/s", 1e-3)
            .unit("l/min", 1e-3 / 60)
            .perTime("m3", 1)
            .perTime("l", 1e-3)
            .perTime("ft3", FOOT * FOOT * FOOT)
            .rare("gpm", 3.785_411_784e-3 / 60)
            .shownIn("m3/h");

    /** A velocity. */
    public static final Dimension VELOCITY =
            of("velocity", "m/s", 0, 1, -1, 0, 0).rare("ft/s", FOOT);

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
            .rare("Btu/ft3", BTU / (FOOT * FOOT * FOOT))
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
            .rare("Gcal", 4.1868e9)
            .rare("MMBtu", 1e6 * BTU)
            .rare("therm", 1e5 * BTU)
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
    /** The units, and then those that are read but never shown or offered. */
    private final List<Unit> readable;

    private final Unit shown;

    private Dimension(String name, List<Integer> exponents, List<Unit> units, List<Unit> readable, Unit shown) {
        this.readable = readable;
        this.name = name;
        this.exponents = exponents;
        this.units = units;
        this.shown = shown;
    }

    /** A dimension with its SI unit and its powers of kilogram, metre, second, kelvin and ampere. */
    public static Dimension of(
            String name, String siUnit, int kilogram, int metre, int second, int kelvin, int ampere) {
        Unit si = new Unit(siUnit, 1, 0);
        return new Dimension(name, List.of(kilogram, metre, second, kelvin, ampere), List.of(si), List.of(si), si);
    }

    private static Dimension pressure(String name) {
        return of(name, "Pa", 1, -1, -2, 0, 0)
                .unit("hPa", 100)
                .unit("kPa", 1e3)
                .unit("MPa", 1e6)
                .unit("mbar", 100)
                .unit("bar", 1e5)
                .rare("psi", PSI)
                .rare("mmH2O", 9.806_65)
                .rare("mH2O", 9806.65)
                .rare("inH2O", 25.4 * 9.806_65)
                .shownIn("bar");
    }

    private static Dimension power(String name, String unit) {
        return of(name, unit, 1, 2, -3, 0, 0)
                .unit("k" + unit, 1e3)
                .unit("M" + unit, 1e6)
                .unit("G" + unit, 1e9)
                .perTime(unit + "h", 3600)
                .perTime("k" + unit + "h", 3.6e6)
                .perTime("M" + unit + "h", 3.6e9)
                .perTime("G" + unit + "h", 3.6e12)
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
        Unit unit = new Unit(symbol, factor, offset);
        return new Dimension(name, exponents, with(units, unit), with(readable, unit), shown);
    }

    private Dimension rare(String symbol, double factor) {
        return rare(symbol, factor, 0);
    }

    private Dimension rare(String symbol, double factor, double offset) {
        return new Dimension(name, exponents, units, with(readable, new Unit(symbol, factor, offset)), shown);
    }

    /** A copy that reads an amount per hour, day or year of 365 days. */
    private Dimension perTime(String amount, double size) {
        Dimension more = this;
        for (Unit rate : List.of(
                new Unit(amount + "/h", size / 3600, 0),
                new Unit(amount + "/d", size / 86_400, 0),
                new Unit(amount + "/a", size / YEAR, 0))) {
            boolean known = false;
            for (Unit unit : units) {
                known |= unit.symbol().equals(rate.symbol());
            }
            more = known ? more : more.rare(rate.symbol(), rate.factor());
        }
        return more;
    }

    private static List<Unit> with(List<Unit> units, Unit last) {
        List<Unit> more = new ArrayList<>(units);
        more.add(last);
        return List.copyOf(more);
    }

    /** A copy whose values are shown to people in one of its units. */
    public Dimension shownIn(String symbol) {
        return new Dimension(
                name,
                exponents,
                units,
                readable,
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

    /** The usual units, SI first. {@link #findUnit} knows more, such as inches and MWh/a. */
    public List<Unit> units() {
        return units;
    }

    /** The unit that engineers usually read. */
    public Unit shown() {
        return shown;
    }

    /** Finds a unit as people type it ({@code °C}, {@code Nm³/h}, {@code KW}); never takes milli for mega. */
    public Optional<Unit> findUnit(String typed) {
        return Optional.ofNullable(UnitSpelling.find(readable, typed));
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
