package org.mes.gas.builder;

import org.mes.api.model.Element;
import org.mes.api.model.ElementBuilder;
import org.mes.api.model.Fields;
import org.mes.api.model.SectionBuilder;

/** Builds the gas section of a case. Numbers are in SI, and a quantity that is not given is solved for. */
public final class GasSection extends SectionBuilder {
    private Fields gases = Fields.EMPTY;

    /** An empty section with the default settings. */
    public GasSection() {
        super("gas");
    }

    /** Of the flowing gas. */
    public GasSection temperature(double value) {
        setting("temperature", value);
        return this;
    }

    /** At which volumes are stated. */
    public GasSection standardTemperature(double value) {
        setting("standardTemperature", value);
        return this;
    }

    /** At which volumes are stated. */
    public GasSection standardPressure(double value) {
        setting("standardPressure", value);
        return this;
    }

    /** A constant factor Z. */
    public GasSection compressibility(double value) {
        setting("compressibility", value);
        return this;
    }

    /** Takes Z from a formula: aga or papay. */
    public GasSection compressibility(String value) {
        setting("compressibility", value);
        return this;
    }

    /** The law of pipes with a roughness. One of colebrook, colebrook-turbulent, nikuradse, swamee-jain. */
    public GasSection friction(String value) {
        setting("friction", value);
        return this;
    }

    /** Defines a gas, or changes one that is built in. The first is the one that sources supply by default. */
    public Gas gas(String name) {
        if (gases.get(name) == null) {
            define(name, Fields.EMPTY);
        }
        return new Gas(name);
    }

    private void define(String name, Fields properties) {
        gases = gases.with(name, properties);
        setting("gases", gases);
    }

    /** Adds a node. */
    public Node node(String id) {
        return addNode(new Node(Element.node(id)));
    }

    /** Adds a pipe. */
    public Pipe pipe(String id, String from, String to) {
        return addLink(new Pipe(Element.link(id, "pipe", from, to)));
    }

    /** Adds a compressor. */
    public Compressor compressor(String id, String from, String to) {
        return addLink(new Compressor(Element.link(id, "compressor", from, to)));
    }

    /** Adds a valve. */
    public Valve valve(String id, String from, String to) {
        return addLink(new Valve(Element.link(id, "valve", from, to)));
    }

    /** Adds a regulator. */
    public Regulator regulator(String id, String from, String to) {
        return addLink(new Regulator(Element.link(id, "regulator", from, to)));
    }

    /** Adds a resistor. */
    public Resistor resistor(String id, String from, String to) {
        return addLink(new Resistor(Element.link(id, "resistor", from, to)));
    }

    /** Adds a load. */
    public Load load(String id, String node) {
        return addTerminal(new Load(Element.terminal(id, "load", node)));
    }

    /** Adds a source. */
    public Source source(String id, String node) {
        return addTerminal(new Source(Element.terminal(id, "source", node)));
    }

    /** The properties of one gas. */
    public final class Gas {
        private final String name;

        private Gas(String name) {
            this.name = name;
        }

        /** Standard density over that of air. */
        public Gas specificGravity(double value) {
            return with("specificGravity", value);
        }

        /** Gross, per standard volume. */
        public Gas heatingValue(double value) {
            return with("heatingValue", value);
        }

        /** For pipes with a roughness. */
        public Gas dynamicViscosity(double value) {
            return with("dynamicViscosity", value);
        }

        /** For aga and papay. */
        public Gas criticalTemperature(double value) {
            return with("criticalTemperature", value);
        }

        /** For aga and papay. */
        public Gas criticalPressure(double value) {
            return with("criticalPressure", value);
        }

        /** At constant pressure; for shaft power. */
        public Gas cp(double value) {
            return with("cp", value);
        }

        /** At constant volume; for shaft power. */
        public Gas cv(double value) {
            return with("cv", value);
        }

        /** Pairs of absolute pressure in Pa and Z, in place of the section's Z. */
        public Gas compressibilityTable(double[][] value) {
            return with("compressibilityTable", value);
        }

        private Gas with(String property, Object value) {
            define(name, (gases.get(name) instanceof Fields given ? given : Fields.EMPTY).with(property, value));
            return this;
        }
    }

