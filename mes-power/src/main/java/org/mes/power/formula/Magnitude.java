package org.mes.power.formula;

import java.util.List;
import org.mes.api.carrier.Formula;
import org.mes.api.carrier.Formula.Gradient;

/** The absolute value of a phasor, such as an apparent power or a current. */
public interface Magnitude extends Formula {
    /** The value. Its derivatives go to the gradient times a factor. */
    double evaluate(int row, double[] x, double factor, Gradient gradient);

    @Override
    default double evaluate(int row, double[] x, Gradient gradient) {
        return evaluate(row, x, 1, gradient);
    }

    @Override
    default List<Formula> magnitudes() {
        return List.of(this);
    }
}
