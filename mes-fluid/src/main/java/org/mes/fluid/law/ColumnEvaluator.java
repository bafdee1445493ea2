package org.mes.fluid.law;

import java.util.Arrays;
import java.util.Objects;

/**
 * Evaluates a term for all its rows. It takes each step for a batch of rows before the next step, which makes the steps
 * tight loops. Used by one thread at a time; allocates nothing once made.
 */
public final class ColumnEvaluator {
    /** Long enough to pay for choosing the step, short enough to stay in the cache. */
    static final int BATCH = 128;

    /** Up to this many rows are taken one by one, which needs no columns to be set up. */
    private static final int FEW = 4;

    private static final double[] NONE = {};

    final Tape tape;
    private final Rows rows;
    private final double[][] value;
    private final double[][] adjoint;

    /** For values alone. */
    public ColumnEvaluator(Rows rows, Term term) {
        this(rows, term, false);
    }

    ColumnEvaluator(Rows rows, Term term, boolean withDerivatives) {
        this.rows = rows;
        tape = term.tape();
        value = new double[isRowByRow() ? 0 : tape.terms.length][];
        adjoint = new double[value.length][];
        for (int step = 0; step < value.length; step++) {
            value[step] = new double[Math.min(BATCH, rows.size())];
            adjoint[step] = withDerivatives && tape.active[step] ? new double[value[step].length] : NONE;
            if (tape.terms[step].isConstant()) {
                tape.terms[step].write(value[step]);
            }
        }
    }

    boolean isRowByRow() {
        return rows.size() <= FEW;
    }

    /** Writes the term's values, by the table's row. */
    public void values(double[] x, double[] perRow) {
        if (isRowByRow()) {
            for (int i = 0; i < rows.size(); i++) {
                perRow[rows.row(i)] = RowEvaluator.at(tape, i, x).value[tape.last()];
            }
            return;
        }
        for (int first = 0; first < rows.size(); first += BATCH) {
            int count = Math.min(BATCH, rows.size() - first);
            double[] batch = evaluate(x, first, count);
            for (int i = 0; i < count; i++) {
                perRow[rows.row(first + i)] = batch[i];
            }
        }
    }

    /** The values of one batch of positions. */
    double[] evaluate(double[] x, int first, int count) {
        for (int step = 0; step < value.length; step++) {
            Term term = tape.terms[step];
            double[] out = value[step];
            double[] left = value[tape.left[step]];
            double[] right = value[tape.right[step]];
            switch (term.operation) {
                case CONSTANT -> {
                    if (term.values.length > BATCH) {
                        System.arraycopy(term.values, first, out, 0, count);
                    }
                }
                case VARIABLE, MODE -> Columns.gather(out, x, term.variables, first, count);
                case SELECT -> Columns.select(out, value[tape.condition[step]], left, right, count);
                default -> Columns.combine(term.operation, term.function, out, left, right, count);
            }
        }
        return value[tape.last()];
    }

    /** Finds the derivatives of the batch that was evaluated last. */
    void differentiate(int count) {
        for (int step = 0; step < adjoint.length; step++) {
            Arrays.fill(adjoint[step], step == tape.last() ? 1 : 0);
        }
        for (int step = tape.last(); step >= 0; step--) {
            if (tape.active[step] && tape.terms[step].left != null) {
                if (tape.active[tape.left[step]]) {
                    passLeft(step, count);
                }
                if (tape.active[tape.right[step]]) {
                    passRight(step, count);
                }
            }
        }
    }

    /** The batch's derivatives by one input of the tape. */
    double[] derivatives(int input) {
        return adjoint[tape.inputs[input]];
    }

    private void passLeft(int step, int count) {
        double[] to = adjoint[tape.left[step]];
        double[] from = adjoint[step];
        double[] right = value[tape.right[step]];
        switch (tape.terms[step].operation) {
            case TIMES -> Columns.addProduct(to, from, right, count);
            case OVER -> Columns.addQuotient(to, 1, from, right, count);
            case SQRT -> Columns.addQuotient(to, 0.5, from, value[step], count);
            case APPLY -> {
                UnaryFunction function = Objects.requireNonNull(tape.terms[step].function);
                if (function instanceof CurveLookup table) {
                    Columns.addSlope(to, from, table, value[tape.left[step]], count);
                } else {
                    Columns.addSlope(to, from, function, value[tape.left[step]], right, value[step], count);
                }
            }
            case SELECT -> Columns.addWhere(to, from, value[tape.condition[step]], true, count);
            default -> Columns.sum(to, to, 1, from, count);
        }
    }

    private void passRight(int step, int count) {
        double[] to = adjoint[tape.right[step]];
        double[] from = adjoint[step];
        switch (tape.terms[step].operation) {
            case MINUS -> Columns.sum(to, to, -1, from, count);
            case TIMES -> Columns.addProduct(to, from, value[tape.left[step]], count);
            case OVER -> Columns.subtractShare(to, from, value[step], value[tape.right[step]], count);
            case SELECT -> Columns.addWhere(to, from, value[tape.condition[step]], false, count);
            default -> Columns.sum(to, to, 1, from, count);
        }
    }
}
