package org.mes.fluid.mixing;

import java.util.Arrays;
import org.mes.fluid.hydraulics.NoFlow;
import org.mes.fluid.mixing.Streams.Feed;
import org.mes.fluid.mixing.Streams.Link;
import org.mes.fluid.mixing.Streams.Transport;

/**
 * The mean, by mass, of what flows into each node, by the present sign of each flow. It holds up while mass does not
 * balance yet. {@link MixingRule} makes equations of it, and {@link MixingSolver} solves them for given flows.
 */
public final class Mixing {
    /** A pull, in kg/s, that vanishes beside any inflow and decides where there is none. */
    private static final double PULL = 1e-5 * NoFlow.LIMIT;

    final int[] variables;
    final Link[] links;
    final Feed[] feeds;

    /** What every stream brings even at rest. */
    final double seepage;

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
        links = streams.links.toArray(Link[]::new);
        feeds = streams.feeds.toArray(Feed[]::new);
        outlet = new double[links.length];
        byFlow = new double[links.length];
        byInlet = new double[links.length];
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
        for (int i = 0; i < links.length; i++) {
            outlet[i] = x[variables[upstream(links[i], x)]];
        }
        transport.carry(x, outlets, withSlopes);
        Arrays.fill(total, ambientPull);
        Arrays.fill(mean, ambientPull * ambient);
        for (int i = 0; i < links.length; i++) {
            Link link = links[i];
            add(downstream(link, x), weight(link, downstream(link, x), Math.abs(x[link.flow()])), outlet[i]);
            if (seepage > 0) {
                add(
                        upstream(link, x),
                        weight(link, upstream(link, x), -Math.abs(x[link.flow()])),
                        x[variables[downstream(link, x)]]);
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

    /** The weight of what a link brings to one of its nodes, by the flow towards that node. */
    double weight(Link link, int node, double inflow) {
        if (link.isLayered(inflow)) {
            return (NoFlow.LIMIT + inflow) / 2 + seepage;
        }
        if (link.isSettingIn(inflow)) {
            return 2 * (inflow - NoFlow.LIMIT) + seepage;
        }
        // Not nothing, since a node may have no other neighbour.
        boolean held = link.atRest() == Streams.AtRest.SHUTS && node == link.from() && inflow <= NoFlow.LIMIT;
        return held ? PULL * seepage : weight(inflow);
    }

    double weight(double inflow) {
        return inflow > NoFlow.LIMIT ? inflow + seepage : seepage;
    }

    static int upstream(Link link, double[] x) {
        return x[link.flow()] < 0 ? link.to() : link.from();
    }

    static int downstream(Link link, double[] x) {
        return x[link.flow()] < 0 ? link.from() : link.to();
    }

    private void add(int node, double weight, double value) {
        total[node] += weight;
        mean[node] += weight * value;
    }
}
