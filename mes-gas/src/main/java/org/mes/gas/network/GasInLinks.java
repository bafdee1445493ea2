package org.mes.gas.network;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Formula;
import org.mes.fluid.hydraulics.NoFlow;
import org.mes.fluid.law.Rows;
import org.mes.fluid.law.Term;
import org.mes.gas.property.Blend;

/**
 * The gas in each link, which is that of the node upstream. In a sloping link its weight would then jump when the flow
 * turns, and light gas lying over heavy gas would have no solution. So at rest such a link takes in gas at both ends,
 * as {@link org.mes.fluid.mixing.Streams#addLayeredLink} has it.
 */
public final class GasInLinks {
    /** Per share, a mode for each row that holds what the link had before, and the formula of what it has now. */
    private static final class Contents {
        final int[][] before;
        final Formula[] now;

        Contents(int shares, int rows) {
            before = new int[shares][rows];
            now = new Formula[shares];
        }
    }

    private final GasNetwork network;
    private final Map<Flows, Contents> sloping = new LinkedHashMap<>();
    /** The mode that holds the mass of each link over the time step, in kg/s. It is zero in a steady state. */
    private int inertia = -1;

    GasInLinks(GasNetwork network, Assembly assembly) {
        this.network = network;
        int shares = network.blends.shares;
        for (Flows links : network.links) {
            if (shares > 0
                    && Rows.where(links.size, row -> network.rise(links, row) != 0)
                                    .size()
                            > 0) {
                inertia = inertia < 0 ? assembly.mode(links.table, 0, 0) : inertia;
                Contents contents = new Contents(shares, links.size);
                for (int[] before : contents.before) {
                    Arrays.setAll(before, row -> assembly.mode(links.table, row, 0));
                }
                sloping.put(links, contents);
                Blend gas = LinkState.of(network, this, links, Rows.all(links.size)).gas;
                Arrays.setAll(contents.now, share -> gas.share(share).formula());
            }
        }
    }

    /** Whether a table has sloping links, in a section with several gases. */
    public boolean mayLayer(Flows links) {
        return sloping.containsKey(links);
    }

    Blend of(Flows links, Rows rows, Term flow, Blend from, Blend to) {
        Contents contents = sloping.get(links);
        if (contents == null) {
            return to.combined(from, flow::ifNegative);
        }
        Term both = flow.abs().max(Term.of(NoFlow.LIMIT));
        Term forwards = both.plus(flow).over(2);
        Term backwards = both.minus(forwards);
        Term kept = rows.mode(row -> inertia);
        Term total = both.plus(kept);
        return Blend.ofShares(
                network.gases,
                share -> forwards.times(from.share(share))
                        .plus(backwards.times(to.share(share)))
                        .plus(kept.times(rows.mode(contents.before[share])))
                        .over(total));
    }

    /** Has the sloping links keep some of the gas that they hold now. Returns whether there are any. */
    public boolean relax(double[] x, double share) {
        for (Contents contents : sloping.values()) {
            for (int gas = 0; gas < contents.now.length; gas++) {
                for (int row = 0; row < contents.before[gas].length; row++) {
                    x[contents.before[gas][row]] = contents.now[gas].evaluate(row, x, Formula.Gradient.NONE);
                }
            }
        }
        if (inertia >= 0) {
            x[inertia] = share * network.typicalFlow;
        }
        return inertia >= 0;
    }
}
