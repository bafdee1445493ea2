package org.mes.heat;

import java.util.Arrays;
import java.util.stream.Stream;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Block;
import org.mes.api.carrier.Start;
import org.mes.api.schema.Dimension;

/**
 * The temperatures of the supply line or of the return line. Each node has the mean of its inflows by mass, or the
 * ambient temperature if nothing flows in. Written as a mean, the equation has the same size at any flow.
 */
final class Line implements Block {
    private final int[] temperature;
    private final Link[] links;
    private final Terminal[] feeders;
    private final int direction;
    private final double ambient;
    private final double standstill;
    private final int[] mixing;
    private final double[] inflow;
    private final double[] mixed;
    private final double[] retention;

    /** Direction 1 makes the supply line, which the sources feed; -1 the return line, which the loads feed. */
    Line(int direction, HeatNetwork network, Assembly assembly) {
        Nodes nodes = network.nodes;
        this.direction = direction;
        temperature = direction > 0 ? nodes.supplyTemperature : nodes.returnTemperature;
        links = network.links;
        feeders = Stream.of(network.terminals)
                .filter(terminal -> terminal.sign() == direction)
                .toArray(Terminal[]::new);
        ambient = network.water.ambient();
        standstill = network.standstill();
        mixing = new int[nodes.count];
        inflow = new double[nodes.count];
        mixed = new double[nodes.count];
        retention = new double[links.length];
        String name = direction > 0 ? "mixing of supply water" : "mixing of return water";
        for (int node = 0; node < nodes.count; node++) {
            mixing[node] = assembly.equation(nodes.table, node, name, Dimension.TEMPERATURE, temperature[node]);
        }
    }

    @Override
    public void declare(Slots slots) {
        for (int node = 0; node < mixing.length; node++) {
            slots.add(mixing[node], temperature[node]);
        }
        for (Link link : links) {
            slots.add(mixing[link.to()], temperature[link.from()]);
            slots.add(mixing[link.to()], link.flow());
            slots.add(mixing[link.from()], temperature[link.to()]);
            slots.add(mixing[link.from()], link.flow());
        }
        for (Terminal feeder : feeders) {
            slots.add(mixing[feeder.node()], feeder.outflow());
            slots.add(mixing[feeder.node()], feeder.flow());
        }
    }

    @Override
    public void evaluate(double[] x, double[] residuals, double[] derivatives, int first) {
        mix(x);
        int slot = first;
        for (int node = 0; node < mixing.length; node++) {
            residuals[mixing[node]] += ambient + mixed[node] - x[temperature[node]];
            derivatives[slot++] = -1;
        }
        for (int i = 0; i < links.length; i++, slot += 4) {
            Link link = links[i];
            double flow = direction * x[link.flow()];
            double throughput = Math.abs(flow);
            Arrays.fill(derivatives, slot, slot + 4, 0);
            if (throughput > standstill) {
                int outlet = outlet(link, x);
                int at = flow > 0 ? slot : slot + 2;
                double arriving = retention[i] * (x[temperature[inlet(link, x)]] - ambient);
                derivatives[at] = throughput * retention[i] / inflow[outlet];
                derivatives[at + 1] = Math.signum(x[link.flow()])
                        * (arriving * (1 + link.cooling() / throughput) - mixed[outlet])
                        / inflow[outlet];
            }
        }
        for (Terminal feeder : feeders) {
            int node = feeder.node();
            boolean feeds = x[feeder.flow()] > standstill;
            derivatives[slot++] = feeds ? x[feeder.flow()] / inflow[node] : 0;
            derivatives[slot++] = feeds ? (x[feeder.outflow()] - ambient - mixed[node]) / inflow[node] : 0;
        }
    }

    /** Finds each node's inflow, and the mean warmth of that inflow above ambient. */
    private void mix(double[] x) {
        Arrays.fill(inflow, 0);
        Arrays.fill(mixed, 0);
        for (int i = 0; i < links.length; i++) {
            Link link = links[i];
            double throughput = Math.abs(x[link.flow()]);
            if (throughput > standstill) {
                retention[i] = link.retention(throughput);
                inflow[outlet(link, x)] += throughput;
                mixed[outlet(link, x)] += throughput * retention[i] * (x[temperature[inlet(link, x)]] - ambient);
            }
        }
        for (Terminal feeder : feeders) {
            if (x[feeder.flow()] > standstill) {
                inflow[feeder.node()] += x[feeder.flow()];
                mixed[feeder.node()] += x[feeder.flow()] * (x[feeder.outflow()] - ambient);
            }
        }
        for (int node = 0; node < mixed.length; node++) {
            mixed[node] = inflow[node] > 0 ? mixed[node] / inflow[node] : 0;
        }
    }

    /** Estimates the temperatures for the present flows, in which they are linear. */
    void estimate(Start start, Start.LinearSystem system) {
        double[] x = start.values();
        mix(x);
        system.clear();
        double[] change = new double[mixed.length];
        for (int node = 0; node < change.length; node++) {
            system.add(node, node, 1);
            change[node] = start.isKnown(temperature[node]) ? 0 : ambient + mixed[node] - x[temperature[node]];
        }
        for (int i = 0; i < links.length; i++) {
            Link link = links[i];
            double throughput = Math.abs(x[link.flow()]);
            int outlet = outlet(link, x);
            if (throughput > standstill && !start.isKnown(temperature[outlet])) {
                system.add(outlet, inlet(link, x), -throughput * retention[i] / inflow[outlet]);
            }
        }
        if (system.solve(change)) {
            for (int node = 0; node < change.length; node++) {
                start.set(temperature[node], x[temperature[node]] + change[node]);
            }
        }
    }

    /** The coldest flowing water that reaches each node through this line; infinite where the water stands. */
    double[] coldestArrivals(double[] x) {
        double[] coldest = new double[mixed.length];
        Arrays.fill(coldest, Double.POSITIVE_INFINITY);
        for (Link link : links) {
            double throughput = Math.abs(x[link.flow()]);
            if (throughput > standstill) {
                double arriving = ambient + link.retention(throughput) * (x[temperature[inlet(link, x)]] - ambient);
                coldest[outlet(link, x)] = Math.min(coldest[outlet(link, x)], arriving);
            }
        }
        return coldest;
    }

    private int inlet(Link link, double[] x) {
        return direction * x[link.flow()] > 0 ? link.from() : link.to();
    }

    private int outlet(Link link, double[] x) {
        return direction * x[link.flow()] > 0 ? link.to() : link.from();
    }
}
