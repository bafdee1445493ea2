package org.mes.heat;

import java.util.ArrayList;
import java.util.List;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Formula;
import org.mes.api.carrier.Network;
import org.mes.api.carrier.Table;
import org.mes.api.schema.ElementType;

/** Reads the links of all types into one list, and binds their quantities. */
final class Links {
    private final Nodes nodes;
    private final Assembly assembly;
    private final Water water;
    private final List<Link> all = new ArrayList<>();

    private Links(Nodes nodes, Assembly assembly, Water water) {
        this.nodes = nodes;
        this.assembly = assembly;
        this.water = water;
    }

    static Link[] read(Network network, Nodes nodes, Assembly assembly, Water water) {
        Links links = new Links(nodes, assembly, water);
        links.addPipes(network.table(HeatSchema.PIPE));
        links.addValves(network.table(HeatSchema.VALVE));
        links.addPumps(network.table(HeatSchema.PUMP));
        return links.all.toArray(Link[]::new);
    }

    private void addPipes(Table table) {
        int[] flow = assembly.variables(table, HeatSchema.MASS_FLOW);
        double[] length = table.numbers(HeatSchema.LENGTH);
        double[] loss = table.numbers(HeatSchema.HEAT_LOSS_COEFFICIENT);
        double[] diameter = table.numbers(HeatSchema.DIAMETER);
        Link[] pipes = new Link[table.size()];
        for (int row = 0; row < pipes.length; row++) {
            pipes[row] = add(
                    table,
                    row,
                    flow[row],
                    -1,
                    Resistance.ofPipe(table.values(row), water),
                    loss[row] * length[row] / water.heatCapacity());
        }
        assembly.derive(table, HeatSchema.HEAT_LOSS, (row, x, gradient) -> heatLoss(pipes[row], x, gradient));
        assembly.derive(table, HeatSchema.VELOCITY, (row, x, gradient) -> {
            double perFlow = 1 / (water.density() * Resistance.area(diameter[row]));
            gradient.add(flow[row], perFlow);
            return perFlow * x[flow[row]];
        });
    }

    private void addValves(Table table) {
        int[] flow = assembly.variables(table, HeatSchema.MASS_FLOW);
        for (int row = 0; row < flow.length; row++) {
            add(table, row, flow[row], -1, Resistance.ofValve(table.values(row), water), 0);
        }
    }

    private void addPumps(Table table) {
        int[] flow = assembly.variables(table, HeatSchema.MASS_FLOW);
        int[] rise = assembly.variables(table, HeatSchema.PRESSURE_RISE);
        assembly.alternative(table, HeatSchema.PUMP_HEAD, rise, water.head(rise));
        for (int row = 0; row < flow.length; row++) {
            add(table, row, flow[row], rise[row], Resistance.NONE, 0);
        }
    }

    private Link add(Table table, int row, int flow, int rise, Resistance resistance, double cooling) {
        int from = table.nodes(ElementType.FROM)[row];
        int to = table.nodes(ElementType.TO)[row];
        double[] height = nodes.table.numbers(HeatSchema.HEIGHT);
        Link link = new Link(
                table, row, from, to, flow, rise, resistance, water.weight() * (height[to] - height[from]), cooling);
        all.add(link);
        return link;
    }

    private double heatLoss(Link pipe, double[] x, Formula.Gradient gradient) {
        boolean forward = x[pipe.flow()] >= 0;
        double throughput = Math.max(Math.abs(x[pipe.flow()]), Double.MIN_NORMAL);
        double warmth = x[nodes.supplyTemperature[forward ? pipe.from() : pipe.to()]]
                + x[nodes.returnTemperature[forward ? pipe.to() : pipe.from()]]
                - 2 * water.ambient();
        double kept = pipe.retention(throughput);
        double perKelvin = water.heatCapacity() * Math.abs(x[pipe.flow()]) * (1 - kept);
        double perFlow = water.heatCapacity() * warmth * (1 - kept - kept * pipe.cooling() / throughput);
        gradient.add(pipe.flow(), forward ? perFlow : -perFlow);
        gradient.add(nodes.supplyTemperature[pipe.from()], forward ? perKelvin : 0);
        gradient.add(nodes.returnTemperature[pipe.to()], forward ? perKelvin : 0);
        gradient.add(nodes.supplyTemperature[pipe.to()], forward ? 0 : perKelvin);
        gradient.add(nodes.returnTemperature[pipe.from()], forward ? 0 : perKelvin);
        return perKelvin * warmth;
    }
}
