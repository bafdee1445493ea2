package org.mes.heat.law;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mes.api.carrier.Formula;
import org.mes.fluid.law.ColumnEvaluator;
import org.mes.fluid.law.Rows;
import org.mes.fluid.law.Term;

/** The heat that each pipe loses, as the sum over its conduits. */
final class HeatLoss implements Formula {
    private record Group(Rows conduits, Term loss, Formula formula) {}

    private final List<Group> groups = new ArrayList<>();
    private final int[][] lines;
    private final double withoutConduit;

    /** Per conduit, its group and its position there; null for one that loses nothing. */
    private final @Nullable Group[] groupOf;

    private final int[] positions;

    HeatLoss(int conduits, int[][] lines, double withoutConduit) {
        this.lines = lines;
        this.withoutConduit = withoutConduit;
        groupOf = new Group[conduits];
        positions = new int[conduits];
    }

    void add(Rows conduits, Term loss) {
        Group group = new Group(conduits, loss, loss.formula());
        groups.add(group);
        for (int position = 0; position < conduits.size(); position++) {
            groupOf[conduits.row(position)] = group;
            positions[conduits.row(position)] = position;
        }
    }

    @Override
    public double evaluate(int row, double[] x, Gradient gradient) {
        double sum = 0;
        for (int[] line : lines) {
            if (line[row] < 0) {
                sum += withoutConduit;
            } else {
                Group group = groupOf[line[row]];
                sum += group == null ? 0 : group.formula.evaluate(positions[line[row]], x, gradient);
            }
        }
        return sum;
    }

    @Override
    public double[] values(int rows, double[] x, Function<Formula, double[]> others) {
        double[] ofConduit = new double[positions.length];
        for (Group group : groups) {
            new ColumnEvaluator(group.conduits, group.loss).values(x, ofConduit);
        }
        double[] sums = new double[rows];
        for (int[] line : lines) {
            for (int row = 0; row < rows; row++) {
                sums[row] += line[row] < 0 ? withoutConduit : ofConduit[line[row]];
            }
        }
        return sums;
    }
}
