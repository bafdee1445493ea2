package org.mes.solver.formulation;

import java.util.ArrayList;
import java.util.List;
import org.mes.api.carrier.Block;
import org.mes.api.carrier.Formula;
import org.mes.api.carrier.Hessian;

/** A block of multiples of functions, which either all give second derivatives or are all left to differences. */
final class FormulaTerms implements Block, Formula.Gradient {
    private record Term(int row, double factor, Scalar function) {}

    private final boolean exact;
    private final List<Term> terms = new ArrayList<>();
    private double[] sample = new double[0];
    private double[] derivatives = new double[0];
    private int slot;
    private double factor;

    FormulaTerms(boolean exact) {
        this.exact = exact;
    }

    /** @param x values for all variables so far */
    void add(int row, double multiple, Scalar function, double[] x) {
        terms.add(new Term(row, multiple, function));
        sample = x;
    }

    @Override
    public void add(int variable, double derivative) {
        derivatives[slot++] = factor * derivative;
    }

    @Override
    public void declare(Slots slots) {
        for (Term term : terms) {
            term.function.evaluate(sample, (variable, derivative) -> slots.add(term.row, variable));
        }
    }

    @Override
    public void evaluate(double[] x, double[] residuals, double[] into, int first) {
        derivatives = into;
        slot = first;
        for (int i = 0; i < terms.size(); i++) {
            Term term = terms.get(i);
            factor = term.factor;
            residuals[term.row] += term.factor * term.function.evaluate(x, this);
        }
    }

    @Override
    public boolean secondDerivatives(double[] x, double[] weights, Hessian hessian) {
        for (int i = 0; exact && i < terms.size(); i++) {
            Term term = terms.get(i);
            term.function.secondDerivatives(x, term.factor * weights[term.row], hessian);
        }
        return exact;
    }
}
