package org.mes.fluid.law;

import org.mes.api.schema.Curve;

/** A table of points as a function in a law. */
record CurveLookup(Curve curve) implements UnaryFunction {
    @Override
    public double value(double argument, double parameter) {
        return curve.at(argument);
    }

    @Override
    public double slope(double argument, double parameter, double value) {
        return curve.slope(argument);
    }

    @Override
    public double curvature(double argument, double parameter, double value) {
        return 0;
    }
}
