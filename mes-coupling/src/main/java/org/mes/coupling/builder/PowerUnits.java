package org.mes.coupling.builder;

/** Builds the units that supply power. */
public final class PowerUnits {
    private PowerUnits() {}

    /** Burns gas for power. */
    public static GasGenerator gasGenerator(String id) {
        return new GasGenerator(id);
    }

    /** Burns gas for power and heat in any proportion. */
    public static Chp chp(String id) {
        return new Chp(id);
    }

    /** Burns gas for power and heat in a set proportion. */
    public static BackPressureChp backPressureChp(String id) {
        return new BackPressureChp(id);
    }

    /** Burns gas for power, and gives up some power for heat. */
    public static ExtractionChp extractionChp(String id) {
        return new ExtractionChp(id);
    }

    /** Lets gas down through a turbine. */
    public static GasExpander gasExpander(String id) {
        return new GasExpander(id);
    }

    /** Builds the unit {@code gas-generator}. */
    public static final class GasGenerator extends UnitBuilder<GasGenerator> {
        private GasGenerator(String id) {
            super(id, "gas-generator");
        }

        /** Where it draws gas. */
        public GasGenerator gas(Ports.Gas connection) {
            return port("gas", connection);
        }

        /** Where it supplies power. */
        public GasGenerator power(Ports.Power connection) {
            return port("power", connection);
        }

        /** Power over fuel, on the gross heating value. */
        public GasGenerator efficiency(double value) {
            return with("efficiency", value);
        }

        /** In place of {@link #efficiency}: pairs of a share of {@link #ratedPower} and the value there. */
        public GasGenerator efficiencyCurve(double[][] values) {
            return with("efficiencyCurve", values);
        }

        /** The full load, for a part-load curve. */
        public GasGenerator ratedPower(double value) {
            return with("ratedPower", value);
        }

        /** In place of an efficiency: fuel = constant + linear output + quadratic output². */
        public GasGenerator fuelCurve(double constant, double linear, double quadratic) {
            return with("fuelCurve.constant", constant)
                    .with("fuelCurve.linear", linear)
                    .with("fuelCurve.quadratic", quadratic);
        }

        /** Adds to the fuel curve the ripple |amplitude sin(frequency (minimumPower - output))|. */
        public GasGenerator valvePoints(double amplitude, double frequency, double minimumPower) {
            return with("fuelCurve.valvePointAmplitude", amplitude)
                    .with("fuelCurve.valvePointFrequency", frequency)
                    .with("fuelCurve.minimumPower", minimumPower);
        }
    }

    /** Builds the unit {@code chp}. */
    public static final class Chp extends UnitBuilder<Chp> {
        private Chp(String id) {
            super(id, "chp");
        }

        /** Where it draws gas. */
        public Chp gas(Ports.Gas connection) {
            return port("gas", connection);
        }

        /** Where it supplies power. */
        public Chp power(Ports.Power connection) {
            return port("power", connection);
        }

        /** Where it supplies heat. */
        public Chp heat(Ports.Heat connection) {
            return port("heat", connection);
        }

        /** Power over the fuel that goes to power. */
        public Chp powerEfficiency(double value) {
            return with("powerEfficiency", value);
        }

        /** In place of {@link #powerEfficiency}: pairs of a share of {@link #ratedPower} and the value there. */
        public Chp powerEfficiencyCurve(double[][] values) {
            return with("powerEfficiencyCurve", values);
        }

        /** The full load, for a part-load curve. */
        public Chp ratedPower(double value) {
            return with("ratedPower", value);
        }

        /** Heat over the fuel that goes to heat. */
        public Chp heatEfficiency(double value) {
            return with("heatEfficiency", value);
        }

        /** In place of {@link #heatEfficiency}: pairs of a share of {@link #ratedHeat} and the value there. */
        public Chp heatEfficiencyCurve(double[][] values) {
            return with("heatEfficiencyCurve", values);
        }

        /** The full load, for a part-load curve. */
        public Chp ratedHeat(double value) {
            return with("ratedHeat", value);
        }
    }

    /** Builds the unit {@code back-pressure-chp}. */
    public static final class BackPressureChp extends UnitBuilder<BackPressureChp> {
        private BackPressureChp(String id) {
            super(id, "back-pressure-chp");
        }

