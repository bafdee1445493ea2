package org.mes.power.formula;

import java.util.List;
import org.mes.api.carrier.Formula;
import org.mes.api.carrier.Formula.Gradient;

/** The absolute value of a phasor, such as an apparent power or a current. */
public interface Magnitude extends Formula {
    /** The value times a constant, whose derivatives go to the gradient. */
    double times(double factor, int row, double[] x, Gradient gradient);

    @Override
    default double evaluate(int row, double[] x, Gradient gradient) {
        return times(1, row, x, gradient);
    }

    @Override
    default List<Formula> magnitudes() {
        return List.of(this);
    }
}
