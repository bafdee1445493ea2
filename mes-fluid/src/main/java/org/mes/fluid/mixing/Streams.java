package org.mes.fluid.mixing;

import java.util.ArrayList;
import java.util.List;

/** The ways by which a mixed quantity, such as a temperature or a gas fraction, can reach the nodes. */
public final class Streams {
    /** What links do to the value on its way, as a pipe cools its water. */
    @FunctionalInterface
    public interface Transport {
        /** The value passes every link unchanged. */
        Transport UNCHANGED = (x, outlets, withSlopes) -> {};

        /**
         * Sets the outlets of the links that change the value, each for the present direction of its flow.
         *
         * @param withSlopes false if the derivatives will not be read
         */
        void carry(double[] x, Outlets outlets, boolean withSlopes);
    }

    /** Takes what leaves the links. */
    @FunctionalInterface
    public interface Outlets {
        /** Sets the value that leaves a link, with its derivatives by the flow and by the value that enters. */
        void set(int link, double value, double byFlow, double byInlet);
    }

    /** What a link passes while its fluid stands. */
    enum AtRest {
        SEEPS,
        LAYERS,
        SHUTS
    }

    /** The variable is -1 for a constant value. */
    record Feed(int node, int flow, int sign, int variable, double constant) {
        double value(double[] x) {
            return variable < 0 ? constant : x[variable];
        }
    }

    /** The links by column, of which the first {@code links} entries count. */
    final int[] from;

    final int[] to;
    final int[] flow;
    final AtRest[] atRest;
    int links;
    final List<Feed> feeds = new ArrayList<>();

    /** No streams yet, with room for so many links. */
    public Streams(int room) {
        from = new int[room];
        to = new int[room];
        flow = new int[room];
        atRest = new AtRest[room];
    }

    /** Adds a link that carries the value of its upstream node, in either direction. Returns its number. */
    public int addLink(int from, int to, int flow) {
        return add(from, to, flow, AtRest.SEEPS);
    }

    /**
     * Adds a link that carries both ways at once while its flow m is within the limit c of no flow: (c + m) / 2 forwards and
     * (c − m) / 2 back. So no mean jumps when the flow turns. The link must not change the value.
     */
    public int addLayeredLink(int from, int to, int flow) {
        return add(from, to, flow, AtRest.LAYERS);
    }

    /** Adds a link that shuts against reverse flow, so that fluid standing before it takes nothing from behind it. */
    public int addOneWayLink(int from, int to, int flow) {
        return add(from, to, flow, AtRest.SHUTS);
    }

    private int add(int first, int second, int variable, AtRest standing) {
        from[links] = first;
        to[links] = second;
        flow[links] = variable;
        atRest[links] = standing;
        return links++;
    }

    /** Adds a stream that brings the value of a variable while {@code sign} times its flow is positive. */
    public void addFeed(int node, int flow, int sign, int variable) {
        feeds.add(new Feed(node, flow, sign, variable, 0));
    }

    /** Adds a stream that brings a constant value while its flow is positive. */
    public void addConstantFeed(int node, int flow, double value) {
        feeds.add(new Feed(node, flow, 1, -1, value));
    }

    /** Adds a stream that brings a constant value while its flow is negative. */
    public void addReverseFeed(int node, int flow, double value) {
        feeds.add(new Feed(node, flow, -1, -1, value));
    }
}
