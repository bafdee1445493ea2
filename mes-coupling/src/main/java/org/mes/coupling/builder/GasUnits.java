package org.mes.coupling.builder;

/** Builds the units that make gas. */
public final class GasUnits {
    private GasUnits() {}

    /** Turns power into gas. */
    public static PowerToGas powerToGas(String id) {
        return new PowerToGas(id);
    }

    /** Turns power into gas and usable heat. */
    public static Electrolyser electrolyser(String id) {
        return new Electrolyser(id);
    }

    /** Builds the unit {@code power-to-gas}. */
    public static final class PowerToGas extends UnitBuilder<PowerToGas> {
        private PowerToGas(String id) {
            super(id, "power-to-gas");
        }

        /** Where it draws power. */
        public PowerToGas power(Ports.Power connection) {
            return port("power", connection);
        }

        /** Where it supplies gas. */
        public PowerToGas gas(Ports.Gas connection) {
            return port("gas", connection);
        }

        /** Gas over power, on the gross heating value. */
        public PowerToGas efficiency(double value) {
            return with("efficiency", value);
        }

        /** In place of {@link #efficiency}: pairs of a share of {@link #ratedPower} and the value there. */
        public PowerToGas efficiencyCurve(double[][] values) {
            return with("efficiencyCurve", values);
        }

        /** The full load, for a part-load curve. */
        public PowerToGas ratedPower(double value) {
            return with("ratedPower", value);
        }
    }

    /** Builds the unit {@code electrolyser}. */
    public static final class Electrolyser extends UnitBuilder<Electrolyser> {
        private Electrolyser(String id) {
            super(id, "electrolyser");
        }

        /** Where it draws power. */
        public Electrolyser power(Ports.Power connection) {
            return port("power", connection);
        }

        /** Where it supplies gas. */
        public Electrolyser gas(Ports.Gas connection) {
            return port("gas", connection);
        }

        /** Where it supplies heat. */
        public Electrolyser heat(Ports.Heat connection) {
            return port("heat", connection);
        }

        /** Gas and heat together over power. */
        public Electrolyser efficiency(double value) {
            return with("efficiency", value);
        }

        /** In place of {@link #efficiency}: pairs of a share of {@link #ratedPower} and the value there. */
        public Electrolyser efficiencyCurve(double[][] values) {
            return with("efficiencyCurve", values);
        }

        /** The full load, for a part-load curve. */
        public Electrolyser ratedPower(double value) {
            return with("ratedPower", value);
        }

        /** The part of the output that is heat. */
        public Electrolyser heatShare(double value) {
            return with("heatShare", value);
        }
    }
}
