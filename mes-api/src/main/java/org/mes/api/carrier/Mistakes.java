package org.mes.api.carrier;

import org.mes.api.schema.Field;

/** Takes what a carrier finds wrong in its section, and adds the file, line, element and field. */
public interface Mistakes {
    /** A mistake in an element. The message says what is wrong and the cure: "give only one of ...". */
    void inElement(Table table, int row, Field field, String message);

    /**
     * Something in an element that is probably a mistake. The case is solved as written.
     *
     * @param code a stable word for programs, such as {@code drawn-backwards}
     */
    default void warning(String code, Table table, int row, Field field, String message) {}

    /** A mistake in the settings. */
    void inSettings(Field field, String message);
}
