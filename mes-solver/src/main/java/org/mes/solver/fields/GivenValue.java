package org.mes.solver.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Fields;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Field;
import org.mes.api.schema.Unit;
import org.mes.api.schema.UsualRange;

/** Converts values as a case gives them. Each method throws an IllegalArgumentException with a message for the user. */
public final class GivenValue {
    private GivenValue() {}

    public static boolean isFree(Object value) {
        return value instanceof String text && text.strip().equalsIgnoreCase(Fields.FREE);
    }

    public static boolean isPerUnit(Object value) {
        return value instanceof String text && withoutPerUnit(text).length() < text.length();
    }

    /** The text before a closing "pu"; the same text if it has none. */
    private static String withoutPerUnit(String text) {
        String bare = text.stripTrailing();
        for (String symbol : List.of("pu", "p.u.", "p.u")) {
            int start = bare.length() - symbol.length();
            if (bare.regionMatches(true, start, symbol, 0, symbol.length())) {
                return bare.substring(0, start);
            }
        }
        return text;
    }

    public static double number(Dimension dimension, Object value) {
        if (value instanceof Double number) {
            if (!Double.isFinite(number)) {
                throw new IllegalArgumentException(number + " is not a finite number. Give an ordinary number.");
            }
            return number;
        } else if (value instanceof String text) {
            return dimension.parse(text);
        }
        throw expected("a number", value);
    }

    /** A number of a field, which may be in per unit of a constant in the same row. */
    public static double number(Field field, Object value, FieldColumns columns, int row) {
        if (!(value instanceof String text) || field.perUnitBase().isEmpty() || !isPerUnit(text)) {
            return number(field.dimension(), value);
        }
        Field base = field.perUnitBase().get();
        double size = columns.of(base).number(row);
        if (Double.isNaN(size)) {
            throw new IllegalArgumentException("a value in pu needs a valid " + base + ". Give that, or write this in "
                    + field.dimension().shown().symbol());
        }
        return Dimension.NUMBER.parse(withoutPerUnit(text).strip()) * size;
    }

    /** Returns the number if the field allows it. */
    public static double inRange(Field field, Dimension dimension, double number, Object written) {
        if (field.allows(number)) {
            return number;
        }
        List<String> ends = new ArrayList<>();
        if (Double.isFinite(field.minimum())) {
            ends.add((field.isMinimumExcluded() ? "above " : "at least ") + dimension.format(field.minimum()));
        }
        if (Double.isFinite(field.maximum())) {
            ends.add("at most " + dimension.format(field.maximum()));
        }
        String message = show(written) + " is out of range: it must be "
                + (ends.isEmpty() ? "finite" : String.join(" and ", ends)) + ".";
        UsualRange range = field.usualRange().orElse(null);
        String meaning = range == null ? "" : number < range.minimum() ? range.ifBelow() : range.ifAbove();
        if (written instanceof Double) {
            String si = dimension.units().get(0).symbol();
            message += si.isEmpty() ? "" : " A bare number is in " + si + ".";
            Unit usual = si.isEmpty() ? dimension.findUnit("%").orElse(dimension.shown()) : dimension.shown();
            if (field.allows(usual.toSi(number)) && (meaning.isEmpty() || number > 2 * field.maximum())) {
                meaning = "Did you mean \"" + show(written) + " " + usual.symbol() + "\"?";
            }
        }
        throw new IllegalArgumentException((message + " " + meaning).strip());
    }

    /** Takes a number too, since ids and labels are often numbers. */
    public static String text(Object value) {
        if (value instanceof String text) {
            return text;
        } else if (value instanceof Double) {
            return show(value);
        }
        throw expected("a text in quotes", value);
    }

    public static boolean flag(Object value) {
        if (value instanceof Boolean flag) {
            return flag;
        }
        return switch (value instanceof String text ? text.strip().toLowerCase(Locale.ROOT) : show(value)) {
            case "true", "yes", "1" -> true;
            case "false", "no", "0" -> false;
            default -> throw expected("true or false", value);
        };
    }

    public static List<?> list(Object value) {
        if (value instanceof List<?> list) {
            return list;
        }
        throw expected("a list in [ ]", value);
    }

    public static List<String> texts(Object value) {
        return list(value).stream().map(GivenValue::text).toList();
    }

    public static double[] numbers(Field field, Object value) {
        return list(value).stream()
                .mapToDouble(item -> inRange(field, field.dimension(), number(field.dimension(), item), item))
                .toArray();
    }

    /** A row of a matrix, whose columns may each have their own field. */
    public static double[] row(Field matrix, Object value) {
        List<Field> columns = matrix.members();
        if (columns.isEmpty()) {
            return numbers(matrix, value);
        }
        if (!(value instanceof List<?> entries) || entries.size() != columns.size()) {
            throw new IllegalArgumentException(
                    "give a list of rows, each in its own [ ], as in [" + columns + ", ...]");
        }
        double[] row = new double[columns.size()];
        for (int i = 0; i < row.length; i++) {
            Field column = columns.get(i);
            row[i] = inRange(column, column.dimension(), number(column.dimension(), entries.get(i)), entries.get(i));
        }
        return row;
    }

    public static Fields group(Object value) {
        if (value instanceof Fields fields) {
            return fields;
        }
        throw expected("fields in { }", value);
    }

    /** The value of that name in any letter case, or null. Throws nothing. */
    public static @Nullable Object find(Fields fields, String name) {
        for (int i = 0; i < fields.size(); i++) {
            if (fields.name(i).equalsIgnoreCase(name)) {
                return fields.value(i);
            }
        }
        return null;
    }

    public static String reason(RuntimeException failure) {
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }

    private static IllegalArgumentException expected(String kind, Object value) {
        return new IllegalArgumentException("give " + kind + ", not " + show(value));
    }

    private static String show(Object value) {
        if (value instanceof Double number) {
            return Math.abs(number) < 1e15 && number == Math.rint(number)
                    ? Long.toString(number.longValue())
                    : number.toString();
        } else if (value instanceof String text) {
            return Spelling.quote(text);
        }
        return value instanceof Fields ? "fields in { }" : value instanceof List ? "a list" : value.toString();
    }
}
