package org.mes.gas.start;

import java.util.List;
import org.mes.api.carrier.Start;
import org.mes.gas.network.GasMixing;
import org.mes.gas.network.GasNetwork;
import org.mes.gas.network.LinkLaws;

/** Estimates the flows, then the blends along them, then the pressures. */
public final class GasStart {
    private static final int MOST_BLENDING_ROUNDS = 30;

    /** Flows that fixed pressures drive are improved until they change by less than this share, or for so many steps. */
    private static final double SETTLED = 0.01;

    private static final int MOST_STEPS = 10;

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
        double[] scratch = new double[start.values().length];
        FlowEstimate flows = network.blends.shares == 0
                ? estimateFlows(start, scratch)
                : estimateFlowsAndBlends(ends, start, scratch);
        links.forEach(laws -> laws.afterFlows(start));
        new PressureEstimate(network, links, ends, start).estimate(flows::hasUsedPressure);
    }

    private FlowEstimate estimateFlows(Start start, double[] scratch) {
        FlowEstimate flows = new FlowEstimate(network, links, start, scratch, flow -> false);
        flows.estimate();
        boolean moving = followsLaws(flows, start);
        for (int step = 0; moving && step < MOST_STEPS; step++) {
            moving = flows.improve() > SETTLED;
        }
        return flows;
    }

    private FlowEstimate estimateFlowsAndBlends(LinkEnds ends, Start start, double[] scratch) {
        BlendingSources blending = new BlendingSources(network, ends, start);
        blendingFlows = blending.flows();
        FlowEstimate flows = new FlowEstimate(network, links, start, scratch, blending::decides);
        flows.estimate();
        mixing.start(start, scratch);
        boolean followsLaws = followsLaws(flows, start);
        boolean close = false;
        for (int round = 1; !close && round <= MOST_BLENDING_ROUNDS; round++) {
            close = blending.revise(mixing);
            // Loads given by energy or volume change their mass with the blend.
            start.updateAlternatives();
            if (!followsLaws) {
                flows.estimate();
            } else if (flows.improve() > SETTLED && round < MOST_STEPS) {
                close = false;
            }
            mixing.start(start, scratch);
        }
        return flows;
    }

    /** The later attempts keep to the linear network, so that they offer another estimate. */
    private static boolean followsLaws(FlowEstimate flows, Start start) {
        return start.attempt() == 0 && flows.isDriven();
    }
}
