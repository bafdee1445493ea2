package org.mes.heat.builder;

import org.mes.api.model.Element;
import org.mes.api.model.ElementBuilder;
import org.mes.api.model.Fields;
import org.mes.api.model.SectionBuilder;

/** Builds the heat section of a case. Numbers are in SI, and a quantity that is not given is solved for. */
public final class HeatSection extends SectionBuilder {
    private final Fields.Builder water = Fields.builder();

    /** An empty section with the default settings. */
    public HeatSection() {
        super("heat");
    }

    /** The temperature around the pipes. */
    public HeatSection ambientTemperature(double value) {
        setting("ambientTemperature", value);
        return this;
    }

    /** The density of the water. */
    public HeatSection density(double value) {
        setting("water", water.put("density", value).build());
        return this;
    }

    /** The specific heat of the water. */
    public HeatSection heatCapacity(double value) {
        setting("water", water.put("heatCapacity", value).build());
        return this;
    }

    /** The viscosity of the water. */
    public HeatSection dynamicViscosity(double value) {
        setting("water", water.put("dynamicViscosity", value).build());
        return this;
    }

    /** Adds a node. */
    public Node node(String id) {
        return addNode(new Node(Element.node(id)));
    }

    /** Adds a pipe. */
    public Pipe pipe(String id, String from, String to) {
        return addLink(new Pipe(Element.link(id, "pipe", from, to)));
    }

    /** Adds a valve. */
    public Valve valve(String id, String from, String to) {
        return addLink(new Valve(Element.link(id, "valve", from, to)));
    }

    /** Adds a pump. */
    public Pump pump(String id, String from, String to) {
        return addLink(new Pump(Element.link(id, "pump", from, to)));
    }

    /** Adds a load. */
    public Load load(String id, String node) {
        return addTerminal(new Load(Element.terminal(id, "load", node)));
    }

    /** Adds a source. */
    public Source source(String id, String node) {
        return addTerminal(new Source(Element.terminal(id, "source", node)));
    }

    /** A junction of the supply line and of its mirror, the return line. */
    public static final class Node extends ElementBuilder<Node> {
        private Node(Element element) {
            super(element);
        }

        /** The absolute pressure of the supply line. */
        public Node pressure(double value) {
            return with("pressure", value);
        }

        /** The pressure as a column of water. */
        public Node head(double value) {
            return with("head", value);
        }

        /** The mixed water of the supply line. */
        public Node supplyTemperature(double value) {
            return with("supplyTemperature", value);
        }

        /** The mixed water of the return line. */
        public Node returnTemperature(double value) {
            return with("returnTemperature", value);
        }

        /** The height above any common level. */
        public Node height(double value) {
            return with("height", value);
        }

        /** What the pumps keep between supply and return here, at least. */
        public Node differentialPressure(double value) {
            return with("differentialPressure", value);
        }
    }

    /** A supply pipe with its return pipe. */
    public static final class Pipe extends ElementBuilder<Pipe> {
        private Pipe(Element element) {
            super(element);
        }

        /** The flow of water. */
        public Pipe massFlow(double value) {
            return with("massFlow", value);
        }

        /** The length of the route. */
        public Pipe length(double value) {
            return with("length", value);
        }

        /** The inner diameter. */
        public Pipe diameter(double value) {
            return with("diameter", value);
        }

        /** The wall roughness, for Colebrook-White. */
        public Pipe roughness(double value) {
            return with("roughness", value);
        }

        /** A fixed Fanning friction factor. */
        public Pipe fanningFactor(double value) {
            return with("fanningFactor", value);
        }

        /** A fixed Darcy friction factor. */
        public Pipe darcyFactor(double value) {
            return with("darcyFactor", value);
        }

        /** C in massFlow = C sqrt(pressure drop), in SI. */
        public Pipe pipeConstant(double value) {
            return with("pipeConstant", value);
        }

        /** The loss of each line per metre and kelvin. */
        public Pipe heatLossCoefficient(double value) {
            return with("heatLossCoefficient", value);
        }

        /** Whether it shuts against reverse flow. */
        public Pipe nonReturn(boolean value) {
            return with("nonReturn", value);
        }
    }

    /** A valve in both lines, open or shut. */
    public static final class Valve extends ElementBuilder<Valve> {
        private Valve(Element element) {
            super(element);
        }

        /** The flow of water. */
        public Valve massFlow(double value) {
            return with("massFlow", value);
        }

        /** Whether water can pass. */
        public Valve open(boolean value) {
            return with("open", value);
        }

        /** The pressure drop over the dynamic pressure. */
        public Valve lossCoefficient(double value) {
            return with("lossCoefficient", value);
        }

        /** The inner diameter. */
        public Valve diameter(double value) {
            return with("diameter", value);
        }

        /** Whether it shuts against reverse flow. */
        public Valve nonReturn(boolean value) {
            return with("nonReturn", value);
        }
    }

    /** A booster pump. Fix its rise, its flow, or a pressure beyond it. */
    public static final class Pump extends ElementBuilder<Pump> {
        private Pump(Element element) {
            super(element);
        }

        /** The pressure that the pump adds. */
        public Pump pressureRise(double value) {
            return with("pressureRise", value);
        }

        /** The pressure rise as a column of water. */
        public Pump head(double value) {
            return with("head", value);
        }

        /** The flow of water. */
        public Pump massFlow(double value) {
            return with("massFlow", value);
        }

        /** Whether it shuts against reverse flow. */
        public Pump nonReturn(boolean value) {
            return with("nonReturn", value);
        }
    }

    /** A consumer, which cools supply water into the return line. */
    public static final class Load extends ElementBuilder<Load> {
        private Load(Element element) {
            super(element);
        }

        /** The heat exchanged. */
        public Load heat(double value) {
            return with("heat", value);
        }

        /** The water that leaves the terminal. */
        public Load outflowTemperature(double value) {
            return with("outflowTemperature", value);
        }

        /** How much a source warms the water, or a load cools it. */
        public Load temperatureDifference(double value) {
            return with("temperatureDifference", value);
        }

        /** The flow of water. */
        public Load massFlow(double value) {
            return with("massFlow", value);
        }

        /** Lets it run backwards at a negative heat: the water that then leaves it. */
        public Load reverseOutflowTemperature(double value) {
            return with("reverseOutflowTemperature", value);
        }
    }

    /** A plant, which warms return water into the supply line. */
    public static final class Source extends ElementBuilder<Source> {
        private Source(Element element) {
            super(element);
        }

        /** The heat exchanged. */
        public Source heat(double value) {
            return with("heat", value);
        }

        /** The water that leaves the terminal. */
        public Source outflowTemperature(double value) {
            return with("outflowTemperature", value);
        }

        /** How much a source warms the water, or a load cools it. */
        public Source temperatureDifference(double value) {
            return with("temperatureDifference", value);
        }

        /** The flow of water. */
        public Source massFlow(double value) {
            return with("massFlow", value);
        }

        /** Lets it run backwards at a negative heat: the water that then leaves it. */
        public Source reverseOutflowTemperature(double value) {
            return with("reverseOutflowTemperature", value);
        }
    }
}
