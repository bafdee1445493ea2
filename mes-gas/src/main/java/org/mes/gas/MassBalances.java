package org.mes.gas;

import java.util.Arrays;
import java.util.List;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Block;
import org.mes.api.schema.Dimension;

/** At each node, what flows in flows out. */
final class MassBalances implements Block {
    private final List<Branches> all;
    private final int[] equations;

    MassBalances(Grid grid, Assembly assembly) {
        all = grid.all;
        equations = new int[grid.nodes.size()];
        Arrays.setAll(
                equations,
                node -> assembly.equation(grid.nodes, node, "mass balance", Dimension.MASS_FLOW, grid.pressure[node]));
    }

    @Override
    public void declare(Slots slots) {
        for (Branches branches : all) {
            for (int row = 0; row < branches.size; row++) {
                if (branches.from[row] != Branches.OUTSIDE) {
                    slots.add(equations[branches.from[row]], branches.flow[row]);
                }
                if (branches.to[row] != Branches.OUTSIDE) {
                    slots.add(equations[branches.to[row]], branches.flow[row]);
                }
            }
        }
    }

    @Override
    public void evaluate(double[] x, double[] residuals, double[] derivatives, int first) {
        int slot = first;
        for (int i = 0; i < all.size(); i++) {
            Branches branches = all.get(i);
            for (int row = 0; row < branches.size; row++) {
                if (branches.from[row] != Branches.OUTSIDE) {
                    residuals[equations[branches.from[row]]] -= x[branches.flow[row]];
                    derivatives[slot++] = -1;
                }
                if (branches.to[row] != Branches.OUTSIDE) {
                    residuals[equations[branches.to[row]]] += x[branches.flow[row]];
                    derivatives[slot++] = 1;
                }
            }
        }
    }
}
