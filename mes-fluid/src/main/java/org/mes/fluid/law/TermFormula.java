package org.mes.fluid.law;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mes.api.carrier.Formula;
import org.mes.api.carrier.Hessian;

/** A term as a formula, for results and for conditions on them. */
final class TermFormula implements Formula {
    private final Term term;
    private final List<Formula> magnitudes;
    private @Nullable SecondDerivatives second;

    TermFormula(Term term, List<Formula> magnitudes) {
        this.term = term;
        this.magnitudes = magnitudes;
    }

    @Override
    public double evaluate(int row, double[] x, Gradient gradient) {
        if (term.isConstant()) {
            return term.valueAt(row);
        }
        Tape tape = term.tape();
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
    public double[] values(int rows, double[] x, Function<Formula, double[]> others) {
        double[] values = new double[rows];
        if (term.isConstant()) {
            term.write(values);
        } else {
            new ColumnEvaluator(Rows.all(rows), term).values(x, values);
        }
        return values;
    }

    @Override
    public synchronized boolean secondDerivatives(int row, double[] x, double weight, Hessian hessian) {
        if (second == null) {
            second = new SecondDerivatives(term.tape());
        }
        second.add(row, x, weight, hessian);
        return true;
    }

    @Override
    public List<Formula> magnitudes() {
        return magnitudes;
    }
}
