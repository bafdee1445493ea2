package org.mes.coupling.builder;

import org.mes.api.model.Element;
import org.mes.api.model.ElementBuilder;

/** Builds the connections of units. A quantity of a port that is not given is solved for. */
public final class Ports {
    private Ports() {}

    /** At a node of the gas section. */
    public static Gas gas(String node) {
        return new Gas(Element.terminal("", "", node));
    }

    /** At a node of the power section. */
    public static Power power(String node) {
        return new Power(Element.terminal("", "", node));
    }

    /** At a node of the heat section. */
    public static Heat heat(String node) {
        return new Heat(Element.terminal("", "", node));
    }

    /** Between two nodes of the water section, in the direction of the flow. */
    public static Heat water(String from, String to) {
        return new Heat(Element.link("", "", from, to));
    }

    /** At a node of a plugin's carrier. */
    public static Other at(String node) {
        return new Other(Element.terminal("", "", node));
    }

    /**
     * A port of any carrier.
     *
     * @param <B> the builder's own type
     */
    public abstract static class Connection<B extends Connection<B>> extends ElementBuilder<B> {
        private Connection(Element terminal) {
            super(terminal);
        }
    }

    /** A port whose fields are given by name. */
    public static final class Other extends Connection<Other> {
        private Other(Element terminal) {
            super(terminal);
        }
    }

    /** A gas port. */
    public static final class Gas extends Connection<Gas> {
        private Gas(Element terminal) {
            super(terminal);
        }

        /** The flow by gross heating value. */
        public Gas energyFlow(double value) {
            return with("energyFlow", value);
        }

        /** The flow by mass. */
        public Gas massFlow(double value) {
            return with("massFlow", value);
        }

        /** The flow by standard volume. */
        public Gas standardFlow(double value) {
            return with("standardFlow", value);
        }

        /** The gas that an output supplies. */
        public Gas gas(String name) {
            return with("gas", name);
        }
    }

    /** A power port. */
    public static final class Power extends Connection<Power> {
        private Power(Element terminal) {
            super(terminal);
        }

        /** The active power, of all three phases. */
        public Power activePower(double value) {
            return with("activePower", value);
        }

        /** The reactive power, of all three phases. */
        public Power reactivePower(double value) {
            return with("reactivePower", value);
        }
    }

    /** A heat port. */
    public static final class Heat extends Connection<Heat> {
        private Heat(Element terminal) {
            super(terminal);
        }

        /** The heat exchanged. */
        public Heat heat(double value) {
            return with("heat", value);
        }

        /** That of the water that leaves the port. */
        public Heat outflowTemperature(double value) {
            return with("outflowTemperature", value);
        }

        /** How much the port warms or cools the water. */
        public Heat temperatureDifference(double value) {
            return with("temperatureDifference", value);
        }

        /** The flow of water. */
        public Heat massFlow(double value) {
            return with("massFlow", value);
        }

        /** In a water section, the pressure that a supplying port adds. */
        public Heat pressureRise(double value) {
            return with("pressureRise", value);
        }

        /** In a water section, the pressure that a drawing port takes away. */
        public Heat pressureDrop(double value) {
            return with("pressureDrop", value);
        }
    }
}
