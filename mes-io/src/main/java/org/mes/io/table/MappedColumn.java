package org.mes.io.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Fields;
import org.mes.api.schema.Field;
import org.mes.api.schema.Unit;
import org.mes.io.fields.Names;
import org.mes.io.sheet.DecimalMark;
import org.mes.io.sheet.Flags;
import org.mes.io.sheet.Heading;
import org.mes.io.sheet.Numeral;
import org.mes.io.sheet.Rows;
import org.mes.io.sheet.UnitNames;

/** Reads one field from a row: from one column, or from a text with columns in braces. */
final class MappedColumn {
    private static final Pattern IN_BRACES = Pattern.compile("\\{([^{}]++)}");
    private static final Pattern TEXTS =
            Pattern.compile("(?i)id|type|like|label|notes(\\..*)?|ports\\.[^.]*|(.*\\.)?(node|from|to|drives|gas)");
    private static final Pattern WHOLE_NUMBER = Pattern.compile("\\d++[.,]0");
    private static final Pattern NOMINAL_SIZE =
            Pattern.compile("(?i)(DN|NW|NPS|nennweite|nominal.?(size|diameter|bore))([_ ]?mm)?");

    final String name;
    /** The column, or the first of those in a text. */
    final int column;

    final DecimalMark mark;
    /** Null for a field that is not declared, or is text. */
    private final @Nullable Field field;

    private final boolean isText;
    private final DataTable table;
    private final List<Object> parts = new ArrayList<>();
    private final Map<String, Object> translations = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Optional<Unit>> units = new HashMap<>();
    private String symbol = "";

    /** Throws an IllegalArgumentException with a message for the user if the source does not fit. */
    MappedColumn(String name, @Nullable Field field, String source, DataTable table, TableOptions options) {
        this.name = name;
        this.field = field;
        this.table = table;
        mark = new DecimalMark(options.decimalMark());
        isText = field == null ? TEXTS.matcher(name).matches() : !isNumber(field) && field.kind() != Field.Kind.FLAG;
        Matcher braces = IN_BRACES.matcher(source);
        int end = 0;
        while (braces.find()) {
            parts.add(source.substring(end, braces.start()));
            parts.add(find(braces.group(1)));
            end = braces.end();
        }
        parts.add(end == 0 ? (Object) find(source) : source.substring(end));
        column = (Integer) parts.get(end == 0 ? 0 : 1);
        if (end == 0 && !isText) {
            symbol = symbol(Heading.of(source), table.headings.get(column));
        }
        Fields values = Names.group(options.group("values"), name);
        for (int i = 0; i < values.size(); i++) {
            translations.put(name(values.name(i).strip()), values.value(i));
        }
    }

    /** The headings that a source names. */
    static List<String> headingsIn(String source) {
        List<String> named =
                IN_BRACES.matcher(source).results().map(found -> found.group(1)).toList();
        return named.isEmpty() ? List.of(source) : named;
    }

    private static boolean isNumber(Field field) {
        return field.kind() == Field.Kind.QUANTITY || field.kind() == Field.Kind.CONSTANT;
    }

    private int find(String heading) {
        int found = table.column(heading);
        if (found < 0) {
            throw new IllegalArgumentException(
                    "the table has no column \"" + heading + "\". It has " + table.listedHeadings() + ".");
        }
        return found;
    }

    /** The unit that the mapping gives; else that of the heading, in brackets or at its end. */
    private String symbol(Heading mapped, Heading heading) {
        String given = mapped.unit().isEmpty() ? heading.unit() : mapped.unit();
        if (NOMINAL_SIZE.matcher(heading.name()).matches() && name.equals("diameter")) {
            String message = "\"" + heading.name()
                    + "\" is a nominal size and not a bore, which depends on the material and the wall."
                    + " Enter the inner diameters in the case's \"catalog\", and map \"like\": \"DN{" + heading.name()
                    + "}\".";
            if (mapped.unit().isEmpty() || mapped.equals(heading)) {
                throw new IllegalArgumentException(message);
            }
            table.warn(table.headingLine, message);
        }
        if (given.isEmpty() && field != null && isNumber(field)) {
            Field declared = field;
            return heading.unitAtEnd(last -> UnitNames.fits(declared, last));
        } else if (given.equals("-") || name.equals("x") || name.equals("y") || (field != null && !isNumber(field))) {
            return "";
        }
        unit(given);
        if (field != null) {
            heading.conflictWith(given, field).ifPresent(message -> table.warn(table.headingLine, message));
        }
        return given;
    }

