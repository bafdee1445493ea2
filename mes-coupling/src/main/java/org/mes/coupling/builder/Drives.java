package org.mes.coupling.builder;

/** Builds the units that turn a compressor or a pump. */
public final class Drives {
    private Drives() {}

    /** The motor of a compressor. */
    public static ElectricDrive electricDrive(String id) {
        return new ElectricDrive(id);
    }

    /** The gas turbine of a compressor. */
    public static TurbineDrive turbineDrive(String id) {
        return new TurbineDrive(id);
    }

    /** The power demand of a pump. */
    public static CirculationPump circulationPump(String id) {
        return new CirculationPump(id);
    }

    /** Builds the unit {@code electric-drive}. */
    public static final class ElectricDrive extends UnitBuilder<ElectricDrive> {
        private ElectricDrive(String id) {
            super(id, "electric-drive");
        }

        /** Where it draws power. */
        public ElectricDrive power(Ports.Power connection) {
            return port("power", connection);
        }

        /** The id of the compressor. */
        public ElectricDrive drives(String id) {
            return with("drives", id);
        }

        /** Shaft power over electric power. */
        public ElectricDrive efficiency(double value) {
            return with("efficiency", value);
        }
    }

    /** Builds the unit {@code turbine-drive}. */
    public static final class TurbineDrive extends UnitBuilder<TurbineDrive> {
        private TurbineDrive(String id) {
            super(id, "turbine-drive");
        }

        /** Where it draws gas. */
        public TurbineDrive gas(Ports.Gas connection) {
            return port("gas", connection);
        }

        /** The id of the compressor. */
        public TurbineDrive drives(String id) {
            return with("drives", id);
        }

        /** Shaft power over fuel, on the gross heating value. */
        public TurbineDrive efficiency(double value) {
            return with("efficiency", value);
        }

        /** In place of {@link #efficiency}: pairs of a share of {@link #ratedPower} and the value there. */
        public TurbineDrive efficiencyCurve(double[][] values) {
            return with("efficiencyCurve", values);
        }

        /** The full load, for a part-load curve. */
        public TurbineDrive ratedPower(double value) {
            return with("ratedPower", value);
        }

        /** In place of an efficiency: fuel = constant + linear output + quadratic output². */
        public TurbineDrive fuelCurve(double constant, double linear, double quadratic) {
            return with("fuelCurve.constant", constant)
                    .with("fuelCurve.linear", linear)
                    .with("fuelCurve.quadratic", quadratic);
        }

        /** Adds to the fuel curve the ripple |amplitude sin(frequency (minimumPower - output))|. */
        public TurbineDrive valvePoints(double amplitude, double frequency, double minimumPower) {
            return with("fuelCurve.valvePointAmplitude", amplitude)
                    .with("fuelCurve.valvePointFrequency", frequency)
                    .with("fuelCurve.minimumPower", minimumPower);
        }
    }

    /** Builds the unit {@code circulation-pump}. */
    public static final class CirculationPump extends UnitBuilder<CirculationPump> {
        private CirculationPump(String id) {
            super(id, "circulation-pump");
        }

        /** Where it draws power. */
        public CirculationPump power(Ports.Power connection) {
            return port("power", connection);
        }

        /** The id of the element or port whose water it moves. */
        public CirculationPump drives(String id) {
            return with("drives", id);
        }

        /** The head that it adds. */
        public CirculationPump head(double value) {
            return with("head", value);
        }

        /** Hydraulic power over electric power. */
        public CirculationPump efficiency(double value) {
            return with("efficiency", value);
        }
    }
}
