package org.mes.gas.pipe;

import org.mes.gas.network.Flows;
import org.mes.gas.network.GasNetwork;

/** Pulls back the flows that a Newton step has thrown past their laws. It changes the path, never the solution. */
final class FlowRestraint {
    private static final double SURGE = 2;

    /** As a share of the potential. */
    private static final double NOTABLE_DROP = 0.01;

    private final GasNetwork network;
    private final LossyLinks lossy;

    FlowRestraint(GasNetwork network, LossyLinks lossy) {
        this.network = network;
        this.lossy = lossy;
    }

    void restrain(double[] previous, double[] next) {
        for (int index = 0; index < lossy.groups.size(); index++) {
            LossyLinks.Group group = lossy.groups.get(index);
            boolean fixedLoss = group.law() instanceof FixedPressureLoss;
            for (int position = 0; position < group.rows().size(); position++) {
                int row = group.rows().row(position);
                int flow = lossy.links.flow[row];
                if (fixedLoss) {
                    // The law is flat on both sides of rest, so Newton would jump to and fro: stop there on the way.
                    if (previous[flow] * next[flow] < 0 && Math.abs(previous[flow]) > FixedPressureLoss.ONSET) {
                        next[flow] = 0;
                    }
                } else if (Math.abs(next[flow]) > SURGE * Math.abs(previous[flow]) && !lossy.isOut(row, next)) {
                    curbSurge(row, group.block().value(position, next), previous[flow], next);
                }
            }
        }
    }

    /** From near rest, where the law is flat, a step overshoots so far that Newton would need many halvings to return. */
    private void curbSurge(int row, double residual, double before, double[] x) {
        Flows links = lossy.links;
        double flow = x[links.flow[row]];
        double borne = Math.abs(lossy.fall(row, x));
        double drop = Math.abs(residual + lossy.fall(row, x));
        if (drop > SURGE * SURGE * borne
                && drop > NOTABLE_DROP * lossy.potential(row, x[network.pressure[links.from[row]]])) {
            x[links.flow[row]] =
                    Math.copySign(Math.max(Math.abs(before), Math.abs(flow) * Math.sqrt(borne / drop)), flow);
        }
    }
}
