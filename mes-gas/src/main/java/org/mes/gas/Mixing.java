package org.mes.gas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Block;
import org.mes.api.carrier.Start;
import org.mes.api.schema.Dimension;

/**
 * Each share at a node is the mean of what flows in, by the present sign of each flow. This holds up while mass does
 * not balance yet. A trickle through every link and source gives standing gas the blend of its neighbours.
 */
final class Mixing implements Block {
    private static final double TRICKLE = 1e-10;

    /** One way in which gas can reach a node: from another node, or as a source's pure gas. */
    private record Inlet(int node, int flow, int sign, int origin, int gas) {}

    private final Blend blend;
    private final double trickle;
    private final List<Inlet> inlets = new ArrayList<>();
    private final int[] equations;
    private final double[] inflows;
    private final double[] means;
    private Start.@Nullable LinearSystem system;

    Mixing(Grid grid, Assembly assembly) {
        blend = grid.blend;
        trickle = TRICKLE * grid.typicalFlow;
        for (Branches links : grid.links) {
            for (int row = 0; row < links.size; row++) {
                inlets.add(new Inlet(links.to[row], links.flow[row], 1, links.from[row], 0));
                inlets.add(new Inlet(links.from[row], links.flow[row], -1, links.to[row], 0));
            }
        }
        for (int row = 0; row < grid.sources.size; row++) {
            inlets.add(new Inlet(grid.sources.to[row], grid.sources.flow[row], 1, Branches.OUTSIDE, blend.gasOf(row)));
        }
        inflows = new double[grid.nodes.size()];
        means = new double[inflows.length];
        equations = new int[inflows.length * blend.shares];
        Arrays.setAll(
                equations,
                i -> assembly.equation(
                        grid.nodes,
                        i / blend.shares,
                        "gas mixing",
                        Dimension.NUMBER,
                        blend.variable(i / blend.shares, i % blend.shares)));
    }

    @Override
    public void declare(Slots slots) {
        for (int share = 0; share < blend.shares; share++) {
            for (int node = 0; node < inflows.length; node++) {
                slots.add(equation(node, share), blend.variable(node, share));
            }
            for (Inlet inlet : inlets) {
                slots.add(equation(inlet.node, share), inlet.flow);
                if (inlet.origin != Branches.OUTSIDE) {
                    slots.add(equation(inlet.node, share), blend.variable(inlet.origin, share));
                }
            }
        }
    }

    @Override
    public void evaluate(double[] x, double[] residuals, double[] derivatives, int first) {
        int slot = first;
        sumInflows(x);
        for (int share = 0; share < blend.shares; share++) {
            average(share, x);
            for (int node = 0; node < inflows.length; node++) {
                residuals[equation(node, share)] += means[node] - x[blend.variable(node, share)];
                derivatives[slot++] = -1;
            }
            for (int i = 0; i < inlets.size(); i++) {
                Inlet inlet = inlets.get(i);
                // A source at rest counts as about to supply, or no condition on the blend could ever start it.
                boolean entering =
                        inlet.origin == Branches.OUTSIDE ? x[inlet.flow] >= 0 : inlet.sign * x[inlet.flow] > 0;
                derivatives[slot++] = entering
                        ? inlet.sign * (arriving(inlet, share, x) - means[inlet.node]) / inflows[inlet.node]
                        : 0;
                if (inlet.origin != Branches.OUTSIDE) {
                    derivatives[slot++] = weight(inlet, x);
                }
            }
        }
    }

    /** Sets the shares that the estimated flows give. */
    void start(Start start) {
        if (system == null) {
            system = start.linearSystem(inflows.length);
        }
        double[] mixed = start.values().clone();
        settle(mixed);
        for (int i = 0; i < equations.length; i++) {
            int variable = blend.variable(i / blend.shares, i % blend.shares);
            start.set(variable, mixed[variable]);
        }
    }

    /**
     * Solves the shares exactly for the present flows, in which they are linear. Newton's own step for them is far off
     * wherever a flow turns round.
     */
    void settle(double[] x) {
        Start.LinearSystem mixing = system;
        if (mixing == null) {
            return;
        }
        sumInflows(x);
        mixing.clear();
        for (int node = 0; node < inflows.length; node++) {
            mixing.add(node, node, 1);
        }
        for (int i = 0; i < inlets.size(); i++) {
            Inlet inlet = inlets.get(i);
            if (inlet.origin != Branches.OUTSIDE) {
                mixing.add(inlet.node, inlet.origin, -weight(inlet, x));
            }
        }
        for (int share = 0; share < blend.shares; share++) {
            Arrays.fill(means, 0);
            for (int i = 0; i < inlets.size(); i++) {
                Inlet inlet = inlets.get(i);
                means[inlet.node] += inlet.gas == share + 1 ? weight(inlet, x) : 0;
            }
            if (!mixing.solve(means)) {
                return;
            }
            for (int node = 0; node < inflows.length; node++) {
                x[blend.variable(node, share)] = means[node];
            }
        }
    }

    private int equation(int node, int share) {
        return equations[node * blend.shares + share];
    }

    private void sumInflows(double[] x) {
        Arrays.fill(inflows, 0);
        for (int i = 0; i < inlets.size(); i++) {
            inflows[inlets.get(i).node] += inflow(inlets.get(i), x);
        }
    }

    private void average(int share, double[] x) {
        Arrays.fill(means, 0);
        for (int i = 0; i < inlets.size(); i++) {
            Inlet inlet = inlets.get(i);
            means[inlet.node] += weight(inlet, x) * arriving(inlet, share, x);
        }
    }

    private double inflow(Inlet inlet, double[] x) {
        return Math.max(0, inlet.sign * x[inlet.flow]) + trickle;
    }

    private double weight(Inlet inlet, double[] x) {
        return inflow(inlet, x) / inflows[inlet.node];
    }

    private double arriving(Inlet inlet, int share, double[] x) {
        if (inlet.origin == Branches.OUTSIDE) {
            return inlet.gas == share + 1 ? 1 : 0;
        }
        return x[blend.variable(inlet.origin, share)];
    }
}