    /** Empty for a unit that only validation can convert. */
    private Optional<Unit> unit(String typed) {
        Field declared = field;
        if (declared == null) {
            return Optional.empty();
        }
        return units.computeIfAbsent(typed, any -> UnitNames.find(declared, typed));
    }

    /** A cell as a name. Exports differ in how they store an accent, and in writing 17 as 17.0. */
    static String name(Object cell) {
        String text = Normalizer.normalize(Rows.text(cell), Normalizer.Form.NFC);
        return WHOLE_NUMBER.matcher(text).matches() ? text.substring(0, text.length() - 2) : text;
    }

    /** Empty if any of its cells is. */
    private Object cell(DataTable.Row row) {
        if (parts.size() == 1) {
            return row.cell(column);
        }
        StringBuilder text = new StringBuilder();
        for (Object part : parts) {
            String piece = part instanceof Integer index ? name(row.cell(index)) : part.toString();
            if (piece.isEmpty() && part instanceof Integer) {
                return "";
            }
            text.append(piece);
        }
        return text.toString();
    }

    /** Notes what a row shows of the decimal mark. */
    void survey(DataTable.Row row) {
        Numeral numeral = isText || !(cell(row) instanceof String text) ? null : Numeral.of(text);
        if (numeral != null) {
            mark.note(numeral, row.line(), cell(row).toString());
        }
    }

    /** The value as a case gives it; null for an empty cell. Throws an IllegalArgumentException for the user. */
    @Nullable
    Object value(DataTable.Row row) {
        Object cell = cell(row);
        String text = isText ? name(cell) : Rows.text(cell);
        Object translated = translations.get(name(cell));
        if (translated != null) {
            return translated.equals("") ? null : translated;
        } else if (text.isEmpty() || isText) {
            return text.isEmpty() ? null : text;
        } else if (field != null && field.kind() == Field.Kind.FLAG) {
            return Flags.of(text);
        }
        Numeral numeral = Numeral.of(Rows.numeral(cell));
        if (numeral != null) {
            return number(numeral, text);
        } else if (field == null
                || text.equalsIgnoreCase(Fields.FREE)
                || field.choices().stream().anyMatch(text::equalsIgnoreCase)) {
            return cell instanceof Boolean ? cell : text;
        }
        String shown = text.length() > 60 ? text.substring(0, 60) + "..." : text;
        throw new IllegalArgumentException("\"" + shown + "\" is not a number. "
                + (text.matches("(?i)(DN|NW) ?\\d.*")
                        ? "A nominal size is no bore: map the column to \"like\", and enter the diameters in the \"catalog\"."
                        : "Write one such as 1250.5, leave the cell empty, or translate it under \"values\"."));
    }

    private Object number(Numeral numeral, String text) {
        double number = mark.value(numeral);
        String written = numeral.suffix().isEmpty() ? symbol : numeral.suffix();
        Unit unit = unit(written).orElse(null);
        if (field != null && unit != null && !field.allows(unit.toSi(number))) {
            throw new IllegalArgumentException(
                    ("\"" + text + "\" " + symbol).strip() + " is out of range for " + name + ". Correct it"
                            + (written.isEmpty()
                                    ? ", or give the column's unit in brackets, since a bare number is in SI."
                                    : "."));
        }
        return written.isEmpty()
                ? (Object) number
                : Names.text(number) + " " + (unit == null ? written : unit.symbol());
    }
}
