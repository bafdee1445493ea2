package org.mes.api.unit;

/**
 * A table of two arguments that the case gives as {@code {"rows": [...], "columns": [...], "values": [[...], ...]}}.
 * It is linear in each argument between its entries, and level beyond its edges. Implemented by MES only.
 */
public interface TableParameter {
    /** Sets the range of its values in SI, and returns it. */
    TableParameter between(double minimum, double maximum);

    /** Rules out values of zero and below, and returns it. */
    TableParameter positive();

    /** Sets the range of what its rows stand for in SI, which shows up a forgotten unit, and returns it. */
    TableParameter rowsBetween(double minimum, double maximum);

    /** The same for its columns. */
    TableParameter columnsBetween(double minimum, double maximum);

    /** Its value at two arguments. */
    Expression at(Expression row, Expression column);
}
