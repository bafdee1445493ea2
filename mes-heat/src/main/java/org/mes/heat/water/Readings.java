package org.mes.heat.water;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Formula;
import org.mes.api.carrier.Network;
import org.mes.api.carrier.Table;
import org.mes.api.schema.ElementType;
import org.mes.heat.HeatSchema;

/** The quantities that follow from the variables of a water section. */
final class Readings {
    private final Circuit circuit;

    Readings(Circuit circuit) {
        this.circuit = circuit;
    }

    void bind(Network network, Assembly assembly) {
        assembly.alternative(circuit.nodes, WaterSchema.GAUGE_PRESSURE, circuit.pressure, (node, x, gradient) -> {
            gradient.add(circuit.pressure[node], 1);
            return x[circuit.pressure[node]] - 101_325 * Math.pow(1 - 0.0065 * circuit.height[node] / 288.15, 5.255);
        });
        int[] drawn = IntStream.of(circuit.loads.nodes(ElementType.NODE))
                .map(node -> circuit.temperature[node])
                .toArray();
        assembly.derive(circuit.loads, WaterSchema.TEMPERATURE, Formula.of(drawn));
        assembly.derive(
                circuit.loads,
                WaterSchema.CARRIED_HEAT,
                (row, x, gradient) -> carried(circuit.loadFlow[row], drawn[row], 1, x, gradient));
        assembly.derive(circuit.sources, WaterSchema.CARRIED_HEAT, this::fed);
        for (ElementType type : List.of(WaterSchema.PLANT, WaterSchema.CONSUMER, WaterSchema.HEAT_EXCHANGER)) {
            Branch[] links = of(type);
            assembly.derive(
                    network.table(type),
                    WaterSchema.DIFFERENCE,
                    (row, x, gradient) -> difference(links[row], x, gradient));
        }
        Branch[] pipes = of(WaterSchema.PIPE);
        Table table = network.table(WaterSchema.PIPE);
        assembly.derive(table, WaterSchema.HEAT_LOSS, (row, x, gradient) -> heatLoss(pipes[row], x, gradient));
        assembly.derive(table, HeatSchema.VELOCITY, (row, x, gradient) -> velocity(pipes[row], x, gradient));
    }

    private Branch[] of(ElementType type) {
        return Stream.of(circuit.branches).filter(link -> link.is(type)).toArray(Branch[]::new);
    }

    /** A source that runs backwards takes the water of its node. */
    private double fed(int row, double[] x, Formula.Gradient gradient) {
        int flow = circuit.sourceFlow[row];
        int node = circuit.temperature[circuit.sources.nodes(ElementType.NODE)[row]];
        int feeds = x[flow] >= 0 ? 1 : 0;
        return carried(flow, circuit.sourceTemperature[row], feeds, x, gradient)
                + carried(flow, node, 1 - feeds, x, gradient);
    }

    private double carried(int flow, int temperature, double share, double[] x, Formula.Gradient gradient) {
        double excess = share * (x[temperature] - circuit.ambient);
        double mean = circuit.heatCapacity.mean(x[temperature], circuit.ambient);
        gradient.add(flow, mean * excess);
        gradient.add(temperature, x[flow] * (share * mean + excess * circuit.heatCapacity.slope(x[temperature]) / 2));
        return x[flow] * mean * excess;
    }

    private double difference(Branch link, double[] x, Formula.Gradient gradient) {
        gradient.add(link.outflow, link.sign());
        circuit.byInlet(link, x, -link.sign(), gradient);
        return link.sign() * (x[link.outflow] - x[circuit.inlet(link, x)]);
    }

    private double heatLoss(Branch pipe, double[] x, Formula.Gradient gradient) {
        if (!circuit.thermal) {
            return Double.NaN;
        }
        double inlet = x[circuit.inlet(pipe, x)];
        double outlet = x[pipe.outflow];
        double size = Math.abs(x[pipe.flow]);
        double mean = circuit.heatCapacity.mean(inlet, outlet);
        double cooling = inlet - outlet;
        gradient.add(pipe.flow, Math.signum(x[pipe.flow]) * mean * cooling);
        gradient.add(pipe.outflow, size * (cooling * circuit.heatCapacity.slope(outlet) / 2 - mean));
        circuit.byInlet(pipe, x, size * (cooling * circuit.heatCapacity.slope(inlet) / 2 + mean), gradient);
        return size * mean * cooling;
    }

    private double velocity(Branch pipe, double[] x, Formula.Gradient gradient) {
        double inlet = x[circuit.inlet(pipe, x)];
        double density = circuit.density.at(inlet);
        double perFlow = 1 / (density * pipe.friction.area());
        gradient.add(pipe.flow, perFlow);
        circuit.byInlet(pipe, x, -perFlow * x[pipe.flow] * circuit.density.slope(inlet) / density, gradient);
        return perFlow * x[pipe.flow];
    }
}
