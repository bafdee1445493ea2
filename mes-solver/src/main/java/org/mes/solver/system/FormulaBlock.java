package org.mes.solver.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mes.api.carrier.Block;
import org.mes.api.carrier.Formula;
import org.mes.api.carrier.Hessian;

/** Equations that each say that a formula equals a fixed variable, or zero. */
final class FormulaBlock implements Block, Formula.Gradient {
    private record Row(int equation, Formula formula, int row, int target) {
        void addTo(double[] residuals, double[] x, Formula.Gradient gradient) {
            residuals[equation] += formula.evaluate(row, x, gradient);
            if (target >= 0) {
                residuals[equation] -= x[target];
            }
        }
    }

    private final List<Row> rows = new ArrayList<>();
    private final EquationSystem system;
    private double[] derivatives = new double[0];
    private int slot;

    /** Each slot's equation and then its variable. They are kept, since finding them takes an evaluation. */
    private int[] declared = new int[0];

    private int declaredLength;
    private int declaredRows;

    FormulaBlock(EquationSystem system) {
        this.system = system;
    }

    void addEquation(int equation, Formula formula, int row, int target) {
        rows.add(new Row(equation, formula, row, target));
    }

    @Override
    public void declare(Slots slots) {
        for (; declaredRows < rows.size(); declaredRows++) {
            Row row = rows.get(declaredRows);
            row.formula().evaluate(row.row(), system.initial, (variable, derivative) -> keep(row.equation(), variable));
            if (row.target() >= 0) {
                keep(row.equation(), row.target());
            }
        }
        for (int i = 0; i < declaredLength; i += 2) {
            slots.add(declared[i], declared[i + 1]);
        }
    }

    private void keep(int equation, int variable) {
        if (declaredLength == declared.length) {
            declared = Arrays.copyOf(declared, Math.max(16, 2 * declaredLength));
        }
        declared[declaredLength++] = equation;
        declared[declaredLength++] = variable;
    }

    @Override
    public void evaluate(double[] x, double[] residuals, double[] into, int first) {
        derivatives = into;
        slot = first;
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            row.addTo(residuals, x, this);
            if (row.target() >= 0) {
                into[slot++] = -1;
            }
        }
    }

    @Override
    public boolean addTerms(double[] x, double[] residuals) {
        for (int i = 0; i < rows.size(); i++) {
            rows.get(i).addTo(residuals, x, Formula.Gradient.NONE);
        }
        return true;
    }

    /** It leaves all to differences if any of its formulas gives none. */
    @Override
    public boolean secondDerivatives(double[] x, double[] weights, Hessian hessian) {
        for (Row row : rows) {
            if (!row.formula().secondDerivatives(row.row(), x, weights[row.equation()], hessian)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void add(int variable, double derivative) {
        derivatives[slot++] = derivative;
    }
}
