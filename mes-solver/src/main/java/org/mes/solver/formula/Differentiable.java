package org.mes.solver.formula;

/** A function of the operands {@code a} and {@code b}, with its derivatives. One with a single operand ignores b. */
public interface Differentiable {
    double value(double a, double b);

    double byFirst(double a, double b);

    default double bySecond(double a, double b) {
        return 0;
    }

    default double byFirstTwice(double a, double b) {
        return 0;
    }

    default double byBoth(double a, double b) {
        return 0;
    }

    default double bySecondTwice(double a, double b) {
        return 0;
    }
}
