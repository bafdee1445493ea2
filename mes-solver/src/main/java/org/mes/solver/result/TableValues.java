package org.mes.solver.result;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.mes.api.carrier.Formula;
import org.mes.solver.system.Binding;

/** The quantities of all rows of one table at a solution, each computed when it is first asked for. */
final class TableValues implements Function<Formula, double[]> {
    private final int rows;
    private final double[] x;

    /** A table has few formulas, and the first identity hash of each would cost more than searching them. */
    private final List<Formula> known = new ArrayList<>();

    private final List<double[]> values = new ArrayList<>();

    TableValues(int rows, double[] x) {
        this.rows = rows;
        this.x = x;
    }

    /** Read only. */
    double[] of(Binding binding) {
        if (binding.isDerived()) {
            return apply(binding.formula());
        }
        double[] found = new double[rows];
        for (int row = 0; row < rows; row++) {
            found[row] = binding.value(row, x);
        }
        return found;
    }

    @Override
    public double[] apply(Formula formula) {
        int index = known.indexOf(formula);
        if (index >= 0) {
            return values.get(index);
        }
        double[] found = formula.values(rows, x, this);
        known.add(formula);
        values.add(found);
        return found;
    }
}
