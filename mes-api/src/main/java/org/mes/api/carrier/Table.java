package org.mes.api.carrier;

import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;

/**
 * The validated elements of one type, by column. Units' ports are rows like any other. Fields are matched by name.
 * The arrays are shared: do not change them. Implemented by MES only.
 */
public interface Table {
    /** The rows' type. */
    ElementType type();

    /** The number of rows. */
    int size();

    /** A row's id. */
    String id(int row);

    /** A numeric column in SI, with defaults filled in; NaN where absent or free. */
    double[] numbers(Field field);

    /** A column of nodes, as rows of {@link Network#nodes}; -1 where absent or left out. */
    int[] nodes(Field field);

    /** Whether any row has a value for the field, given or by default. */
    boolean any(Field field);

    /** All values of one row. */
    Values values(int row);

    /** Whether a row is a unit's port. */
    boolean isPort(int row);

    /** Whether a row is a port through which its unit lets energy flow either way. */
    default boolean isReversible(int row) {
        return false;
    }
}
