package org.mes.heat.builder;

import org.mes.api.model.Element;
import org.mes.api.model.ElementBuilder;
import org.mes.api.model.Fields;
import org.mes.api.model.SectionBuilder;

/** Builds the water section of a case. Numbers are in SI, and a quantity that is not given is solved for. */
public final class WaterSection extends SectionBuilder {
    private final Fields.Builder water = Fields.builder();

    /** An empty section with the default settings. */
    public WaterSection() {
        super("water");
    }

    /** The density of the water. */
    public WaterSection density(double value) {
        setting("water", water.put("density", value).build());
        return this;
    }

    /** The specific heat of the water. */
    public WaterSection heatCapacity(double value) {
        setting("water", water.put("heatCapacity", value).build());
        return this;
    }

    /** The viscosity of the water. */
    public WaterSection dynamicViscosity(double value) {
        setting("water", water.put("dynamicViscosity", value).build());
        return this;
    }

    /** Pairs of temperature and density in SI, in place of the constant. */
    public WaterSection densityTable(double[][] value) {
        setting("water", water.put("densityTable", value).build());
        return this;
    }

    /** Pairs of temperature and heatCapacity in SI, in place of the constant. */
    public WaterSection heatCapacityTable(double[][] value) {
        setting("water", water.put("heatCapacityTable", value).build());
        return this;
    }

    /** Pairs of temperature and dynamicViscosity in SI, in place of the constant. */
    public WaterSection dynamicViscosityTable(double[][] value) {
        setting("water", water.put("dynamicViscosityTable", value).build());
        return this;
    }

    /** The temperature around the pipes. */
    public WaterSection ambientTemperature(double value) {
        setting("ambientTemperature", value);
        return this;
    }

    /** Below this the liquid cannot flow. */
    public WaterSection freezingTemperature(double value) {
        setting("freezingTemperature", value);
        return this;
    }

    /** The law for pipes that give a roughness. One of colebrook, colebrook-turbulent, nikuradse, swamee-jain. */
    public WaterSection friction(String value) {
        setting("friction", value);
        return this;
    }

    /** False keeps each node at its given temperature, or else the ambient one. */
    public WaterSection thermal(boolean value) {
        setting("thermal", value);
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

    /** Adds a regulator. */
    public Regulator regulator(String id, String from, String to) {
        return addLink(new Regulator(Element.link(id, "regulator", from, to)));
    }

    /** Adds a plant. */
    public Plant plant(String id, String from, String to) {
        return addLink(new Plant(Element.link(id, "plant", from, to)));
    }

    /** Adds a consumer. */
    public Consumer consumer(String id, String from, String to) {
        return addLink(new Consumer(Element.link(id, "consumer", from, to)));
    }

    /** Adds a heat exchanger. */
    public HeatExchanger heatExchanger(String id, String from, String to) {
        return addLink(new HeatExchanger(Element.link(id, "heat-exchanger", from, to)));
    }

    /** Adds a source. */
    public Source source(String id, String node) {
        return addTerminal(new Source(Element.terminal(id, "source", node)));
    }

    /** Adds a load. */
    public Load load(String id, String node) {
        return addTerminal(new Load(Element.terminal(id, "load", node)));
    }

    /** A junction of a supply or a return line. */
    public static final class Node extends ElementBuilder<Node> {
        private Node(Element element) {
            super(element);
        }

        /** The absolute pressure. */
        public Node pressure(double value) {
            return with("pressure", value);
        }

        /** Above the atmosphere at the node's height. */
        public Node gaugePressure(double value) {
            return with("gaugePressure", value);
        }

        /** The temperature of the water. */
        public Node temperature(double value) {
            return with("temperature", value);
        }

        /** The height above sea level. */
        public Node height(double value) {
            return with("height", value);
        }
    }

    /** One pipe. */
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

        /** The pressure drop over the dynamic pressure. */
        public Pipe lossCoefficient(double value) {
            return with("lossCoefficient", value);
        }

        /** The loss per metre and kelvin. */
        public Pipe heatLossCoefficient(double value) {
            return with("heatLossCoefficient", value);
        }

        /** Around this pipe, if not as in the settings. */
        public Pipe ambientTemperature(double value) {
            return with("ambientTemperature", value);
        }

        /** The number of pieces that each have their own water properties. */
        public Pipe sections(double value) {
            return with("sections", value);
        }

        /** Whether it shuts against reverse flow. */
        public Pipe nonReturn(boolean value) {
            return with("nonReturn", value);
        }
    }

    /** A valve, open or shut. */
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

    /** A pump. Give its curve, or fix its rise, its flow or a pressure beyond it. */
    public static final class Pump extends ElementBuilder<Pump> {
        private Pump(Element element) {
            super(element);
        }

        /** The pressure that the link adds. */
        public Pump pressureRise(double value) {
            return with("pressureRise", value);
        }

