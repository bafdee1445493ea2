package org.mes.fluid.law;

import java.util.Arrays;
import java.util.Objects;

/** Evaluates a tape for one row, and differentiates it in reverse. Each thread has one, for all formulas. */
final class RowEvaluator {
    private static final ThreadLocal<RowEvaluator> OF_THREAD = ThreadLocal.withInitial(RowEvaluator::new);

    /** Per step: its value, the result's derivative by it, and its own derivatives by its operands. */
    double[] value = {};

    double[] adjoint = {};
    double[] byLeft = {};
    double[] byRight = {};

    private RowEvaluator() {}

    /** This thread's evaluator, holding the values of a row. */
    static RowEvaluator at(Tape tape, int position, double[] x) {
        RowEvaluator evaluator = OF_THREAD.get();
        evaluator.evaluate(tape, position, x);
        return evaluator;
    }

    private void evaluate(Tape tape, int position, double[] x) {
        int steps = tape.terms.length;
        if (value.length < steps) {
            value = new double[steps];
            adjoint = new double[steps];
            byLeft = new double[steps];
            byRight = new double[steps];
        }
        for (int step = 0; step < steps; step++) {
            Term term = tape.terms[step];
            value[step] = switch (term.operation) {
                case CONSTANT -> term.valueAt(position);
                case VARIABLE, MODE -> x[term.variables[position]];
                case SELECT -> value[value[tape.condition[step]] < 0 ? tape.left[step] : tape.right[step]];
                default -> Term.value(term.operation, term.function, value[tape.left[step]], value[tape.right[step]]);
            };
        }
    }

    void differentiate(Tape tape) {
        Arrays.fill(adjoint, 0, tape.last(), 0);
        adjoint[tape.last()] = 1;
        for (int step = tape.last(); step >= 0; step--) {
            if (tape.active[step] && tape.terms[step].left != null) {
                findPartials(tape, step);
                adjoint[tape.left[step]] += adjoint[step] * byLeft[step];
                adjoint[tape.right[step]] += adjoint[step] * byRight[step];
            }
        }
    }

    private void findPartials(Tape tape, int step) {
        Term term = tape.terms[step];
        double left = value[tape.left[step]];
        double right = value[tape.right[step]];
        switch (term.operation) {
            case PLUS -> setPartials(step, 1, 1);
            case MINUS -> setPartials(step, 1, -1);
            case TIMES -> setPartials(step, right, left);
            case OVER -> setPartials(step, 1 / right, -value[step] / right);
            case SQRT -> setPartials(step, 0.5 / value[step], 0);
            case SELECT -> {
                double chosen = value[tape.condition[step]] < 0 ? 1 : 0;
                setPartials(step, chosen, 1 - chosen);
            }
            default -> setPartials(step, Objects.requireNonNull(term.function).slope(left, right, value[step]), 0);
        }
    }

    private void setPartials(int step, double first, double second) {
        byLeft[step] = first;
        byRight[step] = second;
    }
}
