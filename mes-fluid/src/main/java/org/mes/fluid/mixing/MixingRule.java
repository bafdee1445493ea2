package org.mes.fluid.mixing;

import java.util.Arrays;
import org.mes.api.carrier.Block;
import org.mes.fluid.hydraulics.NoFlow;
import org.mes.fluid.mixing.Streams.Feed;

/**
 * Each node has the mean of its inflows: {@code mean - value = 0}. Written as a mean, and not as a balance, the equation
 * has the same size at any flow, and stopping the flow does not satisfy it. The number of terms differs from node to
 * node, so the derivatives are written out.
 */
public final class MixingRule implements Block {
    private final Mixing mixing;
    private final Streams streams;
    private final int[] equations;
    private double[] derivatives = {};
    private int slot;

    /** The equations are given per node. */
    public MixingRule(Mixing mixing, int[] equations) {
        this.mixing = mixing;
        streams = mixing.streams;
        this.equations = equations;
    }

    @Override
    public void declare(Slots slots) {
        for (int node = 0; node < equations.length; node++) {
            slots.add(equations[node], mixing.variables[node]);
        }
        for (int link = 0; link < streams.links; link++) {
            declareEnd(slots, streams.to[link], streams.flow[link], streams.from[link]);
            declareEnd(slots, streams.from[link], streams.flow[link], streams.to[link]);
        }
        for (Feed feed : mixing.feeds) {
            slots.add(equations[feed.node()], feed.flow());
            if (feed.variable() >= 0) {
                slots.add(equations[feed.node()], feed.variable());
            }
        }
    }

    private void declareEnd(Slots slots, int node, int flow, int other) {
        slots.add(equations[node], flow);
        slots.add(equations[node], mixing.variables[other]);
    }

    @Override
    public void evaluate(double[] x, double[] residuals, double[] into, int first) {
        mixing.update(x, true);
        addResiduals(x, residuals);
        derivatives = into;
        slot = first + equations.length;
        Arrays.fill(derivatives, first, slot, -1);
        for (int link = 0; link < streams.links; link++) {
            writeEnd(link, streams.to[link], streams.from[link], 1, x);
            writeEnd(link, streams.from[link], streams.to[link], -1, x);
        }
        for (Feed feed : mixing.feeds) {
            writeFeed(feed, x);
        }
    }

    @Override
    public boolean addTerms(double[] x, double[] residuals) {
        mixing.update(x);
        addResiduals(x, residuals);
        return true;
    }

    private void addResiduals(double[] x, double[] residuals) {
        for (int node = 0; node < equations.length; node++) {
            residuals[equations[node]] += mixing.mean[node] - x[mixing.variables[node]];
        }
    }

    private void writeEnd(int link, int node, int other, int sign, double[] x) {
        double flow = x[streams.flow[link]];
        double share = mixing.weight(link, node, sign * flow) / mixing.total[node];
        double weightByFlow = mixing.isSettingIn(link, sign * flow) ? 2 * sign : sign;
        double byFlow = sign * flow > NoFlow.LIMIT
                ? weightByFlow * (mixing.outlet[link] - mixing.mean[node]) / mixing.total[node]
                        + share * mixing.byFlow[link]
                : 0;
        if (mixing.isLayered(link, flow)) {
            byFlow = sign * (x[mixing.variables[other]] - mixing.mean[node]) / (2 * mixing.total[node]);
        }
        double byOther = share * mixing.byInlet[link];
        derivatives[slot++] = byFlow;
        derivatives[slot++] = byOther;
    }

    private void writeFeed(Feed feed, double[] x) {
        double inflow = feed.sign() * x[feed.flow()];
        double total = mixing.total[feed.node()];
        // A feed at rest counts as about to supply, or no condition on the mean could ever start it.
        boolean entering =
                inflow > NoFlow.LIMIT || (feed.sign() > 0 && inflow >= -NoFlow.LIMIT && total > NoFlow.LIMIT);
        double byFlow = entering ? feed.sign() * (feed.value(x) - mixing.mean[feed.node()]) / total : 0;
        derivatives[slot++] = byFlow;
        if (feed.variable() >= 0) {
            derivatives[slot++] = mixing.weight(inflow) / total;
        }
    }
}
