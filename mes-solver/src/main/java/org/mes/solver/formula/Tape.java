package org.mes.solver.formula;

import java.util.ArrayList;
import java.util.List;
import org.mes.api.schema.Dimension;
import org.mes.api.unit.Expression;

/** All steps of one unit's formulas, each after its operands. */
public final class Tape {
    private final List<Term> terms = new ArrayList<>();
    private final Runnable growth;

    /** Calls {@code growth} before each step is added, so that the owner can refuse formulas without end. */
    public Tape(Runnable growth) {
        this.growth = growth;
    }

    public <T extends Term> T add(T term) {
        growth.run();
        terms.add(term);
        return term;
    }

    public Term constant(double value, Dimension dimension) {
        Term term = add(new Term(this, Operation.CONSTANT, -1, -1, value));
        term.measures(dimension);
        return term;
    }

    public Term apply(Differentiable function, Expression first, Expression second) {
        return add(new Term(this, function, own(first).position, own(second).position, 0));
    }

    /** The expression as a step of this tape. */
    public Term own(Expression expression) {
        if (expression instanceof Term term
                && term.position < terms.size()
                && terms.get(term.position).equals(term)) {
            return term;
        }
        throw new IllegalArgumentException("an expression must come from the definition of the same unit");
    }

    Term get(int position) {
        return terms.get(position);
    }

    int size() {
        return terms.size();
    }
}
