package org.mes.heat.district;

import java.util.ArrayList;
import java.util.Arrays;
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
import org.mes.fluid.hydraulics.Friction;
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
import org.mes.heat.law.ConduitCooling;

/** Makes a circuit of a heat section. Each link is two conduits, and each terminal an exchanger between the lines. */
final class HeatAssembly {
    private static final double FREEZING = 273.15;
    private static final double LEAST_PRESSURE_BASE = 1e5;

    private final Network network;
    private final Assembly assembly;
    private final Circuit.Settings settings;
    /** The pressure of one metre of water. */
    private final double weight;

    private final Nodes nodes;
    private final List<Link> links = new ArrayList<>();
    private final List<Terminal> terminals = new ArrayList<>();
    private final List<Exchanger> exchangers = new ArrayList<>();

    HeatAssembly(Network network, Assembly assembly) {
        this.network = network;
        this.assembly = assembly;
        Values water = network.settings().group(HeatSchema.WATER);
        Liquid liquid = new Liquid(
                Property.constant(water.number(LiquidFields.DENSITY)),
                Property.constant(water.number(LiquidFields.HEAT_CAPACITY)),
                Property.constant(water.number(LiquidFields.VISCOSITY)),
                FREEZING);
        settings = new Circuit.Settings(
                liquid, PipeFriction.COLEBROOK, network.settings().number(LiquidFields.AMBIENT), true);
        weight = liquid.density().typical() * Atmosphere.GRAVITY;
        nodes = new Nodes(
                network,
                assembly,
                HeatSchema.PRESSURE,
                new Nodes.PressureForm(HeatSchema.HEAD, weight, node -> 0),
                HeatSchema.SUPPLY_TEMPERATURE,
                HeatSchema.RETURN_TEMPERATURE);
    }

    CarrierModel assemble() {
        addLinks(HeatSchema.PIPE);
        addLinks(HeatSchema.VALVE);
        List<Link> pumps = addLinks(HeatSchema.PUMP);
        int[] rise = new int[pumps.size()];
        Arrays.setAll(rise, row -> pumps.get(row).lift());
        assembly.alternative(network.table(HeatSchema.PUMP), HeatSchema.PUMP_HEAD, rise, (row, x, gradient) -> {
            gradient.add(rise[row], 1 / weight);
            return x[rise[row]] / weight;
        });
        addTerminals(network.table(HeatSchema.LOAD), -1);
        addTerminals(network.table(HeatSchema.SOURCE), 1);
        int count = nodes.size();
        List<Conduit> conduits = new ArrayList<>(2 * links.size());
        links.forEach(link -> conduits.add(new Conduit(link, link.from(), link.to())));
        links.forEach(link -> conduits.add(new Conduit(link, count + link.to(), count + link.from())));
        Circuit circuit =
                new Circuit(nodes, settings, links, terminals, exchangers, conduits, typicalFlow(), typicalPressure());
        circuit.setBases(circuit.typicalFlow() * heatPerFlow(), assembly);
        assembly.base(Dimension.LENGTH, circuit.typicalPressure() / weight);
        CircuitEquations equations = new CircuitEquations(
                circuit, point -> point < count ? "mixing of supply water" : "mixing of return water", assembly);
        bindPipeResults(equations.cooling());
        DifferentialPressures differentials = new DifferentialPressures(circuit, network.table(HeatSchema.LOAD));
        assembly.derive(network.table(HeatSchema.LOAD), HeatSchema.DIFFERENTIAL_PRESSURE, differentials);
        return new CircuitModel(circuit, equations, differentials::check);
    }

    private List<Link> addLinks(ElementType type) {
        List<Link> read = Link.read(network.table(type), settings.liquid(), settings.ambient(), assembly);
        links.addAll(read);
        return read;
    }

    private void addTerminals(Table table, int sign) {
        int[] node = table.nodes(ElementType.NODE);
        int[] flow = assembly.variables(table, LiquidFields.MASS_FLOW);
        int toInlet = sign > 0 ? nodes.size() : 0;
        int toOutlet = nodes.size() - toInlet;
        List<Exchanger.Connection> connections = new ArrayList<>(flow.length);
        for (int row = 0; row < flow.length; row++) {
            connections.add(new Exchanger.Connection(node[row] + toInlet, node[row] + toOutlet, flow[row], null));
            terminals.add(new Terminal(node[row], flow[row], sign, -1));
        }
        exchangers.addAll(Exchanger.read(table, connections, nodes.temperature, assembly));
    }

    /** The pipes are the first links, so a row is also the position of its link and of its supply conduit. */
    private void bindPipeResults(ConduitCooling cooling) {
        Table pipes = network.table(HeatSchema.PIPE);
        int[] supply = new int[pipes.size()];
        int[] back = new int[supply.length];
        for (int row = 0; row < supply.length; row++) {
            supply[row] = row;
            back[row] = links.size() + row;
        }
        assembly.derive(pipes, HeatSchema.HEAT_LOSS, cooling.heatLoss(0, supply, back));
        double density = settings.liquid().density().typical();
        assembly.derive(pipes, LiquidFields.VELOCITY, (row, x, gradient) -> {
            Link pipe = links.get(row);
            double perFlow = 1 / (density * Friction.area(pipe.resistance().diameter()));
            gradient.add(pipe.flow(), perFlow);
            return perFlow * x[pipe.flow()];
        });
    }

    private double heatPerFlow() {
        return settings.liquid().heatCapacity().typical() * Circuit.TYPICAL_DIFFERENCE;
    }

    private double typicalFlow() {
        double flow = 1;
        for (ElementType type : List.of(HeatSchema.LOAD, HeatSchema.SOURCE)) {
            flow = Math.max(flow, largest(network.table(type), LiquidFields.MASS_FLOW));
            flow = Math.max(flow, largest(network.table(type), LiquidFields.HEAT) / heatPerFlow());
        }
        return flow;
    }

    private double typicalPressure() {
        return Math.max(
                LEAST_PRESSURE_BASE,
                Math.max(largest(nodes.table, HeatSchema.PRESSURE), largest(nodes.table, HeatSchema.HEAD) * weight));
    }

    private static double largest(Table table, Field field) {
        double largest = 0;
        for (double value : table.numbers(field)) {
            largest = Double.isFinite(value) ? Math.max(largest, Math.abs(value)) : largest;
        }
        return largest;
    }
}
