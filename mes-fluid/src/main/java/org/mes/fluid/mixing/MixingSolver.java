package org.mes.fluid.mixing;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mes.api.carrier.Start;

/**
 * Solves the mixing rule for given flows, in which it is linear. Newton's own step for the mixed values is far off
 * wherever a flow turns round. It allocates nothing after its first use.
 */
public final class MixingSolver {
    private final Mixing mixing;
    private final Supplier<Start.LinearSystem> systems;
    private Start.@Nullable LinearSystem system;
    private final boolean[] held;
    private final double[] change;

    /** Per link, how much the mean downstream follows the value upstream. */
    private final double[] influence;

    /** The links that leave each node, as a linked list that ends with -1. */
    private final int[] firstOut;

    private final int[] nextOut;
    private final int[] waiting;
    private final int[] order;

    /**
     * Takes a system with one row per node when it first needs one.
     *
     * @param isHeld says, of a variable, whether it keeps its value
     */
    public MixingSolver(Mixing mixing, Supplier<Start.LinearSystem> systems, IntPredicate isHeld) {
        this.mixing = mixing;
        this.systems = systems;
        int nodes = mixing.variables.length;
        held = new boolean[nodes];
        for (int node = 0; node < nodes; node++) {
            held[node] = isHeld.test(mixing.variables[node]);
        }
        change = new double[nodes];
        influence = new double[mixing.streams.links];
        firstOut = new int[nodes];
        nextOut = new int[influence.length];
        waiting = new int[nodes];
        order = new int[nodes];
    }

    /** Sets the mixed values in {@code x}. Leaves them, and returns false, if the flows do not decide them. */
    public boolean solve(double[] x) {
        mixing.update(x, true);
        for (int i = 0; i < influence.length; i++) {
            influence[i] = share(mixing.downstream[i], mixing.weight[i]) * mixing.byInlet[i];
        }
        if (!(mixing.seepage == 0 && sweep(x)) && !factorise(x)) {
            return false;
        }
        for (int node = 0; node < change.length; node++) {
            x[mixing.variables[node]] += change[node];
        }
        return true;
    }

    private double share(int node, double weight) {
        return held[node] ? 0 : weight / mixing.total[node];
    }

    private void setResiduals(double[] x) {
        for (int node = 0; node < change.length; node++) {
            change[node] = held[node] ? 0 : mixing.mean[node] - x[mixing.variables[node]];
        }
    }

    /** Follows the flows downstream, which needs no factors. Returns false if they lead round in a circle. */
    private boolean sweep(double[] x) {
        setResiduals(x);
        Arrays.fill(firstOut, -1);
        Arrays.fill(waiting, 0);
        for (int i = 0; i < influence.length; i++) {
            if (influence[i] != 0) {
                int upstream = mixing.upstream[i];
                nextOut[i] = firstOut[upstream];
                firstOut[upstream] = i;
                waiting[mixing.downstream[i]]++;
            }
        }
        int reached = 0;
        for (int node = 0; node < waiting.length; node++) {
            if (waiting[node] == 0) {
                order[reached++] = node;
            }
        }
        for (int done = 0; done < reached; done++) {
            int node = order[done];
            for (int i = firstOut[node]; i >= 0; i = nextOut[i]) {
                int next = mixing.downstream[i];
                change[next] += influence[i] * change[node];
                if (--waiting[next] == 0) {
                    order[reached++] = next;
                }
            }
        }
        return reached == waiting.length;
    }

    private boolean factorise(double[] x) {
        setResiduals(x);
        if (system == null) {
            system = systems.get();
        }
        system.clear();
        for (int node = 0; node < change.length; node++) {
            system.add(node, node, 1);
        }
        for (int i = 0; i < influence.length; i++) {
            int upstream = mixing.upstream[i];
            int downstream = mixing.downstream[i];
            system.add(downstream, upstream, -influence[i]);
            system.add(upstream, downstream, -share(upstream, mixing.weightUpstream(i, x)));
        }
        return system.solve(change);
    }
}
