package org.mes.fluid.law;

import org.jspecify.annotations.Nullable;
import org.mes.api.carrier.Formula;
import org.mes.api.carrier.Hessian;

/** A term as a formula, for results and for conditions on them. */
final class TermFormula implements Formula {
    private final Tape tape;
    private @Nullable SecondDerivatives second;

    TermFormula(Tape tape) {
        this.tape = tape;
    }

    @Override
    public double evaluate(int row, double[] x, Gradient gradient) {
        RowEvaluator evaluator = RowEvaluator.at(tape, row, x);
        double value = evaluator.value[tape.last()];
        if (!gradient.equals(Gradient.NONE)) {
            evaluator.differentiate(tape);
            for (int input : tape.inputs) {
                gradient.add(tape.terms[input].variables[row], evaluator.adjoint[input]);
            }
        }
        return value;
    }

    @Override
    public synchronized boolean secondDerivatives(int row, double[] x, double weight, Hessian hessian) {
        if (second == null) {
            second = new SecondDerivatives(tape);
        }
        second.add(row, x, weight, hessian);
        return true;
    }
}
