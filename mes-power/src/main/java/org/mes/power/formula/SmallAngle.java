package org.mes.power.formula;

/**
 * Sine and cosine by their series where that is exact to rounding. Angles across links nearly always are that small,
 * and the library's functions took half the time of evaluating a grid.
 */
public final class SmallAngle {
    private static final double LARGEST = 0.5;

    private SmallAngle() {}

    /** The same direction between -pi and pi. */
    public static double wrapped(double angle) {
        return Math.abs(angle) <= Math.PI ? angle : Math.IEEEremainder(angle, 2 * Math.PI);
    }

    public static double sin(double angle) {
        if (!(Math.abs(angle) <= LARGEST)) {
            return Math.sin(angle);
        }
        double s = angle * angle;
        double low = -1.0 / 6 + s * (1.0 / 120 - s * (1.0 / 5040));
        double high = 1.0 / 362880 + s * (-1.0 / 39916800 + s * (1.0 / 6227020800L));
        return angle + angle * s * (low + s * s * s * high);
    }

    public static double cos(double angle) {
        if (!(Math.abs(angle) <= LARGEST)) {
            return Math.cos(angle);
        }
        double s = angle * angle;
        double low = -0.5 + s * (1.0 / 24 - s * (1.0 / 720));
        double high = 1.0 / 40320 + s * (-1.0 / 3628800 + s * (1.0 / 479001600 - s * (1.0 / 87178291200L)));
        return 1 + s * (low + s * s * s * high);
    }
}
