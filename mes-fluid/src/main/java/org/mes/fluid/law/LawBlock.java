package org.mes.fluid.law;

import org.jspecify.annotations.Nullable;
import org.mes.api.carrier.Block;
import org.mes.api.carrier.Hessian;

/** Adds a term to one equation per row. It has a slot for each variable that the term reads. */
public final class LawBlock implements Block {
    private final ColumnEvaluator evaluator;
    private final Tape tape;
    private final int[] equations;
    private @Nullable SecondDerivatives second;

    /** The equations go by the table's row. */
    public LawBlock(Rows rows, int[] equations, Term residual) {
        this.equations = rows.pick(equations);
        evaluator = new ColumnEvaluator(rows, residual, true);
        tape = evaluator.tape;
    }

    /** Writes the term's values, by the table's row. */
    public void values(double[] x, double[] perRow) {
        evaluator.values(x, perRow);
    }

    /** The term's value at one position among the rows. */
    public double value(int position, double[] x) {
        return RowEvaluator.at(tape, position, x).value[tape.last()];
    }

    /** The number of slots that it declares. */
    public int slots() {
        return tape.inputs.length * equations.length;
    }

    @Override
    public void declare(Slots slots) {
        for (int input : tape.inputs) {
            int[] variables = tape.terms[input].variables;
            for (int i = 0; i < equations.length; i++) {
                slots.add(equations[i], variables[i]);
            }
        }
    }

    @Override
    public void evaluate(double[] x, double[] residuals, double[] derivatives, int first) {
        if (evaluator.isRowByRow()) {
            evaluateRows(x, residuals, derivatives, first);
        } else {
            evaluateColumns(x, residuals, derivatives, first);
        }
    }

    @Override
    public boolean addTerms(double[] x, double[] residuals) {
        for (int i = 0; evaluator.isRowByRow() && i < equations.length; i++) {
            residuals[equations[i]] += value(i, x);
        }
        for (int start = 0; !evaluator.isRowByRow() && start < equations.length; start += ColumnEvaluator.BATCH) {
            addBatch(x, residuals, start);
        }
        return true;
    }

    /** Returns the number of rows in the batch. */
    private int addBatch(double[] x, double[] residuals, int start) {
        int count = Math.min(ColumnEvaluator.BATCH, equations.length - start);
        double[] values = evaluator.evaluate(x, start, count);
        for (int i = 0; i < count; i++) {
            residuals[equations[start + i]] += values[i];
        }
        return count;
    }

    private void evaluateRows(double[] x, double[] residuals, double[] derivatives, int first) {
        for (int i = 0; i < equations.length; i++) {
            RowEvaluator row = RowEvaluator.at(tape, i, x);
            residuals[equations[i]] += row.value[tape.last()];
            row.differentiate(tape);
            for (int input = 0; input < tape.inputs.length; input++) {
                derivatives[first + input * equations.length + i] = row.adjoint[tape.inputs[input]];
            }
        }
    }

    private void evaluateColumns(double[] x, double[] residuals, double[] derivatives, int first) {
        for (int start = 0; start < equations.length; start += ColumnEvaluator.BATCH) {
            int count = addBatch(x, residuals, start);
            evaluator.differentiate(count);
            for (int input = 0; input < tape.inputs.length; input++) {
                System.arraycopy(
                        evaluator.derivatives(input), 0, derivatives, first + input * equations.length + start, count);
            }
        }
    }

    @Override
    public boolean secondDerivatives(double[] x, double[] weights, Hessian hessian) {
        if (second == null) {
            second = new SecondDerivatives(tape);
        }
        for (int i = 0; i < equations.length; i++) {
            second.add(i, x, weights[equations[i]], hessian);
        }
        return true;
    }
}
