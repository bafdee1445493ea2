package org.mes.fluid.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.mes.api.carrier.Start;
import org.mes.fluid.hydraulics.NoFlow;

/**
 * Finds flows that balance at every node, in a network whose links each follow a straight line. One step gives a first
 * estimate. Further steps, with each line renewed as the tangent of the link's law, are Newton's method on the
 * hydraulics alone.
 *
 * <p>Add all links and terminals and hold the known potentials before the first step. A potential is whatever the
 * lines are written in, such as pressure.
 */
public final class FlowStart {
    /** What decides the flow and the drop of a link. */
    public enum Role {
        /** Its line ties the flow to the drop. */
        RESISTING,
        /** It keeps its flow, at any drop. */
        GIVEN_FLOW,
        /** It keeps its flow and must also have the drop of its line, which another link or terminal provides. */
        GIVEN_FLOW_AND_DROP,
        /** It has any flow at any drop, as a pump does that holds a pressure elsewhere. */
        FREE
    }

    /** A lossless link conducts this much better than the best other link, and a shut one less than the worst. */
    private static final double CONTRAST = 1e4;

    /** A wider range of slopes would leave the factors too few digits. */
    private static final double WIDEST_RANGE = 1e11;

    private static final class LinearLink {
        final int from;
        final int to;
        final int flow;
        final Role role;
        double drop;
        double slope;
        double conductance;
        /** The row of a given drop, or the column of a free flow. */
        int extra;

        LinearLink(int from, int to, int flow, Role role) {
            this.from = from;
            this.to = to;
            this.flow = flow;
            this.role = role;
        }
    }

    private final int[] island;
    private final double[] x;
    private final IntFunction<Start.LinearSystem> systems;
    private final double typicalFlow;
    private final List<LinearLink> links = new ArrayList<>();
    private final OpenTerminals terminals;
    private final double[] potential;
    private final boolean[] held;

    /** Per node, the row of its balance and the column of its potential; -1 where it has none. */
    private final int[] row;

    private final int[] column;
    private @Nullable FittedSystem system;

    /**
     * An empty network.
     *
     * @param island per node, as numbered from 0
     * @param x holds the flows, which are read from it and written to it
     */
    public FlowStart(int[] island, double[] x, IntFunction<Start.LinearSystem> systems, double typicalFlow) {
        this.island = island;
        this.x = x;
        this.systems = systems;
        this.typicalFlow = typicalFlow;
        terminals = new OpenTerminals(island, x, typicalFlow);
        potential = new double[island.length];
        held = new boolean[potential.length];
        row = new int[potential.length];
        column = new int[potential.length];
    }

    /** Adds a link, which is lossless until it is given a line. Links are numbered from 0 as they are added. */
    public void addLink(int from, int to, int flow, Role role) {
        links.add(new LinearLink(from, to, flow, role));
    }

    /**
     * Adds a terminal. Open ones share what their island lacks or has to spare, and those at a held node then take up
     * whatever reaches it. The others keep their flow.
     *
     * @param sign 1 for a source, -1 for a load
     */
    public void addTerminal(int node, int flow, int sign, boolean open) {
        terminals.add(node, flow, sign, open);
    }

    /** Keeps a node at a potential. */
    public void hold(int node, double value) {
        held[node] = true;
        potential[node] = value;
    }

    /** Sets the potential from which the nodes that are not held begin; 0 otherwise. */
    public void level(double value) {
        Arrays.setAll(potential, node -> held[node] ? potential[node] : value);
    }

    /**
     * Sets the line of a link.
     *
     * @param drop the potential that it loses from {@code from} to {@code to} at its present flow
     * @param slope the rise of that drop with the flow: 0 if it is lossless, infinite if it is shut
     */
    public void line(int link, double drop, double slope) {
        links.get(link).drop = drop;
        links.get(link).slope = slope;
    }

    /**
     * Sets the line of a link whose drop grows about as {@code bend} m |m|, to the chord that leads to the fall of
     * potential that the link has now. A tangent would throw a flow from rest far past that, and return it only by halves.
     */
    public void chord(int index, double drop, double slope, double bend) {
        LinearLink link = links.get(index);
        link.drop = drop;
        double excess = excessDrop(link);
        double half = slope / 2;
        double square = half * half + bend * (excess * x[link.flow] < 0 ? -Math.abs(excess) : Math.abs(excess));
        // Below zero, the flow turns round.
        link.slope = square >= 0 ? half + Math.sqrt(square) : (half * half - square) / (half + Math.sqrt(-square));
    }

    public double potential(int node) {
        return potential[node];
    }

    /** Takes one step. Returns the largest change of a link's flow against its size, or NaN if no step was found. */
    public double step() {
        FittedSystem equations = system == null ? number() : system;
        system = equations;
        terminals.share();
        double[] before = new double[links.size()];
        Arrays.setAll(before, i -> x[links.get(i).flow]);
        double leak = setConductances();
        double[] change = equations.solve(() -> fill(equations, leak));
        if (change == null) {
            for (int i = 0; i < before.length; i++) {
                x[links.get(i).flow] = before[i];
            }
            return Double.NaN;
        }
        for (LinearLink link : links) {
            x[link.flow] += link.role == Role.FREE
                    ? change[link.extra]
                    : link.conductance * (at(change, column[link.from]) - at(change, column[link.to]));
        }
        Arrays.setAll(potential, node -> potential[node] + at(change, column[node]));
        terminals.absorb(surplus(), held);
        return largestChange(before);
    }

