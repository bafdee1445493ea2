package org.mes.coupling.builder;

import org.mes.api.model.Fields;

/** Builds the units that supply heat. */
public final class HeatUnits {
    private HeatUnits() {}

    /** Burns gas for heat. */
    public static GasBoiler gasBoiler(String id) {
        return new GasBoiler(id);
    }

    /** Turns power into heat. */
    public static ElectricBoiler electricBoiler(String id) {
        return new ElectricBoiler(id);
    }

    /** Lifts heat with power. */
    public static HeatPump heatPump(String id) {
        return new HeatPump(id);
    }

    /** Passes heat from one network to another. */
    public static HeatExchangerStation heatExchangerStation(String id) {
        return new HeatExchangerStation(id);
    }

    /** Builds the unit {@code gas-boiler}. */
    public static final class GasBoiler extends UnitBuilder<GasBoiler> {
        private GasBoiler(String id) {
            super(id, "gas-boiler");
        }

        /** Where it draws gas. */
        public GasBoiler gas(Ports.Gas connection) {
            return port("gas", connection);
        }

        /** Where it supplies heat. */
        public GasBoiler heat(Ports.Heat connection) {
            return port("heat", connection);
        }

        /** Heat over fuel, on the gross heating value. */
        public GasBoiler efficiency(double value) {
            return with("efficiency", value);
        }

        /** In place of {@link #efficiency}: pairs of a share of {@link #ratedHeat} and the value there. */
        public GasBoiler efficiencyCurve(double[][] values) {
            return with("efficiencyCurve", values);
        }

        /** The full load, for a part-load curve. */
        public GasBoiler ratedHeat(double value) {
            return with("ratedHeat", value);
        }
    }

    /** Builds the unit {@code electric-boiler}. */
    public static final class ElectricBoiler extends UnitBuilder<ElectricBoiler> {
        private ElectricBoiler(String id) {
            super(id, "electric-boiler");
        }

        /** Where it draws power. */
        public ElectricBoiler power(Ports.Power connection) {
            return port("power", connection);
        }

        /** Where it supplies heat. */
        public ElectricBoiler heat(Ports.Heat connection) {
            return port("heat", connection);
        }

        /** Heat over power. */
        public ElectricBoiler efficiency(double value) {
            return with("efficiency", value);
        }

        /** In place of {@link #efficiency}: pairs of a share of {@link #ratedHeat} and the value there. */
        public ElectricBoiler efficiencyCurve(double[][] values) {
            return with("efficiencyCurve", values);
        }

        /** The full load, for a part-load curve. */
        public ElectricBoiler ratedHeat(double value) {
            return with("ratedHeat", value);
        }
    }

    /** Builds the unit {@code heat-pump}. */
    public static final class HeatPump extends UnitBuilder<HeatPump> {
        private HeatPump(String id) {
            super(id, "heat-pump");
        }

        /** Where it draws power. */
        public HeatPump power(Ports.Power connection) {
            return port("power", connection);
        }

        /** Where it supplies heat. */
        public HeatPump heat(Ports.Heat connection) {
            return port("heat", connection);
        }

        /** The network that it cools, if that is part of the case. */
        public HeatPump source(Ports.Heat connection) {
            return port("source", connection);
        }

        /** Heat over power, if that is constant. */
        public HeatPump cop(double value) {
            return with("cop", value);
        }

        /** In place of {@link #cop}: its share of that of an ideal heat pump. */
        public HeatPump carnotEfficiency(double value) {
            return with("carnotEfficiency", value);
        }

        /** The lift at which the cop stops rising. */
        public HeatPump minimumLift(double value) {
            return with("minimumLift", value);
        }

        /** That of the air, ground or water, where there is no {@link #source}. */
        public HeatPump sourceTemperature(double value) {
            return with("sourceTemperature", value);
        }

        /** In place of {@link #cop}: a row of values for each source temperature, and a column for each supply temperature. */
        public HeatPump copTable(double[] sourceTemperatures, double[] supplyTemperatures, double[][] values) {
            return with(
                    "copTable",
                    Fields.builder()
                            .put("rows", sourceTemperatures)
                            .put("columns", supplyTemperatures)
                            .put("values", values)
                            .build());
        }
    }

    /** Builds the unit {@code heat-exchanger-station}. */
    public static final class HeatExchangerStation extends UnitBuilder<HeatExchangerStation> {
        private HeatExchangerStation(String id) {
            super(id, "heat-exchanger-station");
        }

        /** Where it draws heat. */
        public HeatExchangerStation primary(Ports.Heat connection) {
            return port("primary", connection);
        }

        /** Where it supplies heat. */
        public HeatExchangerStation secondary(Ports.Heat connection) {
            return port("secondary", connection);
        }

        /** Heat supplied over heat drawn. */
        public HeatExchangerStation efficiency(double value) {
            return with("efficiency", value);
        }

        /** The set point of the secondary supply. */
        public HeatExchangerStation supplyTemperature(double value) {
            return with("supplyTemperature", value);
        }

        /** The least by which the primary supply is hotter than the secondary one. */
        public HeatExchangerStation supplyApproach(double value) {
            return with("supplyApproach", value);
        }

        /** By how much the primary return is hotter than the secondary one. */
        public HeatExchangerStation returnApproach(double value) {
            return with("returnApproach", value);
        }
    }
}
