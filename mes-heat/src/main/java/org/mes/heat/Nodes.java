package org.mes.heat;

import java.util.stream.IntStream;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Network;
import org.mes.api.carrier.Table;
import org.mes.api.schema.Dimension;

/** The variables of the nodes, and their mass balances, to which links and terminals add. */
final class Nodes {
    final Table table;
    final int count;
    final int islands;
    final int[] island;
    final int[] pressure;
    final int[] supplyTemperature;
    final int[] returnTemperature;
    final int[] balance;

    Nodes(Network network, Assembly assembly, Water water) {
        table = network.nodes();
        count = table.size();
        islands = network.islands();
        island = IntStream.range(0, count).map(network::island).toArray();
        pressure = assembly.variables(table, HeatSchema.PRESSURE);
        supplyTemperature = assembly.variables(table, HeatSchema.SUPPLY_TEMPERATURE);
        returnTemperature = assembly.variables(table, HeatSchema.RETURN_TEMPERATURE);
        assembly.alternative(table, HeatSchema.HEAD, pressure, water.head(pressure));
        assembly.needsReference(HeatSchema.PRESSURE, pressure);
        balance = new int[count];
        for (int node = 0; node < count; node++) {
            balance[node] = assembly.equation(table, node, "mass balance", Dimension.MASS_FLOW, pressure[node]);
        }
    }
}
