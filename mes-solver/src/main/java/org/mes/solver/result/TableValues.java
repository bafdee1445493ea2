package org.mes.solver.result;

import java.util.IdentityHashMap;
import java.util.function.Function;
import org.mes.api.carrier.Formula;
import org.mes.solver.system.Binding;

/** The quantities of all rows of one table at a solution, each computed when it is first asked for. */
final class TableValues implements Function<Formula, double[]> {
    private final int rows;
    private final double[] x;
    private final IdentityHashMap<Formula, double[]> known = new IdentityHashMap<>();

    TableValues(int rows, double[] x) {
        this.rows = rows;
        this.x = x;
    }

    /** Read only. */
    double[] of(Binding binding) {
        if (binding.isDerived()) {
            return apply(binding.formula());
        }
        double[] values = new double[rows];
        for (int row = 0; row < rows; row++) {
            values[row] = binding.value(row, x);
        }
        return values;
    }

    @Override
    public double[] apply(Formula formula) {
        double[] values = known.get(formula);
        if (values == null) {
            values = formula.values(rows, x, this);
            known.put(formula, values);
        }
        return values;
    }
}
