package org.mes.fluid.law;

/**
 * A function of one argument with its derivatives beside it, for what terms cannot spell out: an iteration or a
 * look-up. It may take one constant of the row as a parameter. The derivatives are given the value, to save work.
 */
public interface UnaryFunction {
    double value(double argument, double parameter);

    double slope(double argument, double parameter, double value);

    double curvature(double argument, double parameter, double value);
}
