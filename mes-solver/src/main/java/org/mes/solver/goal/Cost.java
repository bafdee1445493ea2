package org.mes.solver.goal;

import java.util.List;
import org.mes.api.model.Quantity;
import org.mes.api.schema.Curve;

/** The cost per hour of one quantity, as a function of its value in SI. */
public sealed interface Cost {
    Quantity quantity();

    double at(double value);

    /** The coefficients begin with the constant. */
    record Polynomial(Quantity quantity, List<Double> coefficients) implements Cost {
        @Override
        public double at(double value) {
            double sum = 0;
            for (int power = coefficients.size() - 1; power >= 0; power--) {
                sum = sum * value + coefficients.get(power);
            }
            return sum;
        }
    }

    /** A convex line through points, which goes on straight beyond its ends. */
    record Line(Quantity quantity, Curve points) implements Cost {
        @Override
        public double at(double value) {
            return points.at(value);
        }
    }
}
