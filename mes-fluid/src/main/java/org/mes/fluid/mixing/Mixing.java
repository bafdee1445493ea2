package org.mes.fluid.mixing;

import java.util.Arrays;
import org.mes.fluid.hydraulics.NoFlow;
import org.mes.fluid.mixing.Streams.AtRest;
import org.mes.fluid.mixing.Streams.Feed;
import org.mes.fluid.mixing.Streams.Transport;

/**
 * The mean, by mass, of what flows into each node, by the present sign of each flow. It holds up while mass does not
 * balance yet. {@link MixingRule} makes equations of it, and {@link MixingSolver} solves them for given flows.
 */
public final class Mixing {
    /** A pull, in kg/s, that vanishes beside any inflow and decides where there is none. */
    private static final double PULL = 1e-5 * NoFlow.LIMIT;

    final int[] variables;
    final Streams streams;
    final Feed[] feeds;

    /** What every stream brings even at rest. */
    final double seepage;

    /** Per link, as last found: its ends by the direction of its flow, and the weight of what it brings downstream. */
    final int[] upstream;

    final int[] downstream;
    final double[] weight;

    /** Per link: the value that leaves it downstream, and its derivatives. */
    final double[] outlet;

    final double[] byFlow;
    final double[] byInlet;

    /** Per node: the sum of the weights, and the mean. */
    final double[] total;

    final double[] mean;

    private final Transport transport;
    private final Streams.Outlets outlets;
    private final double ambient;
    private final double ambientPull;

    private Mixing(int[] variables, Streams streams, Transport transport, double ambient, double seepage) {
        this.variables = variables;
        this.transport = transport;
        this.ambient = ambient;
        this.seepage = seepage;
        ambientPull = PULL - seepage;
        this.streams = streams;
        feeds = streams.feeds.toArray(Feed[]::new);
        upstream = new int[streams.links];
        downstream = new int[streams.links];
        weight = new double[streams.links];
        outlet = new double[streams.links];
        byFlow = new double[streams.links];
        byInlet = new double[streams.links];
        Arrays.fill(byInlet, 1);
        total = new double[variables.length];
        mean = new double[variables.length];
        outlets = (link, value, flowSlope, inletSlope) -> {
            outlet[link] = value;
            byFlow[link] = flowSlope;
            byInlet[link] = inletSlope;
        };
    }

    /** For a value that is the ambient one at a node into which nothing flows. The variables are given per node. */
    public static Mixing withAmbient(int[] variables, Streams streams, Transport transport, double ambient) {
        return new Mixing(variables, streams, transport, ambient, 0);
    }

    /** For a value that links do not change, and that a node without inflow takes from its neighbours and feeds. */
    public static Mixing withNeighbours(int[] variables, Streams streams) {
        return new Mixing(variables, streams, Transport.UNCHANGED, 0, PULL);
    }

    /** Finds the means for these flows and values. */
    public void update(double[] x) {
        update(x, false);
    }

    void update(double[] x, boolean withSlopes) {
        for (int link = 0; link < outlet.length; link++) {
            double flow = x[streams.flow[link]];
            upstream[link] = flow < 0 ? streams.to[link] : streams.from[link];
            downstream[link] = streams.from[link] + streams.to[link] - upstream[link];
            weight[link] = weight(link, downstream[link], Math.abs(flow));
            outlet[link] = x[variables[upstream[link]]];
        }
        transport.carry(x, outlets, withSlopes);
        Arrays.fill(total, ambientPull);
        Arrays.fill(mean, ambientPull * ambient);
        for (int link = 0; link < outlet.length; link++) {
            add(downstream[link], weight[link], outlet[link]);
            if (seepage > 0) {
                add(upstream[link], weightUpstream(link, x), x[variables[downstream[link]]]);
            }
        }
        for (Feed feed : feeds) {
            add(feed.node(), weight(feed.sign() * x[feed.flow()]), feed.value(x));
        }
        for (int node = 0; node < mean.length; node++) {
            mean[node] = total[node] > 0 ? mean[node] / total[node] : 0;
        }
    }

    /** The mean at a node, as last found. */
    public double mean(int node) {
        return mean[node];
    }

    /** The flow into a node, as last found. */
    public double inflow(int node) {
        return total[node];
    }

    /** The value that leaves a link, as last found. */
    public double outlet(int link) {
        return outlet[link];
    }

    /** The weight of what a link brings against its flow. */
    double weightUpstream(int link, double[] x) {
        return weight(link, upstream[link], -Math.abs(x[streams.flow[link]]));
    }

    /** The weight of what a link brings to one of its nodes, by the flow towards that node. */
    double weight(int link, int node, double inflow) {
        if (inflow >= 2 * NoFlow.LIMIT) {
            return inflow + seepage;
        }
        if (isLayered(link, inflow)) {
            return (NoFlow.LIMIT + inflow) / 2 + seepage;
        }
        if (isSettingIn(link, inflow)) {
            return 2 * (inflow - NoFlow.LIMIT) + seepage;
        }
        // Not nothing, since a node may have no other neighbour.
        boolean held = streams.atRest[link] == AtRest.SHUTS && node == streams.from[link] && inflow <= NoFlow.LIMIT;
        return held ? PULL * seepage : weight(inflow);
    }

    double weight(double inflow) {
        return inflow > NoFlow.LIMIT ? inflow + seepage : seepage;
    }

    boolean isLayered(int link, double inflow) {
        return NoFlow.isStanding(inflow) && streams.atRest[link] == AtRest.LAYERS;
    }

    /** Whether a link's weight is still rising to its flow. A jump at the limit would leave some loads without a solution. */
    boolean isSettingIn(int link, double inflow) {
        return inflow < 2 * NoFlow.LIMIT && inflow > NoFlow.LIMIT && streams.atRest[link] != AtRest.LAYERS;
    }

    private void add(int node, double amount, double value) {
        total[node] += amount;
        mean[node] += amount * value;
    }
}
