package org.mes.fluid.law;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The values of terms for many links, each with its slope by the link's flow and the sum of its other slopes. */
public final class Tangents {
    /** The target of a slot is its row for a slope by the flow, and {@code ~row} for any other. */
    @SuppressWarnings("ArrayRecordComponent") // private, and never compared
    private record Group(LawBlock block, int[] targets, double[] slopes) {}

    private final List<Group> groups = new ArrayList<>();
    private final int[] flows;
    private final int[] rows;
    private final double[] values;
    private final double[] byFlow;
    private final double[] byOthers;

    /** Takes the flow variable of each row. */
    public Tangents(int[] flows) {
        this.flows = flows;
        rows = new int[flows.length];
        Arrays.setAll(rows, row -> row);
        values = new double[flows.length];
        byFlow = new double[flows.length];
        byOthers = new double[flows.length];
    }

    public void add(Rows group, Term term) {
        LawBlock block = new LawBlock(group, rows, term);
        int[] targets = new int[block.slots()];
        int[] slot = {0};
        block.declare((row, variable) -> targets[slot[0]++] = variable == flows[row] ? row : ~row);
        groups.add(new Group(block, targets, new double[targets.length]));
    }

    public void update(double[] x) {
        Arrays.fill(values, 0);
        Arrays.fill(byFlow, 0);
        Arrays.fill(byOthers, 0);
        for (int i = 0; i < groups.size(); i++) {
            Group group = groups.get(i);
            group.block.evaluate(x, values, group.slopes, 0);
            for (int slot = 0; slot < group.targets.length; slot++) {
                int target = group.targets[slot];
                if (target >= 0) {
                    byFlow[target] += group.slopes[slot];
                } else {
                    byOthers[~target] += group.slopes[slot];
                }
            }
        }
    }

    /** Renews the values, and leaves the slopes as they were. */
    public void updateValues(double[] x) {
        for (int i = 0; i < groups.size(); i++) {
            groups.get(i).block.values(x, values);
        }
    }

    public double value(int row) {
        return values[row];
    }

    public double byFlow(int row) {
        return byFlow[row];
    }

    public double byOthers(int row) {
        return byOthers[row];
    }
}
