package org.mes.heat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Block;
import org.mes.api.carrier.LosslessLoops;
import org.mes.api.schema.Dimension;

/** The pressure law of each link, and its part in the mass balances. */
final class Hydraulics implements Block {
    private final Nodes nodes;
    private final Link[] links;
    private final int[] law;

    /** For a link that closes a loop of lossless links, the flows around it, as {@code ~variable} if against it. */
    private final int[][] loops;

    Hydraulics(Nodes nodes, Link[] links, Assembly assembly) {
        this.nodes = nodes;
        this.links = links;
        loops = losslessLoops(nodes.count, links);
        law = new int[links.length];
        for (int i = 0; i < links.length; i++) {
            Link link = links[i];
            law[i] = loops[i].length > 0
                    ? assembly.equation(link.table(), link.row(), "share of the flow", Dimension.MASS_FLOW, link.flow())
                    : assembly.equation(link.table(), link.row(), "pressure law", Dimension.PRESSURE, link.flow());
        }
    }

    private static int[][] losslessLoops(int nodeCount, Link[] links) {
        int[] lossless = IntStream.range(0, links.length)
                .filter(i -> links[i].isLossless())
                .toArray();
        LosslessLoops finder = new LosslessLoops(
                nodeCount,
                IntStream.of(lossless).map(i -> links[i].from()).toArray(),
                IntStream.of(lossless).map(i -> links[i].to()).toArray());
        int[][] loops = new int[links.length][];
        Arrays.fill(loops, new int[0]);
        for (int i = 0; i < lossless.length; i++) {
            if (finder.closesLoop(i)) {
                loops[lossless[i]] = IntStream.of(finder.loop(i))
                        .map(step -> step >= 0 ? links[lossless[step]].flow() : ~links[lossless[~step]].flow())
                        .toArray();
            }
        }
        return loops;
    }

    @Override
    public void declare(Slots slots) {
        for (int i = 0; i < links.length; i++) {
            Link link = links[i];
            slots.add(nodes.balance[link.from()], link.flow());
            slots.add(nodes.balance[link.to()], link.flow());
            for (int flow : loops[i]) {
                slots.add(law[i], flow >= 0 ? flow : ~flow);
            }
            if (loops[i].length == 0) {
                slots.add(law[i], nodes.pressure[link.from()]);
                slots.add(law[i], nodes.pressure[link.to()]);
                if (!link.isLossless()) {
                    slots.add(law[i], link.isPump() ? link.rise() : link.flow());
                }
            }
        }
    }

    @Override
    public void evaluate(double[] x, double[] residuals, double[] derivatives, int first) {
        int slot = first;
        for (int i = 0; i < links.length; i++) {
            Link link = links[i];
            residuals[nodes.balance[link.from()]] -= x[link.flow()];
            residuals[nodes.balance[link.to()]] += x[link.flow()];
            derivatives[slot++] = -1;
            derivatives[slot++] = 1;
            for (int flow : loops[i]) {
                residuals[law[i]] += flow >= 0 ? x[flow] : -x[~flow];
                derivatives[slot++] = flow >= 0 ? 1 : -1;
            }
            if (loops[i].length == 0) {
                residuals[law[i]] += x[nodes.pressure[link.to()]] - x[nodes.pressure[link.from()]] - link.lift(x);
                derivatives[slot++] = -1;
                derivatives[slot++] = 1;
                if (link.isPump()) {
                    derivatives[slot++] = -1;
                } else if (!link.isLossless()) {
                    residuals[law[i]] += link.resistance().drop(x[link.flow()], derivatives, slot++);
                }
            }
        }
    }
}
