package org.mes.heat;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Network;
import org.mes.api.carrier.Table;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;

/**
 * A load, source or port. Its flow, heat, inflow temperature and outflow temperature are positions of variables.
 *
 * @param sign 1 for a source, -1 for a load
 */
record Terminal(Table table, int row, int node, int sign, int flow, int heat, int inflow, int outflow) {
    /** Reads the loads and sources, and binds their quantities. */
    static Terminal[] read(Network network, Nodes nodes, Assembly assembly) {
        return Stream.concat(
                        read(network.table(HeatSchema.LOAD), -1, nodes.supplyTemperature, assembly),
                        read(network.table(HeatSchema.SOURCE), 1, nodes.returnTemperature, assembly))
                .toArray(Terminal[]::new);
    }

    private static Stream<Terminal> read(Table table, int sign, int[] line, Assembly assembly) {
        int[] node = table.nodes(ElementType.NODE);
        int[] flow = assembly.variables(table, HeatSchema.MASS_FLOW);
        int[] heat = assembly.variables(table, HeatSchema.HEAT);
        int[] outflow = assembly.variables(table, HeatSchema.OUTFLOW_TEMPERATURE);
        assembly.alternative(table, HeatSchema.TEMPERATURE_DIFFERENCE, outflow, (row, x, gradient) -> {
            gradient.add(outflow[row], sign);
            gradient.add(line[node[row]], -sign);
            return sign * (x[outflow[row]] - x[line[node[row]]]);
        });
        return IntStream.range(0, table.size())
                .mapToObj(row ->
                        new Terminal(table, row, node[row], sign, flow[row], heat[row], line[node[row]], outflow[row]));
    }

    boolean isSource() {
        return sign > 0;
    }

    String id() {
        return table.id(row);
    }

    boolean gives(Field quantity) {
        return !Double.isNaN(table.numbers(quantity)[row]);
    }

    /** How much a source warms the water, or a load cools it. */
    double difference(double[] x) {
        return sign * (x[outflow] - x[inflow]);
    }
}
