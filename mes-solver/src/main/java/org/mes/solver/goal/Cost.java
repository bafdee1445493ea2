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
            return derivative(0, value);
        }

        public double derivative(int order, double value) {
            double sum = 0;
            for (int power = coefficients.size() - 1; power >= order; power--) {
                double factor = coefficients.get(power);
                for (int i = 0; i < order; i++) {
                    factor *= power - i;
                }
                sum = sum * value + factor;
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
