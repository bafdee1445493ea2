package org.mes.fluid.start;

import java.util.ArrayList;
import java.util.List;

/** The terminals of a flow start. Those that are open balance their island. */
final class OpenTerminals {
    /** What an open load draws beside an open source, as a share of the typical flow: any flow serves better than none. */
    private static final double UNKNOWN_DRAW = 0.5;

    private record Terminal(int node, int island, int flow, int sign) {}

    private final int[] island;
    private final double[] x;
    private final double typicalFlow;
    private final List<Terminal> given = new ArrayList<>();
    private final List<Terminal> open = new ArrayList<>();
    private final int[] openAtNode;
    private final int[] openSources;
    private final int[] openLoads;

    OpenTerminals(int[] island, double[] x, double typicalFlow) {
        this.island = island;
        this.x = x;
        this.typicalFlow = typicalFlow;
        openAtNode = new int[island.length];
        int last = 0;
        for (int own : island) {
            last = Math.max(last, own);
        }
        openSources = new int[last + 1];
        openLoads = new int[openSources.length];
    }

    void add(int node, int flow, int sign, boolean isOpen) {
        Terminal terminal = new Terminal(node, island[node], flow, sign);
        (isOpen ? open : given).add(terminal);
        if (isOpen) {
            openAtNode[node]++;
            (sign > 0 ? openSources : openLoads)[terminal.island]++;
        }
    }

    boolean isOpenAt(int node) {
        return openAtNode[node] > 0;
    }

    /** Shares what the given terminals leave over equally among the open ones. */
    void share() {
        double[] spare = new double[openSources.length];
        for (Terminal terminal : given) {
            spare[terminal.island] += terminal.sign * x[terminal.flow];
        }
        for (Terminal terminal : open) {
            int sources = openSources[terminal.island];
            int loads = openLoads[terminal.island];
            double left = spare[terminal.island];
            double drawn =
                    sources == 0 ? left : loads == 0 ? 0 : loads * UNKNOWN_DRAW * typicalFlow + Math.max(left, 0);
            x[terminal.flow] = terminal.sign > 0 ? (drawn - left) / sources : drawn / loads;
        }
    }

    /** Has the open terminals at held nodes take up what does not balance there. */
    void absorb(double[] surplus, boolean[] held) {
        for (Terminal terminal : open) {
            if (held[terminal.node]) {
                x[terminal.flow] -= terminal.sign * surplus[terminal.node] / openAtNode[terminal.node];
            }
        }
    }

    /** What the terminals feed into each node. */
    double[] injections() {
        double[] injections = new double[openAtNode.length];
        for (List<Terminal> terminals : List.of(given, open)) {
            for (Terminal terminal : terminals) {
                injections[terminal.node] += terminal.sign * x[terminal.flow];
            }
        }
        return injections;
    }
}
