package org.mes.heat.water;

import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mes.api.carrier.Start;
import org.mes.api.schema.ElementType;

/** Estimates in turn the flows that carry the heat, the hydraulics, and the temperatures along the flows. */
final class WaterStart {
    private static final double USUAL_SUPPLY = 353.15;
    private static final double LEAST_COOLING = 3;
    private static final int ROUNDS = 6;

    private final Circuit circuit;
    private final Temperatures temperatures;
    private final Start start;
    private final double[] x;
    private final Passage passage;
    private final Start.LinearSystem mixing;
    /** The flows that follow from a heat and a temperature. */
    private final BitSet carrying = new BitSet();

    private final double hot;

    WaterStart(Circuit circuit, Temperatures temperatures, Start start) {
        this.circuit = circuit;
        this.temperatures = temperatures;
        this.start = start;
        x = start.values();
        passage = new Passage(circuit);
        mixing = start.linearSystem(circuit.temperature.length);
        IntStream plants = Stream.of(circuit.branches)
                .filter(link -> link.is(WaterSchema.PLANT))
                .mapToInt(link -> link.outflow);
        hot = Stream.of(plants, IntStream.of(circuit.temperature), IntStream.of(circuit.sourceTemperature))
                .flatMapToInt(variables -> variables)
                .filter(start::isKnown)
                .mapToDouble(variable -> x[variable])
                .max()
                .orElse(USUAL_SUPPLY);
    }

    void estimate(Flows flows) {
        IntStream.of(circuit.pressure).forEach(variable -> start.set(variable, circuit.typicalPressure));
        IntStream.of(circuit.temperature)
                .forEach(variable -> start.set(variable, circuit.thermal ? hot : circuit.ambient));
        IntStream.of(circuit.sourceTemperature).forEach(variable -> start.set(variable, hot));
        for (Branch link : circuit.branches) {
            if (link.outflow >= 0) {
                start.set(link.outflow, hot);
            }
            if (link.running >= 0) {
                start.set(link.flow, circuit.typicalFlow);
            }
            if (link.isOneWay() && start.isKnown(link.heat) && !start.isKnown(link.flow) && !start.isKnown(link.lift)) {
                carrying.set(link.flow);
            }
        }
        FlowEstimate hydraulics = new FlowEstimate(circuit, flows, start, carrying);
        int rounds = !circuit.thermal ? 1 : carrying.isEmpty() ? 2 : ROUNDS;
        for (int round = 0; round < rounds; round++) {
            for (Branch link : circuit.branches) {
                if (carrying.get(link.flow)) {
                    carry(link, round == 0);
                }
            }
            hydraulics.improve(round == 0);
            if (circuit.thermal) {
                mix();
            }
            Stream.of(circuit.branches).filter(link -> link.outflow >= 0).forEach(this::settle);
        }
        int[] nodes = circuit.sources.nodes(ElementType.NODE);
        for (int row = 0; row < nodes.length; row++) {
            start.set(circuit.sourceTemperature[row], x[circuit.temperature[nodes[row]]]);
        }
    }

    private void carry(Branch link, boolean first) {
        double difference = link.givenDifference;
        if (Double.isNaN(difference)) {
            boolean inletKnown = !first || link.sign() < 0;
            difference = Math.copySign(Circuit.TYPICAL_COOLING, x[link.heat]);
            if (start.isKnown(link.outflow) && inletKnown) {
                double found = link.sign() * (x[link.outflow] - x[circuit.inlet(link, x)]);
                difference = x[link.heat] < 0 ? Math.min(found, -LEAST_COOLING) : Math.max(found, LEAST_COOLING);
            }
        }
        double flow = Math.abs(x[link.heat] / (circuit.typicalHeatCapacity() * difference));
        // More flow means less cooling on the way, so undamped estimates would swing.
        start.set(link.flow, first ? flow : Math.sqrt(flow * Math.abs(x[link.flow])));
    }

    /** Puts a link's outlet temperature, and its slope by the inlet's, into {@link #passage}. */
    private void pass(Branch link) {
        passage.cool(link, x);
        if (link.heat < 0) {
            return;
        }
        double difference = link.givenDifference;
        if (Double.isNaN(difference) && start.isKnown(link.heat)) {
            difference =
                    x[link.heat] / (circuit.typicalHeatCapacity() * (Math.abs(x[link.flow]) + 2 * circuit.standstill));
        }
        if (start.isKnown(link.outflow) || (link.sign() > 0 && (Double.isNaN(difference) || carrying.get(link.flow)))) {
            passage.temperature = start.isKnown(link.outflow) ? x[link.outflow] : hot;
            passage.temperatureByFirst = 0;
        } else {
            passage.temperature += link.sign() * (Double.isNaN(difference) ? Circuit.TYPICAL_COOLING : difference);
        }
    }

    private void settle(Branch link) {
        pass(link);
        start.set(link.outflow, passage.temperature);
        if (link.heat >= 0) {
            double inlet = x[circuit.inlet(link, x)];
            double perKelvin = circuit.heatCapacity.mean(inlet, x[link.outflow]) * Math.abs(x[link.flow]);
            start.set(link.heat, link.sign() * perKelvin * (x[link.outflow] - inlet));
        }
    }

    /** One Newton step on the mixing rules, which are all but linear at given flows. */
    private void mix() {
        mixing.clear();
        int[] temperature = circuit.temperature;
        double[] change = new double[temperature.length];
        for (int node = 0; node < change.length; node++) {
            boolean known = start.isKnown(temperature[node]);
            mixing.add(node, node, known ? 1 : circuit.standstill);
            change[node] = known ? 0 : circuit.standstill * (circuit.ambient - x[temperature[node]]);
        }
        int[] nodes = circuit.sources.nodes(ElementType.NODE);
        for (int row = 0; row < nodes.length; row++) {
            if (!temperatures.follows(row)) {
                arrive(nodes[row], x[circuit.sourceFlow[row]], x[circuit.sourceTemperature[row]], change);
            }
        }
        for (Branch link : circuit.branches) {
            pass(link);
            double forward = arrive(link.to, x[link.flow], passage.temperature, change);
            double backward = link.isOneWay() ? 0 : arrive(link.from, -x[link.flow], passage.temperature, change);
            mixing.add(link.to, link.from, -forward * passage.temperatureByFirst);
            mixing.add(link.from, link.to, -backward * passage.temperatureByFirst);
        }
        if (mixing.solve(change)) {
            for (int node = 0; node < change.length; node++) {
                start.set(temperature[node], x[temperature[node]] + change[node]);
            }
        }
    }

    /** Adds water that may arrive at a node, and returns how much does. */
    private double arrive(int node, double flow, double temperature, double[] change) {
        double inflow = start.isKnown(circuit.temperature[node]) ? 0 : Math.max(0, flow - circuit.standstill);
        mixing.add(node, node, inflow);
        change[node] += inflow * (temperature - x[circuit.temperature[node]]);
        return inflow;
    }
}
