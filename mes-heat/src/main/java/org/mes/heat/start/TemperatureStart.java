package org.mes.heat.start;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mes.api.carrier.Start;
import org.mes.fluid.hydraulics.NoFlow;
import org.mes.fluid.mixing.Mixing;
import org.mes.fluid.mixing.MixingSolver;
import org.mes.fluid.mixing.Streams;
import org.mes.heat.circuit.Circuit;
import org.mes.heat.circuit.Exchanger;
import org.mes.heat.circuit.Nodes;
import org.mes.heat.circuit.Terminal;
import org.mes.heat.law.ConduitCooling;

/** The temperatures for the estimated flows. An exchanger counts here as a link that changes its water's temperature. */
final class TemperatureStart {
    private static final double USUAL_SUPPLY = 363.15;
    private static final double USUAL_CHILLED = 279.15;

    /** In K. A flow that is still far off must not make an exchanger change its water by more. */
    private static final double LARGEST_DIFFERENCE = 150;

    /** In K per round. */
    private static final double LARGEST_CORRECTION = 20;

    /** A fixed temperature that follows the open outflows by less than this share does not guide them. */
    private static final double LEAST_RESPONSE = 0.05;

    private final Circuit circuit;
    private final Nodes nodes;
    private final List<Exchanger> exchangers;
    private final ExchangerRoles roles;
    private final Start start;
    private final double[] x;
    private final double[] givenDifference;
    private final int[] heldPoints;

    /** Per island, the temperature of the supply before any loss; the plants with an open outflow give this. */
    private final double[] supply;

    /** Per island, the warmest known outflow of a consumer; 0 if there is none. */
    private final double[] returned;

    private final Mixing mixing;
    private final MixingSolver solver;

    TemperatureStart(Circuit circuit, ConduitCooling cooling, ExchangerRoles roles, Start start, double[] x) {
        this.circuit = circuit;
        this.roles = roles;
        this.start = start;
        this.x = x;
        nodes = circuit.nodes();
        exchangers = circuit.exchangers();
        givenDifference = exchangers.stream()
                .mapToDouble(exchanger -> circuit.difference(exchanger, x))
                .toArray();
        heldPoints = IntStream.range(0, nodes.temperature.length)
                .filter(point -> start.isFixed(nodes.temperature[point]))
                .toArray();
        returned = new double[nodes.islands];
        supply = guessSupply();
        for (int point = 0; point < nodes.temperature.length; point++) {
            if (!start.isFixed(nodes.temperature[point])) {
                x[nodes.temperature[point]] =
                        circuit.settings().thermal() ? supply[nodes.islandOfPoint(point)] : circuit.ambient();
            }
        }
        Streams streams = cooling.streams();
        exchangers.forEach(exchanger -> streams.addLink(exchanger.inlet(), exchanger.outlet(), exchanger.flow()));
        for (Terminal source : circuit.terminals()) {
            if (source.temperature() >= 0 && start.isKnown(source.temperature())) {
                streams.addFeed(source.node(), source.flow(), 1, source.temperature());
            }
        }
        Streams.Transport transport = (values, outlets) -> {
            cooling.transport().carry(values, outlets);
            exchange(outlets);
        };
        mixing = Mixing.withAmbient(nodes.temperature, streams, transport, circuit.ambient());
        solver = new MixingSolver(mixing, start.linearSystem(nodes.temperature.length), start::isFixed);
        setOutflows();
    }

    private double[] guessSupply() {
        double[] sent = new double[nodes.islands];
 double[] demand = new double[sent.length];
        double[] held = new double[sent.length];

        for (Exchanger exchanger : exchangers) {
            demand[circuit.island(exchanger)] += exchanger.supplies() ? 0 : x[exchanger.heat()];
            if (roles.hasKnownOutflow(exchanger)) {
                boolean heats = exchanger.supplies() || (exchanger.isTwoWay() && !roles.hasKnownHeat(exchanger));
                raise(heats ? sent : returned, circuit.island(exchanger), x[exchanger.outflow()]);
            }
        }
        for (Terminal source : circuit.terminals()) {
            if (source.temperature() >= 0 && start.isKnown(source.temperature())) {
                raise(sent, nodes.island[source.node()], x[source.temperature()]);
            }
        }
        for (int node = 0; node < nodes.size(); node++) {
            if (start.isKnown(nodes.temperature[node])) {
                raise(held, nodes.island[node], x[nodes.temperature[node]]);
            }
        }
        double[] guess = new double[sent.length];
        Arrays.setAll(
                guess,
                island -> {
            if (sent[island] > 0 || demand[island] < 0) {
                double known = Math.max(sent[island], held[island]);
 return known > 0 ? known : USUAL_CHILLED;
            }
            // An open outflow is approached from above, since too cold a supply sends the flows beyond all bounds.
            double least = held[island] > 0 ? held[island] : USUAL_SUPPLY;
            return Math.max(least, returned[island] + Circuit.TYPICAL_DIFFERENCE);
        });
        return guess;
    }

    

    private static void raise(double[] perIsland, int island, double temperature) {
        perIsland[island] = Math.max(perIsland[island], temperature);
    }

    /** The temperature of an island's supply before any loss. */
    double supply(int island) {
        return supply[island];
    }

    /** The mixing points whose temperature is fixed. */
    int[] heldPoints() {
        return heldPoints;
    }

    /** The temperature of the water that reaches a point, which may differ from a fixed one. */
    double arriving(int point) {
        return mixing.mean(point);
    }

