package org.mes.coupling.builder;

import java.util.List;
import java.util.stream.Stream;

/** Builds the units whose ports connect to any carrier. */
public final class AnyCarrierUnits {
    private AnyCarrierUnits() {}

    /** Holds energy from one step to the next. */
    public static Store store(String id) {
        return new Store(id);
    }

    /** Makes outputs from inputs by a matrix. */
    public static EnergyHub energyHub(String id) {
        return new EnergyHub(id);
    }

    /** Builds the unit {@code store}. */
    public static final class Store extends UnitBuilder<Store> {
        private Store(String id) {
            super(id, "store");
        }

        /** Where it draws. */
        public Store charge(Ports.Connection<?> connection) {
            return port("charge", connection);
        }

        /** Where it supplies. */
        public Store discharge(Ports.Connection<?> connection) {
            return port("discharge", connection);
        }

        /** The most energy that it holds. */
        public Store capacity(double value) {
            return with("capacity", value);
        }

        /** What it holds before the first step. */
        public Store initialEnergy(double value) {
            return with("initialEnergy", value);
        }

        /** The share by mole of one gas in what it holds before the first step. */
        public Store initialFraction(String gas, double value) {
            return with("initialFraction." + gas, value);
        }

        /** The least that a plan may end with. */
        public Store finalEnergy(double value) {
            return with("finalEnergy", value);
        }

        /** Energy stored over energy drawn. */
        public Store chargeEfficiency(double value) {
            return with("chargeEfficiency", value);
        }

        /** Energy supplied over energy taken out. */
        public Store dischargeEfficiency(double value) {
            return with("dischargeEfficiency", value);
        }

        /** The share of its energy that it loses in an hour. */
        public Store selfDischargePerHour(double value) {
            return with("selfDischargePerHour", value);
        }

        /** How long a single solve lasts. */
        public Store stepLength(double value) {
            return with("stepLength", value);
        }
    }

    /** Builds the unit {@code energy-hub}. */
    public static final class EnergyHub extends UnitBuilder<EnergyHub> {
        private EnergyHub(String id) {
            super(id, "energy-hub");
        }

        /** Adds a port that draws, for the next column of the matrix. */
        public EnergyHub input(String name, Ports.Connection<?> connection) {
            return named("inputs", name).port(name, connection);
        }

        /** Adds a port that supplies, for the next row of the matrix. */
        public EnergyHub output(String name, Ports.Connection<?> connection) {
            return named("outputs", name).port(name, connection);
        }

        /** The part of each input that reaches each output, with a row for each output. */
        public EnergyHub matrix(double[][] values) {
            return with("matrix", values);
        }

        /** Whether a gas output supplies the blend of the first gas input. */
        public EnergyHub keepsBlend(boolean value) {
            return with("keepsBlend", value);
        }

        private EnergyHub named(String list, String name) {
            List<?> before = build().fields().get(list) instanceof List<?> names ? names : List.of();
            return with(list, Stream.concat(before.stream(), Stream.of(name)).toList());
        }
    }
}
