package org.mes.api.carrier;

import java.util.List;
import java.util.Map;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Field;

/**
 * The validated values of one element, group or section's settings, in SI and with defaults filled in. Fields are
 * matched by name. Asking for a text, list or group that is absent gives an empty one. Implemented by MES only.
 */
public interface Values {
    /** Whether the field has a value, given or by default. A freed quantity has none. */
    boolean has(Field field);

    /** A number; NaN if absent, free, or one of the field's words. */
    double number(Field field);

    /** The dimension in which a number was written, for a field that takes two. */
    Dimension dimension(Field field);

    /** A text, an id, or the word that stands in place of a constant. A choice is spelled as declared. */
    String text(Field field);

    /** A flag; false if absent. */
    boolean flag(Field field);

    /** A list of texts. */
    List<String> texts(Field field);

    /** A list of numbers. */
    double[] numbers(Field field);

    /** A list of lists of numbers. */
    double[][] matrix(Field field);

    /** A group; if absent, one that holds its members' defaults. */
    Values group(Field field);

    /** Named groups, in the order given. */
    Map<String, Values> namedGroups(Field field);
}
