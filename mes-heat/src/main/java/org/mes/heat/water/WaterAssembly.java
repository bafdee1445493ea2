package org.mes.heat.water;

import java.util.ArrayList;
import java.util.List;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.CarrierModel;
import org.mes.api.carrier.Network;
import org.mes.api.carrier.Table;
import org.mes.api.carrier.Values;
import org.mes.api.pipe.PipeFriction;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.fluid.hydraulics.Atmosphere;
import org.mes.fluid.law.LinearBlock;
import org.mes.fluid.mixing.SourceSharing;
import org.mes.heat.CircuitModel;
import org.mes.heat.circuit.Circuit;
import org.mes.heat.circuit.Conduit;
import org.mes.heat.circuit.Exchanger;
import org.mes.heat.circuit.Link;
import org.mes.heat.circuit.Liquid;
import org.mes.heat.circuit.Liquid.Property;
import org.mes.heat.circuit.LiquidFields;
import org.mes.heat.circuit.Nodes;
import org.mes.heat.circuit.Terminal;
import org.mes.heat.law.CircuitEquations;

/** Makes a circuit of a water section. Each link is an exchanger or a conduit, and terminals open it to the outside. */
final class WaterAssembly {
    /** In K, for the typical flow. */
    private static final double TYPICAL_COOLING = 30;

    private final Network network;
    private final Assembly assembly;
    private final Circuit.Settings settings;
    private final Nodes nodes;
    private final List<Link> links = new ArrayList<>();
    private final List<Terminal> terminals = new ArrayList<>();
    private final List<Exchanger> exchangers = new ArrayList<>();
    private final LinearBlock ties = new LinearBlock(0);

    WaterAssembly(Network network, Assembly assembly) {
        this.network = network;
        this.assembly = assembly;
        Values given = network.settings();
        Values water = given.group(WaterSchema.WATER);
        Liquid liquid = new Liquid(
                property(water, LiquidFields.DENSITY, WaterSchema.DENSITY_TABLE),
                property(water, LiquidFields.HEAT_CAPACITY, WaterSchema.HEAT_CAPACITY_TABLE),
                property(water, LiquidFields.VISCOSITY, WaterSchema.VISCOSITY_TABLE),
                given.number(WaterSchema.FREEZING));
        settings = new Circuit.Settings(
                liquid,
                PipeFriction.named(given.text(WaterSchema.FRICTION)),
                given.number(LiquidFields.AMBIENT),
                given.flag(WaterSchema.THERMAL));
        double[] height = network.nodes().numbers(WaterSchema.HEIGHT);
        nodes = new Nodes(
                network,
                assembly,
                WaterSchema.PRESSURE,
                new Nodes.PressureForm(WaterSchema.GAUGE_PRESSURE, 1, node -> Atmosphere.at(height[node])),
                WaterSchema.TEMPERATURE);
    }

    private static Property property(Values water, Field constant, Field table) {
        double[][] points = water.matrix(table);
        return points.length > 0 ? Property.of(points) : Property.constant(water.number(constant));
    }

    CarrierModel assemble() {
        Table sources = network.table(WaterSchema.SOURCE);
        int[] sourceFlow = assembly.variables(sources, LiquidFields.MASS_FLOW);
        int[] sourceTemperature = assembly.variables(sources, WaterSchema.TEMPERATURE);
        int[] loadFlow = assembly.variables(network.table(WaterSchema.LOAD), LiquidFields.MASS_FLOW);
        addSources(sources, sourceFlow, sourceTemperature);
        int[] loadNode = network.table(WaterSchema.LOAD).nodes(ElementType.NODE);
        for (int row = 0; row < loadFlow.length; row++) {
            terminals.add(new Terminal(loadNode[row], loadFlow[row], -1, -1));
        }
        WaterSchema.LINKS.forEach(this::addLinks);
        Circuit circuit = new Circuit(
                nodes, settings, links, terminals, exchangers, conduits(), typicalFlow(), typicalPressure());
        circuit.setBases(
                circuit.typicalFlow() * settings.liquid().heatCapacity().typical() * Circuit.TEMPERATURE_BASE,
                assembly);
        assembly.base(Dimension.GAUGE_PRESSURE, circuit.typicalPressure());
        for (int variable : nodes.temperature) {
            assembly.initial(variable, settings.ambient());
        }
        if (!settings.thermal()) {
            holdAtAmbient();
        }
        assembly.block(ties);
        SourceSharing.assemble(sources, sourceFlow, assembly);
        CircuitEquations equations = new CircuitEquations(circuit, point -> "mixing", assembly);
        ReducingValves valves = new ReducingValves(circuit, assembly);
        WaterResults results = new WaterResults(circuit, assembly);
        results.bindSources(sources, sourceFlow, sourceTemperature);
        results.bindLoads(network.table(WaterSchema.LOAD), loadFlow);
        results.bindPipes(network.table(WaterSchema.PIPE), equations.cooling());
        return new CircuitModel(circuit, equations, valves::check);
    }

