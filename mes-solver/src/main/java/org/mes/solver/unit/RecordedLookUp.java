package org.mes.solver.unit;

import org.mes.api.carrier.Values;
import org.mes.api.schema.Field;
import org.mes.solver.formula.LookUp;

/** A curve or table as its unit declared it. It gets its numbers once the case's fields have been read. */
public interface RecordedLookUp extends LookUp {
    Field field();

    /** Takes its numbers. Throws an IllegalArgumentException with a message for the user if they do not fit. */
    void read(Values unit);
}