    /** A point where gas mixes perfectly. */
    public static final class Node extends ElementBuilder<Node> {
        private Node(Element element) {
            super(element);
        }

        /** Absolute pressure. */
        public Node pressure(double value) {
            return with("pressure", value);
        }

        /** Above the atmosphere at the node's height. */
        public Node gaugePressure(double value) {
            return with("gaugePressure", value);
        }

        /** Above sea level. */
        public Node height(double value) {
            return with("height", value);
        }

        /** The share of a gas by mole. */
        public Node fraction(String gas, double value) {
            return with("fraction." + gas, value);
        }
    }

    /** An isothermal pipe. */
    public static final class Pipe extends ElementBuilder<Pipe> {
        private Pipe(Element element) {
            super(element);
        }

        /** The flow by mass. */
        public Pipe massFlow(double value) {
            return with("massFlow", value);
        }

        /** The flow by standard volume. */
        public Pipe standardFlow(double value) {
            return with("standardFlow", value);
        }

        /** Whether friction lowers the squared pressure or the pressure. */
        public Pipe model(String value) {
            return with("model", value);
        }

        /** Along the pipe. */
        public Pipe length(double value) {
            return with("length", value);
        }

        /** Of the bore. */
        public Pipe diameter(double value) {
            return with("diameter", value);
        }

        /** Of the wall, for Colebrook-White. */
        public Pipe roughness(double value) {
            return with("roughness", value);
        }

        /** A quarter of the Darcy factor. */
        public Pipe fanningFactor(double value) {
            return with("fanningFactor", value);
        }

        /** A constant friction factor. */
        public Pipe darcyFactor(double value) {
            return with("darcyFactor", value);
        }

        /** A named friction law. */
        public Pipe friction(String value) {
            return with("friction", value);
        }

        /** C in: drop = (standardFlow / C)^flowExponent, all in SI. */
        public Pipe pipeConstant(double value) {
            return with("pipeConstant", value);
        }

        /** Goes with pipeConstant; 2 if left out. */
        public Pipe flowExponent(double value) {
            return with("flowExponent", value);
        }

        /** Of bends and fittings; adds to λ L/D. */
        public Pipe lossCoefficient(double value) {
            return with("lossCoefficient", value);
        }

        /** Of the gas here, if not the section's. */
        public Pipe temperature(double value) {
            return with("temperature", value);
        }

        /** Of the gas here, if not that of the blend. */
        public Pipe dynamicViscosity(double value) {
            return with("dynamicViscosity", value);
        }

        /** Whether it shuts against reverse flow. */
        public Pipe nonReturn(boolean value) {
            return with("nonReturn", value);
        }
    }

    /** Raises the pressure. Fix one of its quantities, or a condition elsewhere. */
    public static final class Compressor extends ElementBuilder<Compressor> {
        private Compressor(Element element) {
            super(element);
        }

        /** Outlet over inlet pressure, both absolute. */
        public Compressor ratio(double value) {
            return with("ratio", value);
        }

        /** The pressure to be held at to. */
        public Compressor outletPressure(double value) {
            return with("outletPressure", value);
        }

        /** The pressure at from. */
        public Compressor inletPressure(double value) {
            return with("inletPressure", value);
        }

        /** Outlet less inlet pressure. */
        public Compressor pressureRise(double value) {
            return with("pressureRise", value);
        }

        /** The rise of the squared pressure. */
        public Compressor squaredPressureRise(double value) {
            return with("squaredPressureRise", value);
        }

        /** The flow by mass. */
        public Compressor massFlow(double value) {
            return with("massFlow", value);
        }

        /** The flow by standard volume. */
        public Compressor standardFlow(double value) {
            return with("standardFlow", value);
        }

        /** Isentropic; needed for shaftPower. */
        public Compressor efficiency(double value) {
            return with("efficiency", value);
        }

        /** What the drive delivers. */
        public Compressor shaftPower(double value) {
            return with("shaftPower", value);
        }

        /** [a, b, c, ...] in pressureRise = a + b V + c V² + ..., in Pa and m³/s at the inlet. */
        public Compressor curve(double... value) {
            return with("curve", value);
        }

