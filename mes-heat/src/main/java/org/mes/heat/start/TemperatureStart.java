package org.mes.heat.start;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mes.api.carrier.Start;
import org.mes.fluid.hydraulics.NoFlow;
import org.mes.fluid.law.Rows;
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
    /** In K. A flow that is still far off must not make an exchanger change its water by more. */
    private static final double LARGEST_DIFFERENCE = 150;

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

    private final SupplyLevels levels;
    private final Mixing mixing;
    private final MixingSolver solver;

    TemperatureStart(Circuit circuit, ConduitCooling cooling, ExchangerRoles roles, Start start, double[] x) {
        this.circuit = circuit;
        this.roles = roles;
        this.start = start;
        this.x = x;
        nodes = circuit.nodes();
        exchangers = circuit.exchangers();
        givenDifference = new double[exchangers.size()];
        Arrays.setAll(givenDifference, i -> circuit.difference(exchangers.get(i), x));
        heldPoints = Rows.where(nodes.temperature.length, point -> start.isFixed(nodes.temperature[point]))
                .toArray();
        levels = new SupplyLevels(circuit, roles, x);
        for (int point = 0; point < nodes.temperature.length; point++) {
            if (!start.isFixed(nodes.temperature[point])) {
                x[nodes.temperature[point]] =
                        circuit.settings().thermal() ? levels.supply(nodes.islandOfPoint(point)) : circuit.ambient();
            }
        }
        Streams streams = cooling.streams(exchangers.size());
        exchangers.forEach(exchanger -> streams.addLink(exchanger.inlet(), exchanger.outlet(), exchanger.flow()));
        for (Terminal source : circuit.terminals()) {
            if (source.temperature() >= 0 && start.isKnown(source.temperature())) {
                streams.addFeed(source.node(), source.flow(), 1, source.temperature());
            }
        }
        Streams.Transport transport = (values, outlets, withSlopes) -> {
            cooling.transport().carry(values, outlets, withSlopes);
            exchange(outlets);
        };
        mixing = Mixing.withAmbient(nodes.temperature, streams, transport, circuit.ambient());
        solver = new MixingSolver(mixing, () -> start.linearSystem(nodes.temperature.length), start::isFixed);
        setOutflows();
    }

    /** The temperature of an island's supply before any loss. */
    double supply(int island) {
        return levels.supply(island);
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
        levels.shiftAll(1);
        solver.solve(x);
        mixing.update(x);
        double[] lack = new double[nodes.islands];
        double[] weight = new double[nodes.islands];
        for (int i = 0; i < heldPoints.length; i++) {
            double response = mixing.mean(heldPoints[i]) - before[i];
            if (response > LEAST_RESPONSE) {
                lack[nodes.islandOfPoint(heldPoints[i])] +=
                        response * (x[nodes.temperature[heldPoints[i]]] - before[i]);
                weight[nodes.islandOfPoint(heldPoints[i])] += response * response;
            }
        }
        levels.shiftAll(-1);
        double largest = 0;
        for (int island = 0; island < nodes.islands; island++) {
            double move = weight[island] > 0 ? levels.move(island, lack[island] / weight[island]) : 0;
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
        return exchanger.supplies() ? levels.usualReturn(island) : levels.supply(island);
    }

    /** Whether an exchanger's outflow temperature follows from its heat and a flow that something else decides. */
    private boolean followsHeat(int i) {
        Exchanger exchanger = exchangers.get(i);
        // A fixed temperature says more of a plant's outflow than its unit's estimate of the heat does.
        boolean estimated =
                exchanger.supplies() && !exchanger.given().heat() && levels.hasHeldNode(circuit.island(exchanger));
        return roles.hasKnownHeat(exchanger) && !roles.carriesHeat(i) && !estimated;
    }

    private double outflow(int i) {
        Exchanger exchanger = exchangers.get(i);
        if (roles.hasKnownOutflow(exchanger)) {
            return x[exchanger.outflow()];
        }
        if (hasOpenOutflow(i)) {
            return levels.supply(circuit.island(exchanger));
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
