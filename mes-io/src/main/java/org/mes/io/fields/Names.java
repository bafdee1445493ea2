package org.mes.io.fields;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Fields;
import org.mes.api.unit.UnitDefinition;

/** Looks into fields as the validator does: in any letter case, and taking a number for an id. */
public final class Names {
    public static final String PORTS = "ports";
    /** The fields that hold an id in the built-in types. */
    public static final Set<String> REFERENCES = Set.of("from", "to", "node", UnitDefinition.DRIVES);

    private Names() {}

    public static @Nullable Object find(Fields fields, String name) {
        for (int i = 0; i < fields.size(); i++) {
            if (fields.name(i).equalsIgnoreCase(name)) {
                return fields.value(i);
            }
        }
        return null;
    }

    /** The group of that name; empty if there is none. */
    public static Fields group(Fields fields, String name) {
        return find(fields, name) instanceof Fields group ? group : Fields.EMPTY;
    }

    public static String text(Object value) {
        return value instanceof Double number ? number(number) : value.toString();
    }

    /** A copy with each value passed through a function of its name and itself. */
    public static Fields map(Fields fields, BiFunction<String, Object, Object> change) {
        Fields.Builder changed = fields.toBuilder();
        for (int i = 0; i < fields.size(); i++) {
            Object value = change.apply(fields.name(i), fields.value(i));
            if (!value.equals(fields.value(i))) {
                // Looking up a line takes a search, which an object too large to be valid is not worth.
                changed.put(fields.name(i), value, fields.size() > 100 ? 0 : fields.line(fields.name(i)));
            }
        }
        return changed.build();
    }

    public static Fields without(Fields fields, String name) {
        for (int i = 0; i < fields.size(); i++) {
            if (fields.name(i).equalsIgnoreCase(name)) {
                return fields.without(fields.name(i));
            }
        }
        return fields;
    }

    /** The shortest text that reads back as the same number. */
    private static String number(double value) {
        long whole = (long) value;
        return Double.compare((double) whole, value) == 0 && Math.abs(value) < 1e15
                ? Long.toString(whole)
                : NumberOutput.toString(value, true);
    }
}
