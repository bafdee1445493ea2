package org.mes.heat;

import java.util.Arrays;
import java.util.List;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Network;
import org.mes.api.carrier.Table;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;

/** The elements of a heat section with their variables, and its typical sizes. */
final class HeatNetwork {
    private static final double TEMPERATURE_BASE = 100;
    private static final double LEAST_PRESSURE_BASE = 1e5;

    final Water water;
    final Nodes nodes;
    final Link[] links;
    final Terminal[] terminals;
    final double typicalFlow;
    final double typicalPressure;

    HeatNetwork(Network network, Assembly assembly) {
        water = Water.of(network.settings());
        nodes = new Nodes(network, assembly, water);
        links = Links.read(network, nodes, assembly, water);
        terminals = Terminal.read(network, nodes, assembly);
        double heatPerFlow = water.heatCapacity() * Exchangers.TYPICAL_DIFFERENCE;
        double flow = 0;
        for (ElementType type : List.of(HeatSchema.LOAD, HeatSchema.SOURCE)) {
            flow = Math.max(flow, largest(network.table(type), HeatSchema.MASS_FLOW));
            flow = Math.max(flow, largest(network.table(type), HeatSchema.HEAT) / heatPerFlow);
        }
        typicalFlow = Math.max(flow, 1);
        typicalPressure = Math.max(
                LEAST_PRESSURE_BASE,
                Math.max(
                        largest(nodes.table, HeatSchema.PRESSURE),
                        largest(nodes.table, HeatSchema.HEAD) * water.weight()));
        assembly.base(Dimension.MASS_FLOW, typicalFlow);
        assembly.base(Dimension.POWER, typicalFlow * heatPerFlow);
        assembly.base(Dimension.PRESSURE, typicalPressure);
        assembly.base(Dimension.PRESSURE_DIFFERENCE, typicalPressure);
        assembly.base(Dimension.LENGTH, typicalPressure / water.weight());
        assembly.base(Dimension.TEMPERATURE, TEMPERATURE_BASE);
        assembly.base(Dimension.TEMPERATURE_DIFFERENCE, TEMPERATURE_BASE);
    }

    /** The flow below which water counts as standing: just above what the solver can tell from none. */
    double standstill() {
        return 1e-8 * typicalFlow;
    }

    private static double largest(Table table, Field field) {
        return Arrays.stream(table.numbers(field))
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
    }
}
