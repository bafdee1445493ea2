package org.mes.api.schema;

/**
 * Where the values of a field lie in practice. One outside it is taken as written, with a warning.
 *
 * @param minimum the lower end in SI, or in per unit for a field that has a base; it may be infinite
 * @param maximum the upper end, likewise
 * @param ifBelow a sentence on what a lower value probably means; may be empty
 * @param ifAbove the same for a higher value
 */
public record UsualRange(double minimum, double maximum, String ifBelow, String ifAbove) {
    /** Whether a value lies in the range, ends included. */
    public boolean contains(double value) {
        return value >= minimum && value <= maximum;
    }
}