        /** Whether gas may pass backwards, with no lift. */
        public Compressor reverseBypass(boolean value) {
            return with("reverseBypass", value);
        }

        /** Of the gas here, if not the section's. */
        public Compressor temperature(double value) {
            return with("temperature", value);
        }

        /** Whether it stands still rather than let gas flow back. */
        public Compressor nonReturn(boolean value) {
            return with("nonReturn", value);
        }

        /** Whether it stops and passes gas when its set point needs no lift. */
        public Compressor idleBypass(boolean value) {
            return with("idleBypass", value);
        }

        /** Its weight among compressors that hold one set point. */
        public Compressor flowShare(double value) {
            return with("flowShare", value);
        }
    }

    /** A link without loss that can be shut. */
    public static final class Valve extends ElementBuilder<Valve> {
        private Valve(Element element) {
            super(element);
        }

        /** The flow by mass. */
        public Valve massFlow(double value) {
            return with("massFlow", value);
        }

        /** The flow by standard volume. */
        public Valve standardFlow(double value) {
            return with("standardFlow", value);
        }

        /** A shut valve lets nothing through. */
        public Valve open(boolean value) {
            return with("open", value);
        }

        /** Whether it shuts against reverse flow. */
        public Valve nonReturn(boolean value) {
            return with("nonReturn", value);
        }
    }

    /** Lowers the pressure to a set point, and shuts against reverse flow. */
    public static final class Regulator extends ElementBuilder<Regulator> {
        private Regulator(Element element) {
            super(element);
        }

        /** The pressure to be held at to. */
        public Regulator outletPressure(double value) {
            return with("outletPressure", value);
        }

        /** The flow by mass. */
        public Regulator massFlow(double value) {
            return with("massFlow", value);
        }

        /** The flow by standard volume. */
        public Regulator standardFlow(double value) {
            return with("standardFlow", value);
        }

        /** Whether it holds its setting even if that takes a rise or reverse flow. */
        public Regulator ideal(boolean value) {
            return with("ideal", value);
        }
    }

    /** A local loss, such as a filter or a meter. */
    public static final class Resistor extends ElementBuilder<Resistor> {
        private Resistor(Element element) {
            super(element);
        }

        /** The flow by mass. */
        public Resistor massFlow(double value) {
            return with("massFlow", value);
        }

        /** The flow by standard volume. */
        public Resistor standardFlow(double value) {
            return with("standardFlow", value);
        }

        /** Stands for a pipe's λ L/D. */
        public Resistor dragFactor(double value) {
            return with("dragFactor", value);
        }

        /** Of the bore. */
        public Resistor diameter(double value) {
            return with("diameter", value);
        }

        /** A fixed loss along the flow. */
        public Resistor pressureLoss(double value) {
            return with("pressureLoss", value);
        }

        /** Of the gas here, if not the section's. */
        public Resistor temperature(double value) {
            return with("temperature", value);
        }
    }

    /** Draws the blend at its node. */
    public static final class Load extends ElementBuilder<Load> {
        private Load(Element element) {
            super(element);
        }

        /** The flow by mass. */
        public Load massFlow(double value) {
            return with("massFlow", value);
        }

        /** The flow by standard volume. */
        public Load standardFlow(double value) {
            return with("standardFlow", value);
        }

        /** The flow by gross heating value. */
        public Load energyFlow(double value) {
            return with("energyFlow", value);
        }
    }

    /** Supplies one gas. */
    public static final class Source extends ElementBuilder<Source> {
        private Source(Element element) {
            super(element);
        }

        /** The flow by mass. */
        public Source massFlow(double value) {
            return with("massFlow", value);
        }

        /** The flow by standard volume. */
        public Source standardFlow(double value) {
            return with("standardFlow", value);
        }

        /** The flow by gross heating value. */
        public Source energyFlow(double value) {
            return with("energyFlow", value);
        }

        /** The gas supplied; by default the section's first. */
        public Source gas(String value) {
            return with("gas", value);
        }

        /** Its weight among the node's sources with a share and an open flow. */
        public Source flowShare(double value) {
            return with("flowShare", value);
        }

        /** The share by mole of a gas that is mixed into its own. */
        public Source fraction(String gas, double value) {
            return with("fraction." + gas, value);
        }
    }
}
