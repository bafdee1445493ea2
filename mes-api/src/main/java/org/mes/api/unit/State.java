package org.mes.api.unit;

/**
 * A number that a unit carries from one step of a series to the next, such as the energy in a store. As an expression
 * it is the value at the end of the step. Each method but {@link #before} refines it and returns it. Implemented by MES
 * only.
 */
public interface State extends Expression {
    /** Its value at the start of the step: for the state {@code energy}, the parameter {@code initialEnergy}. */
    Expression before();

    /**
     * How fast it grows, per second: it ends at {@link #before} plus this times the step's length. A state without a
     * rate needs an equation of its own.
     */
    State rate(Expression perSecond);

    /**
     * Its range. An initial value outside it is invalid, and a solution outside it infeasible. To have flows give way
     * at the ends of the range, use {@link Port#atMost}.
     */
    State between(Expression minimum, Expression maximum);

    /** Its initial value in SI when the case gives none; zero otherwise. */
    State initially(double value);

    /** One line of help. */
    State help(String help);
}
