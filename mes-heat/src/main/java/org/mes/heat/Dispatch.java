package org.mes.heat;

import java.util.function.Predicate;
import org.mes.api.carrier.Start;

/** Decides, for the start, which terminals balance each island and what they carry. */
final class Dispatch {
    private final HeatNetwork network;
    private final Nodes nodes;
    private final Start start;
    private final boolean[] balancing;
    private final boolean[] pinned;

    /** Per node, the balancing terminals whose flow follows from its fixed pressure. */
    private final int[] pressureDriven;

    Dispatch(HeatNetwork network, Start start) {
        this.network = network;
        this.start = start;
        nodes = network.nodes;
        balancing = new boolean[network.terminals.length];
        pinned = new boolean[nodes.count];
        pressureDriven = new int[nodes.count];
        boolean[] served = new boolean[nodes.islands];
        choose(served, terminal -> !start.isKnown(terminal.heat()));
        choose(served, terminal -> !start.isKnown(terminal.outflow()));
        choose(served, Terminal::isSource);
        pin();
    }

    /** Lets the candidates balance the islands that nothing balances yet. */
    private void choose(boolean[] served, Predicate<Terminal> candidate) {
        boolean[] before = served.clone();
        for (int i = 0; i < balancing.length; i++) {
            Terminal terminal = network.terminals[i];
            int island = nodes.island[terminal.node()];
            if (!before[island] && !start.isKnown(terminal.flow()) && candidate.test(terminal)) {
                balancing[i] = true;
                served[island] = true;
            }
        }
    }

    /** Pins one node of each island, or all that have both a fixed pressure and a balancing terminal. */
    private void pin() {
        boolean[] anchored = new boolean[nodes.islands];
        for (int i = 0; i < balancing.length; i++) {
            int node = network.terminals[i].node();
            if (balancing[i] && start.isFixed(nodes.pressure[node])) {
                pressureDriven[node]++;
                pinned[node] = true;
                anchored[nodes.island[node]] = true;
            }
        }
        for (boolean needsFixed : new boolean[] {true, false}) {
            for (int node = 0; node < nodes.count; node++) {
                if (!anchored[nodes.island[node]] && (!needsFixed || start.isFixed(nodes.pressure[node]))) {
                    pinned[node] = true;
                    anchored[nodes.island[node]] = true;
                }
            }
        }
    }

    boolean[] pinned() {
        return pinned;
    }

    boolean isBalancing(int terminal) {
        return balancing[terminal];
    }

    /** Shares what the other terminals leave over among the balancing ones. */
    void share() {
        double[] x = start.values();
        double[] missing = new double[nodes.islands];
        int[] sources = new int[nodes.islands];
        int[] loads = new int[nodes.islands];
        for (int i = 0; i < balancing.length; i++) {
            Terminal terminal = network.terminals[i];
            int island = nodes.island[terminal.node()];
            if (!balancing[i]) {
                missing[island] -= terminal.sign() * x[terminal.flow()];
            } else if (terminal.isSource()) {
                sources[island]++;
            } else {
                loads[island]++;
            }
        }
        for (int i = 0; i < balancing.length; i++) {
            Terminal terminal = network.terminals[i];
            int island = nodes.island[terminal.node()];
            if (balancing[i]) {
                double drawn = sources[island] == 0
                        ? -missing[island]
                        : loads[island] * network.typicalFlow / 2
                                + (loads[island] > 0 ? Math.max(-missing[island], 0) : 0);
                start.set(
                        terminal.flow(),
                        terminal.isSource() ? (missing[island] + drawn) / sources[island] : drawn / loads[island]);
            }
        }
    }

    /** Has the terminals at fixed pressures take up what does not balance at their nodes. */
    void absorb(double[] surplus) {
        double[] x = start.values();
        for (int i = 0; i < balancing.length; i++) {
            Terminal terminal = network.terminals[i];
            int node = terminal.node();
            if (balancing[i] && pressureDriven[node] > 0) {
                start.set(terminal.flow(), x[terminal.flow()] - terminal.sign() * surplus[node] / pressureDriven[node]);
            }
        }
    }
}