    /** A flow counts as small beside the typical one, and also beside the mean, since a town's typical flow is its total. */
    private double largestChange(double[] before) {
        double sum = 0;
        for (LinearLink link : links) {
            sum += Math.abs(x[link.flow]);
        }
        double small = Math.min(1e-3 * typicalFlow, 0.1 * sum / links.size()) + NoFlow.LIMIT;
        double largest = 0;
        for (int i = 0; i < before.length; i++) {
            double flow = x[links.get(i).flow];
            largest = Math.max(largest, Math.abs(flow - before[i]) / (Math.abs(flow) + small));
        }
        return largest;
    }

    private static double at(double[] values, int index) {
        return index < 0 ? 0 : values[index];
    }

    /** Numbers the rows and columns, the nodes that are not held first so that they lie on the diagonal. */
    private FittedSystem number() {
        boolean[] unbalanced = unbalancedNodes();
        int rows = 0;
        for (int node = 0; node < held.length; node++) {
            column[node] = held[node] ? -1 : rows++;
            row[node] = column[node];
        }
        int potentials = rows;
        int columns = rows;
        for (int node = 0; node < held.length; node++) {
            if (held[node] && !unbalanced[node]) {
                row[node] = rows++;
            }
        }
        for (LinearLink link : links) {
            if (link.role == Role.GIVEN_FLOW_AND_DROP) {
                link.extra = rows++;
            } else if (link.role == Role.FREE) {
                link.extra = columns++;
            }
        }
        return new FittedSystem(systems, rows, columns, potentials);
    }

    /** The nodes that need no balance: those whose terminals take up the rest, or else one of each island. */
    private boolean[] unbalancedNodes() {
        boolean[] unbalanced = new boolean[held.length];
        boolean[] anchored = new boolean[island.length];
        for (int node = 0; node < held.length; node++) {
            unbalanced[node] = held[node] && terminals.isOpenAt(node);
            anchored[island[node]] |= unbalanced[node];
        }
        for (boolean heldOnly : new boolean[] {true, false}) {
            for (int node = 0; node < held.length; node++) {
                if (!anchored[island[node]] && (held[node] || !heldOnly)) {
                    held[node] = true;
                    unbalanced[node] = true;
                    anchored[island[node]] = true;
                }
            }
        }
        return unbalanced;
    }

    /** Moves each flow onto its line at the present potentials. Returns the conductance of a shut link. */
    private double setConductances() {
        double steepest = 0;
        double flattest = Double.POSITIVE_INFINITY;
        for (LinearLink link : links) {
            if (link.role == Role.RESISTING && link.slope > 0 && link.slope < Double.POSITIVE_INFINITY) {
                steepest = Math.max(steepest, link.slope);
                flattest = Math.min(flattest, link.slope);
            }
        }
        steepest = steepest > 0 ? steepest : 1;
        double lossless = Math.max(Math.min(flattest, steepest) / CONTRAST, steepest / WIDEST_RANGE);
        double leak = 1 / (steepest * CONTRAST);
        for (LinearLink link : links) {
            if (link.role == Role.RESISTING) {
                boolean shut = link.slope == Double.POSITIVE_INFINITY;
                link.conductance = shut ? leak : 1 / (link.slope > lossless ? link.slope : lossless);
                x[link.flow] = (shut ? 0 : x[link.flow]) + link.conductance * excessDrop(link);
            }
        }
        return leak;
    }

    private double excessDrop(LinearLink link) {
        return potential[link.from] - potential[link.to] - link.drop;
    }

    private void fill(FittedSystem equations, double leak) {
        double[] surplus = surplus();
        for (int node = 0; node < surplus.length; node++) {
            equations.demand(row[node], surplus[node]);
            equations.add(row[node], column[node], 0);
        }
        for (LinearLink link : links) {
            int from = column[link.from];
            int to = column[link.to];
            switch (link.role) {
                case RESISTING -> {
                    equations.add(row[link.from], from, link.conductance);
                    equations.add(row[link.from], to, -link.conductance);
                    equations.add(row[link.to], to, link.conductance);
                    equations.add(row[link.to], from, -link.conductance);
                }
                case GIVEN_FLOW -> {
                    // Keeps the system regular where only given flows lead to a part.
                    equations.add(row[link.from], from, leak / CONTRAST);
                    equations.add(row[link.to], to, leak / CONTRAST);
                }
                case GIVEN_FLOW_AND_DROP -> {
                    double weight = leak * CONTRAST;
                    equations.demand(link.extra, -weight * excessDrop(link));
                    equations.add(link.extra, from, weight);
                    equations.add(link.extra, to, -weight);
                }
                case FREE -> {
                    equations.add(row[link.from], link.extra, 1);
                    equations.add(row[link.to], link.extra, -1);
                }
            }
        }
        equations.weighPotentials(leak * CONTRAST);
    }

    /** What flows into each node and does not leave it. */
    private double[] surplus() {
        double[] surplus = terminals.injections();
        for (LinearLink link : links) {
            surplus[link.from] -= x[link.flow];
            surplus[link.to] += x[link.flow];
        }
        return surplus;
    }
}
