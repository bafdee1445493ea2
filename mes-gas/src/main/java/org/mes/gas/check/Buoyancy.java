package org.mes.gas.check;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mes.fluid.law.ColumnEvaluator;
import org.mes.fluid.law.Rows;
import org.mes.fluid.law.Term;
import org.mes.gas.network.GasNetwork;
import org.mes.gas.network.LinkState;
import org.mes.gas.property.Blend;

/** Tells where heavy gas lies over light gas by more than friction can hold, so that the flow could as well turn round. */
public final class Buoyancy {
    /** In Pa: less than this is round-off between equal blends. */
    private static final double LEAST_LIFT = 1e-3;

    private final GasNetwork network;
    private final double[] excess;
    private @Nullable ColumnEvaluator evaluator;

    public Buoyancy(GasNetwork network) {
        this.network = network;
        excess = new double[network.contents.mayLayer(network.pipes) ? network.pipes.size : 0];
    }

    public boolean outweighsFriction(double[] x) {
        if (excess.length == 0) {
            return false;
        }
        if (evaluator == null) {
            Rows rows = Rows.all(excess.length);
            LinkState pipe = LinkState.of(network, network.pipes, rows);
            Blend outletGas = network.blends.at(rows, row -> network.pipes.to[row]);
            Term contrast = outletGas.specificGravity().minus(pipe.inletGas.specificGravity());
            Term lift = pipe.weight().times(contrast).over(pipe.gas.specificGravity());
            Term friction = pipe.inlet.minus(pipe.outletAtInletHeight()).abs();
            evaluator = new ColumnEvaluator(rows, lift.minus(friction));
        }
        evaluator.values(x, excess);
        return Arrays.stream(excess).anyMatch(lift -> lift > LEAST_LIFT);
    }
}
