package org.mes.api.schema;

/**
 * A unit of measure.
 *
 * @param symbol as written in a case; empty for a pure number
 * @param factor the size of one unit in SI
 * @param offset the SI value of its zero
 */
public record Unit(String symbol, double factor, double offset) {
    /** Converts a value in this unit to SI. */
    public double toSi(double value) {
        return value * factor + offset;
    }

    /** Converts an SI value to this unit. */
    public double fromSi(double si) {
        return (si - offset) / factor;
    }
}