        /** Where it draws gas. */
        public BackPressureChp gas(Ports.Gas connection) {
            return port("gas", connection);
        }

        /** Where it supplies power. */
        public BackPressureChp power(Ports.Power connection) {
            return port("power", connection);
        }

        /** Where it supplies heat. */
        public BackPressureChp heat(Ports.Heat connection) {
            return port("heat", connection);
        }

        /** Power over fuel, on the gross heating value. */
        public BackPressureChp efficiency(double value) {
            return with("efficiency", value);
        }

        /** In place of {@link #efficiency}: pairs of a share of {@link #ratedPower} and the value there. */
        public BackPressureChp efficiencyCurve(double[][] values) {
            return with("efficiencyCurve", values);
        }

        /** The full load, for a part-load curve. */
        public BackPressureChp ratedPower(double value) {
            return with("ratedPower", value);
        }

        /** Heat over power. */
        public BackPressureChp heatToPowerRatio(double value) {
            return with("heatToPowerRatio", value);
        }

        /** In place of {@link #heatToPowerRatio}: pairs of a share of {@link #ratedPower} and the value there. */
        public BackPressureChp heatToPowerRatioCurve(double[][] values) {
            return with("heatToPowerRatioCurve", values);
        }
    }

    /** Builds the unit {@code extraction-chp}. */
    public static final class ExtractionChp extends UnitBuilder<ExtractionChp> {
        private ExtractionChp(String id) {
            super(id, "extraction-chp");
        }

        /** Where it draws gas. */
        public ExtractionChp gas(Ports.Gas connection) {
            return port("gas", connection);
        }

        /** Where it supplies power. */
        public ExtractionChp power(Ports.Power connection) {
            return port("power", connection);
        }

        /** Where it supplies heat. */
        public ExtractionChp heat(Ports.Heat connection) {
            return port("heat", connection);
        }

        /** Power over fuel when no heat is drawn. */
        public ExtractionChp efficiency(double value) {
            return with("efficiency", value);
        }

        /** In place of {@link #efficiency}: pairs of a share of {@link #ratedPower} and the value there. */
        public ExtractionChp efficiencyCurve(double[][] values) {
            return with("efficiencyCurve", values);
        }

        /** The full load, for a part-load curve. */
        public ExtractionChp ratedPower(double value) {
            return with("ratedPower", value);
        }

        /** Heat gained over power given up. */
        public ExtractionChp heatPerLostPower(double value) {
            return with("heatPerLostPower", value);
        }
    }

    /** Builds the unit {@code gas-expander}. */
    public static final class GasExpander extends UnitBuilder<GasExpander> {
        private GasExpander(String id) {
            super(id, "gas-expander");
        }

        /** Where it draws gas. */
        public GasExpander inlet(Ports.Gas connection) {
            return port("inlet", connection);
        }

        /** Where it supplies the same gas. */
        public GasExpander outlet(Ports.Gas connection) {
            return port("outlet", connection);
        }

        /** Where it supplies power. */
        public GasExpander power(Ports.Power connection) {
            return port("power", connection);
        }

        /** Where it draws the preheating, if that is part of the case. */
        public GasExpander heat(Ports.Heat connection) {
            return port("heat", connection);
        }

        /** The work over that of an ideal turbine. */
        public GasExpander isentropicEfficiency(double value) {
            return with("isentropicEfficiency", value);
        }

        /** Power over work. */
        public GasExpander generatorEfficiency(double value) {
            return with("generatorEfficiency", value);
        }

        /** That of the gas before it is preheated. */
        public GasExpander inletTemperature(double value) {
            return with("inletTemperature", value);
        }

        /** That of the gas after the turbine. */
        public GasExpander outletTemperature(double value) {
            return with("outletTemperature", value);
        }

        /** That of the gas at constant pressure. */
        public GasExpander heatCapacity(double value) {
            return with("heatCapacity", value);
        }

        /** That at constant pressure over that at constant volume. */
        public GasExpander heatCapacityRatio(double value) {
            return with("heatCapacityRatio", value);
        }
    }
}