    /** A source feeds at its node's temperature, and takes no part in the mixing, unless either of the two is fixed. */
    private void addSources(Table sources, int[] flow, int[] temperature) {
        int[] node = sources.nodes(ElementType.NODE);
        for (int row = 0; row < flow.length; row++) {
            int ofNode = nodes.temperature[node[row]];
            boolean follows = !assembly.isFixed(temperature[row]) && !(settings.thermal() && assembly.isFixed(ofNode));
            if (follows) {
                int equation = assembly.equation(
                        sources, row, "temperature of its node", Dimension.TEMPERATURE, temperature[row]);
                assembly.initial(temperature[row], settings.ambient());
                ties.add(equation, 1, temperature[row]);
                ties.add(equation, -1, ofNode);
            }
            terminals.add(new Terminal(node[row], flow[row], 1, follows ? -1 : temperature[row]));
        }
    }

    private void addLinks(ElementType type) {
        Table table = network.table(type);
        List<Link> read = Link.read(table, settings.liquid(), settings.ambient(), assembly);
        links.addAll(read);
        if (type.exchange() != ElementType.Exchange.NONE) {
            List<Exchanger.Connection> connections = read.stream()
                    .map(link -> new Exchanger.Connection(link.from(), link.to(), link.flow(), link))
                    .toList();
            exchangers.addAll(Exchanger.read(table, connections, nodes.temperature, assembly));
        }
    }

    /** An island in which nothing gives or takes heat has no conduits, so that all its water is at the ambient temperature. */
    private List<Conduit> conduits() {
        boolean[] tempered = new boolean[nodes.islands];
        links.forEach(link -> tempered[nodes.island[link.from()]] |= link.exchangesHeat() || link.cooling() > 0);
        terminals.forEach(source -> tempered[nodes.island[source.node()]] |= source.temperature() >= 0);
        for (int node = 0; node < nodes.size(); node++) {
            tempered[nodes.island[node]] |= assembly.isFixed(nodes.temperature[node]);
        }
        List<Conduit> conduits = new ArrayList<>();
        for (Link link : links) {
            if (settings.thermal() && !link.exchangesHeat() && tempered[nodes.island[link.from()]]) {
                conduits.add(new Conduit(link, link.from(), link.to()));
            }
        }
        return conduits;
    }

    private void holdAtAmbient() {
        double ambient = settings.ambient();
        for (int node = 0; node < nodes.size(); node++) {
            if (!assembly.isFixed(nodes.temperature[node])) {
                int equation = assembly.equation(
                        nodes.table, node, "ambient temperature", Dimension.TEMPERATURE, nodes.temperature[node]);
                assembly.term(
                        equation,
                        (row, x, gradient) -> {
                            gradient.add(nodes.temperature[row], 1);
                            return x[nodes.temperature[row]] - ambient;
                        },
                        node);
            }
        }
    }

    private double typicalFlow() {
        double heat =
                largestTotal(LiquidFields.HEAT, WaterSchema.PLANT, WaterSchema.CONSUMER, WaterSchema.HEAT_EXCHANGER);
        double flow = largestTotal(
                LiquidFields.MASS_FLOW,
                WaterSchema.SOURCE,
                WaterSchema.LOAD,
                WaterSchema.CONSUMER,
                WaterSchema.PLANT,
                WaterSchema.REGULATOR);
        return Math.max(
                1, Math.max(flow, heat / (settings.liquid().heatCapacity().typical() * TYPICAL_COOLING)));
    }

    private double largestTotal(Field field, ElementType... types) {
        double largest = 0;
        for (ElementType type : types) {
            double total = 0;
            for (double value : network.table(type).numbers(field)) {
                total += Double.isFinite(value) ? Math.abs(value) : 0;
            }
            largest = Math.max(largest, total);
        }
        return largest;
    }

    private double typicalPressure() {
        double highest = 1e5;
        for (Field field : List.of(WaterSchema.PRESSURE, WaterSchema.GAUGE_PRESSURE)) {
            for (double value : nodes.table.numbers(field)) {
                highest = Double.isFinite(value) ? Math.max(highest, value) : highest;
            }
        }
        return highest;
    }
}
