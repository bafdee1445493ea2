package org.mes.api.unit;

/**
 * A curve that the case gives as points, {@code [[x, y], ...]}, joined by straight lines and level beyond its ends.
 * Implemented by MES only.
 */
public interface CurveParameter {
    /** Sets the range of its values in SI, and returns it. */
    CurveParameter between(double minimum, double maximum);

    /** Rules out values of zero and below, and returns it. */
    CurveParameter positive();

    /** Sets the range of its points' first values in SI, which shows up a forgotten unit, and returns it. */
    CurveParameter argumentsBetween(double minimum, double maximum);

    /** Its value at an argument. */
    Expression at(Expression argument);
}
