package org.mes.solver.unit;

/** A step of a formula, with its derivatives by its operands {@code a} and {@code b}. */
enum Operation {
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

    double value(double a, double b) {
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
    double byFirst(double a, double b) {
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

    /** Zero for a power, whose exponent is always a constant. */
    double bySecond(double a, double b) {
        return switch (this) {
            case PLUS -> 1;
            case MINUS -> -1;
            case TIMES -> a;
            case DIVIDE -> -a / (b * b);
            case MIN, MAX -> 1 - byFirst(a, b);
            default -> 0;
        };
    }
}
