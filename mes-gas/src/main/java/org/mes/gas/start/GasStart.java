package org.mes.gas.start;

import java.util.List;
import org.mes.api.carrier.Start;
import org.mes.gas.network.GasMixing;
import org.mes.gas.network.GasNetwork;
import org.mes.gas.network.LinkLaws;

/** Estimates the flows, then the blends along them, then the pressures. */
public final class GasStart {
    private static final int MOST_BLENDING_ROUNDS = 30;

    private final GasNetwork network;
    private final List<LinkLaws> links;
    private final GasMixing mixing;
    private int[] blendingFlows = {};

    public GasStart(GasNetwork network, List<LinkLaws> links, GasMixing mixing) {
        this.network = network;
        this.links = links;
        this.mixing = mixing;
    }

    /** A source that a fixed fraction decides must not draw gas, or it would lose its hold on the blend. */
    public void restrain(double[] next) {
        for (int flow : blendingFlows) {
            next[flow] = Math.max(0, next[flow]);
        }
    }

    public void estimate(Start start) {
        LinkEnds ends = new LinkEnds(network.nodes.size(), links);
        links.forEach(laws -> laws.beforeFlows(start));
        estimateOnce(ends, start);
        boolean revised = false;
        for (LinkLaws laws : links) {
            revised |= laws.reviseStart(start.values());
        }
        if (revised) {
            estimateOnce(ends, start);
        }
    }

    private void estimateOnce(LinkEnds ends, Start start) {
        if (network.blends.shares == 0) {
            new FlowEstimate(network, links, start, flow -> false).estimate();
        } else {
            BlendingSources blending = new BlendingSources(network, ends, start);
            blendingFlows = blending.flows();
            FlowEstimate flows = new FlowEstimate(network, links, start, blending::decides);
            flows.estimate();
            mixing.start(start);
            boolean close = false;
            for (int round = 0; !close && round < MOST_BLENDING_ROUNDS; round++) {
                close = blending.revise(mixing);
                // Loads given by energy or volume change their mass with the blend.
                start.updateAlternatives();
                flows.estimate();
                mixing.start(start);
            }
        }
        links.forEach(laws -> laws.afterFlows(start));
        new PressureEstimate(network, links, ends, start).estimate();
    }
}