    /** Whether a plant's outflow temperature is left to a temperature that is fixed elsewhere. */
    boolean hasOpenOutflow(int i) {
        Exchanger exchanger = exchangers.get(i);
        return exchanger.supplies() && !start.isKnown(exchanger.outflow()) && !followsHeat(i);
    }

    /** Finds the temperatures for the present flows. Returns how much the open outflows moved, against 100 K. */
    double improve() {
        double moved = 0;
        if (circuit.settings().thermal()) {
            solver.solve(x);
            if (heldPoints.length > 0) {
                mixing.update(x);
                moved = IntStream.range(0, exchangers.size()).anyMatch(this::hasOpenOutflow) ? meetHeldPoints() : 0;
            }
        }
        setOutflows();
        return moved / 100;
    }

    /** Moves the open outflows towards those that fit the fixed temperatures best. Returns the largest move. */
    private double meetHeldPoints() {
        double[] before = IntStream.of(heldPoints).mapToDouble(mixing::mean).toArray();
        Arrays.setAll(supply, island -> supply[island] + 1);
        solver.solve(x);
        mixing.update(x);
        double[] lack = new double[supply.length];
        double[] weight = new double[supply.length];
        for (int i = 0; i < heldPoints.length; i++) {
            double response = mixing.mean(heldPoints[i]) - before[i];
            if (response > LEAST_RESPONSE) {
                lack[nodes.islandOfPoint(heldPoints[i])] +=
                        response * (x[nodes.temperature[heldPoints[i]]] - before[i]);
                weight[nodes.islandOfPoint(heldPoints[i])] += response * response;
            }
        }
        double largest = 0;
        for (int island = 0; island < supply.length; island++) {
            double move = weight[island] > 0 ? bounded(lack[island] / weight[island], LARGEST_CORRECTION) : 0;
            // It never comes more than halfway to the warmest return, which would starve that consumer.
            double margin = supply[island] - 1 - returned[island];
            move = margin > 0 ? Math.max(move, -margin / 2) : move;
            supply[island] += move - 1;
            largest = Math.max(largest, Math.abs(move));
        }
        solver.solve(x);
        return largest;
    }

    private void exchange(Streams.Outlets outlets) {
        int first = circuit.conduits().size();
        for (int i = 0; i < exchangers.size(); i++) {
            Exchanger exchanger = exchangers.get(i);
            if (x[exchanger.flow()] < 0 && !exchanger.isTwoWay()) {
                outlets.set(first + i, reverseOutflow(exchanger), 0, 0);
            } else {
                boolean followsInlet = !roles.hasKnownOutflow(exchanger) && !hasOpenOutflow(i);
                outlets.set(first + i, outflow(i), 0, followsInlet ? 1 : 0);
            }
        }
    }

    /** One that runs backwards while the flows are still far off gives what its line usually has. */
    private double reverseOutflow(Exchanger exchanger) {
        if (exchanger.isReversible()) {
            return exchanger.reverseOutflow();
        }
        int island = circuit.island(exchanger);
        double usualReturn = returned[island] > 0 ? returned[island] : supply[island] - Circuit.TYPICAL_DIFFERENCE;
        return exchanger.supplies() ? usualReturn : supply[island];
    }

    /** Whether an exchanger's outflow temperature follows from its heat and a flow that something else decides. */
    private boolean followsHeat(int i) {
        return roles.hasKnownHeat(exchangers.get(i)) && !roles.carriesHeat(i);
    }

    private double outflow(int i) {
        Exchanger exchanger = exchangers.get(i);
        if (roles.hasKnownOutflow(exchanger)) {
            return x[exchanger.outflow()];
        }
        if (hasOpenOutflow(i)) {
            return supply[circuit.island(exchanger)];
        }
        double inlet = x[nodes.temperature[exchanger.upstream(x)]];
        double difference = Circuit.TYPICAL_DIFFERENCE;
        if (roles.hasKnownDifference(exchanger)) {
            difference = givenDifference[i];
        } else if (followsHeat(i)) {
            double flow = Math.max(Math.abs(x[exchanger.flow()]), NoFlow.LIMIT);
            difference = x[exchanger.heat()] / (circuit.liquid().heatCapacity().at(inlet) * flow);
            boolean certain = roles.hasKnownFlow(exchanger) || NoFlow.isStanding(flow);
            difference = certain ? difference : bounded(difference, LARGEST_DIFFERENCE);
        }
        return inlet + exchanger.sign() * difference;
    }

    private void setOutflows() {
        for (int i = 0; i < exchangers.size(); i++) {
            x[exchangers.get(i).outflow()] = outflow(i);
        }
    }

    private static double bounded(double value, double size) {
        return Math.max(-size, Math.min(size, value));
    }

    /** Hands the temperatures and heats over to the start. */
    void publish() {
        for (int variable : nodes.temperature) {
            start.set(variable, x[variable]);
        }
        for (Terminal source : circuit.terminals()) {
            if (source.temperature() >= 0) {
                start.set(source.temperature(), x[nodes.temperature[source.node()]]);
            }
        }
        for (Exchanger exchanger : exchangers) {
            double flow = exchanger.isTwoWay() ? Math.abs(x[exchanger.flow()]) : x[exchanger.flow()];
            double capacity = circuit.liquid().heatCapacity().at(x[exchanger.outflow()]);
            start.set(exchanger.outflow(), x[exchanger.outflow()]);
            start.set(exchanger.heat(), capacity * flow * circuit.difference(exchanger, x));
        }
    }
}