        /** The flow of water. */
        public Pump massFlow(double value) {
            return with("massFlow", value);
        }

        /** [a, b, c, ...] in pressureRise = a + b m + c m^2 + ..., in Pa and kg/s. */
        public Pump curve(double... value) {
            return with("curve", value);
        }

        /** Whether it shuts against reverse flow. */
        public Pump nonReturn(boolean value) {
            return with("nonReturn", value);
        }
    }

    /** A control valve. Fix its flow, its drop or a pressure beyond it. */
    public static final class Regulator extends ElementBuilder<Regulator> {
        private Regulator(Element element) {
            super(element);
        }

        /** The flow of water. */
        public Regulator massFlow(double value) {
            return with("massFlow", value);
        }

        /** The pressure that the link takes away. */
        public Regulator pressureDrop(double value) {
            return with("pressureDrop", value);
        }

        /** Whether it holds a pressure even if that takes a rise or reverse flow. */
        public Regulator ideal(boolean value) {
            return with("ideal", value);
        }
    }

    /** A heat source with its pump, from a return node to a supply node. Fix two quantities. */
    public static final class Plant extends ElementBuilder<Plant> {
        private Plant(Element element) {
            super(element);
        }

        /** The water that leaves the link. */
        public Plant outflowTemperature(double value) {
            return with("outflowTemperature", value);
        }

        /** The pressure that the link adds. */
        public Plant pressureRise(double value) {
            return with("pressureRise", value);
        }

        /** The heat exchanged. */
        public Plant heat(double value) {
            return with("heat", value);
        }

        /** The flow of water. */
        public Plant massFlow(double value) {
            return with("massFlow", value);
        }

        /** How much a plant warms the water, or another link cools it. */
        public Plant temperatureDifference(double value) {
            return with("temperatureDifference", value);
        }

        /** Lets it run backwards at a negative heat: the water that then leaves it. */
        public Plant reverseOutflowTemperature(double value) {
            return with("reverseOutflowTemperature", value);
        }
    }

    /** A substation, from a supply node to a return node. Fix two quantities. */
    public static final class Consumer extends ElementBuilder<Consumer> {
        private Consumer(Element element) {
            super(element);
        }

        /** The heat exchanged. */
        public Consumer heat(double value) {
            return with("heat", value);
        }

        /** The water that leaves the link. */
        public Consumer outflowTemperature(double value) {
            return with("outflowTemperature", value);
        }

        /** How much a plant warms the water, or another link cools it. */
        public Consumer temperatureDifference(double value) {
            return with("temperatureDifference", value);
        }

        /** The flow of water. */
        public Consumer massFlow(double value) {
            return with("massFlow", value);
        }

        /** The pressure that the link takes away. */
        public Consumer pressureDrop(double value) {
            return with("pressureDrop", value);
        }

        /** Lets it run backwards at a negative heat: the water that then leaves it. */
        public Consumer reverseOutflowTemperature(double value) {
            return with("reverseOutflowTemperature", value);
        }
    }

    /** Draws heat from whatever flows through it. Fix one quantity. */
    public static final class HeatExchanger extends ElementBuilder<HeatExchanger> {
        private HeatExchanger(Element element) {
            super(element);
        }

        /** The heat exchanged. */
        public HeatExchanger heat(double value) {
            return with("heat", value);
        }

        /** The water that leaves the link. */
        public HeatExchanger outflowTemperature(double value) {
            return with("outflowTemperature", value);
        }

        /** How much a plant warms the water, or another link cools it. */
        public HeatExchanger temperatureDifference(double value) {
            return with("temperatureDifference", value);
        }

        /** The flow of water. */
        public HeatExchanger massFlow(double value) {
            return with("massFlow", value);
        }

        /** The pressure drop over the dynamic pressure. */
        public HeatExchanger lossCoefficient(double value) {
            return with("lossCoefficient", value);
        }

        /** The inner diameter. */
        public HeatExchanger diameter(double value) {
            return with("diameter", value);
        }
    }

    /** Feeds water, at its node's temperature unless either has one fixed. */
    public static final class Source extends ElementBuilder<Source> {
        private Source(Element element) {
            super(element);
        }

        /** The flow of water. */
        public Source massFlow(double value) {
            return with("massFlow", value);
        }

        /** The temperature of the water. */
        public Source temperature(double value) {
            return with("temperature", value);
        }

        /** Its weight among the node's sources with a share and an open flow. */
        public Source flowShare(double value) {
            return with("flowShare", value);
        }
    }

    /** Takes water out. */
    public static final class Load extends ElementBuilder<Load> {
        private Load(Element element) {
            super(element);
        }

        /** The flow of water. */
        public Load massFlow(double value) {
            return with("massFlow", value);
        }

        /** The temperature of the water. */
        public Load temperature(double value) {
            return with("temperature", value);
        }
    }
}
