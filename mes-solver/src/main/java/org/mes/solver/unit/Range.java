package org.mes.solver.unit;

import org.mes.api.schema.Field;

/** The values that a unit allows for a parameter, a curve or a table. */
record Range(double minimum, double maximum, boolean aboveZero) {
    static final Range ANY = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);

    Range between(double lowest, double highest) {
        return new Range(lowest, highest, aboveZero);
    }

    Range positive() {
        return new Range(minimum, maximum, true);
    }

    Field restrict(Field field) {
        Field ranged = field.between(minimum, maximum);
        return aboveZero && minimum <= 0 ? ranged.positive() : ranged;
    }
}
