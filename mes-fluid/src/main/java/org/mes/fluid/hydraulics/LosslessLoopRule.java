package org.mes.fluid.hydraulics;

import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.LosslessLoops;
import org.mes.api.carrier.Table;
import org.mes.api.schema.Dimension;
import org.mes.fluid.law.LinearBlock;

/**
 * No fluid circulates around a loop of lossless links, so parallel ones share alike. The link that closes a loop takes
 * this in place of its pressure law, which the others imply.
 */
public final class LosslessLoopRule {
    private final LosslessLoops loops;
    private final int[] flows;
    private final Assembly assembly;
    private final LinearBlock terms = new LinearBlock(0);

    /** The arrays hold the lossless links alone, and a link is a position in them. */
    public LosslessLoopRule(int nodes, int[] from, int[] to, int[] flows, Assembly assembly) {
        loops = new LosslessLoops(from.length == 0 ? 0 : nodes, from, to);
        this.flows = flows;
        this.assembly = assembly;
        assembly.block(terms);
    }

    public boolean closesLoop(int link) {
        return loops.closesLoop(link);
    }

    /** Adds the equation of a link that closes a loop, and returns it. */
    public int addEquation(int link, Table table, int row) {
        int equation = assembly.equation(table, row, "flow around a lossless loop", Dimension.MASS_FLOW, flows[link]);
        for (int step : loops.loop(link)) {
            terms.add(equation, step < 0 ? -1 : 1, flows[step < 0 ? ~step : step]);
        }
        return equation;
    }
}
