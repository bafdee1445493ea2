package org.mes.fluid.law;

/** The elementary functions of a {@link Term}. */
enum Elementary implements UnaryFunction {
    EXP,
    LOG,
    ABS,
    /** The parameter is the exponent. */
    POWER;

    @Override
    public double value(double argument, double parameter) {
        return switch (this) {
            case EXP -> Math.exp(argument);
            case LOG -> Math.log(argument);
            case ABS -> Math.abs(argument);
            case POWER -> Math.pow(argument, parameter);
        };
    }

    @Override
    public double slope(double argument, double parameter, double value) {
        return switch (this) {
            case EXP -> value;
            case LOG -> 1 / argument;
            case ABS -> argument < 0 ? -1 : 1;
            case POWER -> parameter * value / argument;
        };
    }

    @Override
    public double curvature(double argument, double parameter, double value) {
        return switch (this) {
            case EXP -> value;
            case LOG -> -1 / (argument * argument);
            case ABS -> 0;
            case POWER -> parameter * (parameter - 1) * value / (argument * argument);
        };
    }
}
