package org.mes.gas.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mes.api.carrier.Formula;
import org.mes.api.carrier.Start;
import org.mes.fluid.law.Rows;
import org.mes.gas.network.Flows;
import org.mes.gas.network.GasMixing;
import org.mes.gas.network.GasNetwork;
import org.mes.gas.property.Blend;
import org.mes.gas.property.Gas;
import org.mes.gas.schema.GasTypes;

/** Pairs each fixed fraction with the nearest open source that can change it, and estimates what that source must supply. */
final class BlendingSources {
    /** As a share of the typical flow. At rest a source would leave the blend around it undecided. */
    static final double LEAST_FLOW = 1e-5;

    /** A blend is that of its source once their fractions differ by less than this. */
    private static final double PURE = 1e-6;

    /** An estimate is close once it changes by less than this share. */
    private static final double CLOSE = 0.01;

    /** A source whose gas has not yet reached its fixed fraction grows by at least this share in each round. */
    private static final double GROWTH = 0.25;

    /** The first gas of a section is its bulk where it has more than this fraction. */
    private static final double BULK = 0.5;

    /** The source supplies the fixed gas if its own fraction of that is 1, and dilutes it if that is 0. */
    private record Pair(int source, int node, double target, Formula fraction, double ownFraction) {}

    private final GasNetwork network;
    private final Start start;
    private final List<Pair> pairs = new ArrayList<>();
    private final Map<Integer, Double> lastFractions = new HashMap<>();
    private final BitSet flows = new BitSet();
    private final Formula volumePerMass;

    BlendingSources(GasNetwork network, LinkEnds ends, Start start) {
        this.network = network;
        this.start = start;
        Blend blend = network.blends.at(Rows.all(network.nodes.size()), node -> node);
        volumePerMass = blend.volumePerMass().formula();
        for (int gas = network.gases.size() - 1; gas >= 0; gas--) {
            String name = network.gases.names().get(gas);
            if (network.nodes.any(GasTypes.fraction(name))) {
                pairUp(gas, blend.fraction(name).formula(), ends);
            }
        }
    }

    /** Nearest pairs first, so that the order of the nodes does not matter. */
    private void pairUp(int gas, Formula fraction, LinkEnds ends) {
        Flows sources = network.sources;
        double[] targets =
                network.nodes.numbers(GasTypes.fraction(network.gases.names().get(gas)));
        List<Integer> open = new ArrayList<>();
        for (int row = 0; row < sources.size; row++) {
            if (!start.isFixed(sources.flow[row]) && (gas == 0 || gasOf(row) == gas)) {
                open.add(row);
            }
        }
        record Candidate(int distance, int source, int node) {}
        List<Candidate> candidates = new ArrayList<>();
        for (int source : open) {
            int[] distance = ends.distancesFrom(sources.to[source]);
            for (int node = 0; node < targets.length; node++) {
                if (!Double.isNaN(targets[node]) && distance[node] >= 0 && maySet(source, gas, targets[node])) {
                    candidates.add(new Candidate(distance[node], source, node));
                }
            }
        }
        // A source with an estimate from its unit is more likely to be decided by that.
        candidates.sort(Comparator.comparing((Candidate candidate) -> start.isKnown(sources.flow[candidate.source]))
                .thenComparingInt(Candidate::distance));
        BitSet served = new BitSet();
        for (Candidate candidate : candidates) {
            int flow = sources.flow[candidate.source];
            if (!served.get(candidate.node) && !flows.get(flow)) {
                served.set(candidate.node);
                flows.set(flow);
                pairs.add(new Pair(
                        candidate.source,
                        candidate.node,
                        targets[candidate.node],
                        fraction,
                        gasOf(candidate.source) == gas ? 1 : 0));
                start.set(flow, LEAST_FLOW * network.typicalFlow);
            }
        }
    }

    /** The share of the bulk is set by blending in another gas, not by the supply that holds the pressure. */
    private boolean maySet(int source, int gas, double target) {
        boolean holdsPressure = start.isFixed(network.pressure[network.sources.to[source]]);
        boolean isBulk = gas == 0 && target > BULK;
        return gasOf(source) == gas ? !(isBulk && holdsPressure) : isBulk;
    }

    private int gasOf(int source) {
        return network.gases
                .names()
                .indexOf(Gas.nameOf(network.sources.table.values(source), network.section.settings()));
    }

    int[] flows() {
        int[] variables = new int[pairs.size()];
        Arrays.setAll(variables, i -> network.sources.flow[pairs.get(i).source]);
        return variables;
    }

    boolean decides(int flow) {
        return flows.get(flow);
    }

    /** Moves each source towards the flow that its fraction asks for. Returns whether all were close already. */
    boolean revise(GasMixing mixing) {
        double[] x = start.values();
        boolean close = true;
        for (Pair pair : pairs) {
            int node = network.sources.to[pair.source];
            int flow = network.sources.flow[pair.source];
            double fraction = pair.fraction.evaluate(pair.node, x, Formula.Gradient.NONE);
            double room = pair.ownFraction - fraction;
            // The source displaces other gas from a given volume. Where it has displaced all, it supplies too much.
            // A source that fills its own node may yet have to push on against the flow, to reach the fixed fraction.
            double displaced =
                    Math.max(filling(pair, node, mixing) - x[flow], filling(pair, pair.node, mixing) * Math.abs(room));
            double change = Math.abs(room) > PURE && displaced > 0
                    ? (pair.target - fraction) * displaced / room
                    : Math.abs(pair.ownFraction - pair.target) > PURE ? -x[flow] / 2 : 0;
            Double before = lastFractions.put(flow, fraction);
            if (change > 0 && before != null && Math.abs(fraction - before) < PURE) {
                change = Math.max(change, GROWTH * x[flow]);
            }
            double revised = Math.max(LEAST_FLOW * network.typicalFlow, x[flow] + change);
            close &= start.isKnown(flow) || Math.abs(revised - x[flow]) <= CLOSE * revised;
            start.set(flow, revised);
        }
        return close;
    }

    /** The flow of a pair's source that has the volume of all that enters a node. */
    private double filling(Pair pair, int node, GasMixing mixing) {
        double volume = mixing.inflow(node) * volumePerMass.evaluate(node, start.values(), Formula.Gradient.NONE);
        return volume * network.gases.standardDensity(gasOf(pair.source));
    }
}
