package org.mes.solver.formula;

/** The steps of a formula that need no data from the case. */
enum Operation implements Differentiable {
    INPUT,
    CONSTANT,
    PLUS,
    MINUS,
    TIMES,
    DIVIDE,
    POWER,
    EXP,
    LOG,
    SIN,
    COS,
    ABS,
    MIN,
    MAX;

    /** Whether it has no second derivatives, kinks aside. */
    boolean isStraight() {
        return this == PLUS || this == MINUS || this == ABS || this == MIN || this == MAX;
    }

    @Override
    public double value(double a, double b) {
        return switch (this) {
            case INPUT, CONSTANT -> a;
            case PLUS -> a + b;
            case MINUS -> a - b;
            case TIMES -> a * b;
            case DIVIDE -> a / b;
            case POWER -> Math.pow(a, b);
            case EXP -> Math.exp(a);
            case LOG -> Math.log(a);
            case SIN -> Math.sin(a);
            case COS -> Math.cos(a);
            case ABS -> Math.abs(a);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
        };
    }

    /** At a kink it gives one side's slope rather than zero, which would make the Jacobian singular. */
    @Override
    public double byFirst(double a, double b) {
        return switch (this) {
            case INPUT, CONSTANT -> 0;
            case PLUS, MINUS -> 1;
            case TIMES -> b;
            case DIVIDE -> 1 / b;
            case POWER -> b == 0 ? 0 : b * Math.pow(a, b - 1);
            case EXP -> Math.exp(a);
            case LOG -> 1 / a;
            case SIN -> Math.cos(a);
            case COS -> -Math.sin(a);
            case ABS -> a < 0 ? -1 : 1;
            case MIN -> a <= b ? 1 : 0;
            case MAX -> a >= b ? 1 : 0;
        };
    }

    @Override
    public double bySecond(double a, double b) {
        return switch (this) {
            case PLUS -> 1;
            case MINUS -> -1;
            case TIMES -> a;
            case DIVIDE -> -a / (b * b);
            case POWER -> Math.pow(a, b) * logOfBase(a);
            case MIN, MAX -> 1 - byFirst(a, b);
            default -> 0;
        };
    }

    @Override
    public double byFirstTwice(double a, double b) {
        return switch (this) {
            case POWER -> b == 0 || b == 1 ? 0 : b * (b - 1) * Math.pow(a, b - 2);
            case EXP -> Math.exp(a);
            case LOG -> -1 / (a * a);
            case SIN, COS -> -value(a, b);
            default -> 0;
        };
    }

    @Override
    public double byBoth(double a, double b) {
        return switch (this) {
            case TIMES -> 1;
            case DIVIDE -> -1 / (b * b);
            case POWER -> a > 0 ? Math.pow(a, b - 1) * (1 + b * Math.log(a)) : 0;
            default -> 0;
        };
    }

    @Override
    public double bySecondTwice(double a, double b) {
        return switch (this) {
            case DIVIDE -> 2 * a / (b * b * b);
            case POWER -> bySecond(a, b) * logOfBase(a);
            default -> 0;
        };
    }

    /** A base that is not positive has a constant exponent, or a power of zero. */
    private static double logOfBase(double a) {
        return a > 0 ? Math.log(a) : 0;
    }
}
