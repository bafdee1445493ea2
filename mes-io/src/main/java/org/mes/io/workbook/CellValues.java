package org.mes.io.workbook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.mes.io.fields.JsonSyntax;
import org.mes.io.fields.Names;
import org.mes.io.json.NativeWriter;
import org.mes.io.sheet.XlsxFile;

/** How the values of a case stand in cells: numbers and flags as such, and groups, lists and odd texts as JSON. */
public final class CellValues {
    /** The heading of a column that goes on with the text on its left. */
    public static final String CONTINUED = "(continued)";

    /** What a spreadsheet or its reader would change, or what would be taken for JSON or a percentage. */
    private static final Pattern ODD = Pattern.compile("^$|^[\\s\\p{Z}{\\[\"]|[\\s\\p{Z}]$|[\\p{C}\\p{Z}&&[^ ]]|_x");

    private CellValues() {}

    public static Object cell(Object value) {
        if (value instanceof Boolean
                || value instanceof Double
                || (value instanceof String text
                        && text.length() <= XlsxFile.LONGEST_TEXT
                        && !ODD.matcher(text).find())) {
            return value;
        }
        StringBuilder json = new StringBuilder();
        NativeWriter.json(value).chars().forEach(c -> {
            boolean visible = c == ' ' || (c > ' ' && c < 0x7f) || Character.isLetterOrDigit(c) || c == '°';
            json.append(visible ? String.valueOf((char) c) : String.format(Locale.ROOT, "\\u%04x", c));
        });
        return json.toString().replace("_x", "\\u005fx");
    }

    /** A cell, or the several that its text needs. */
    public static List<Object> pieces(Object cell) {
        if (!(cell instanceof String text) || text.length() <= XlsxFile.LONGEST_TEXT) {
            return List.of(cell);
        }
        // Cells are trimmed, so no piece may begin or end with a space within a JSON text.
        StringBuilder tight = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            quoted ^= c == '"';
            tight.append(c != ' ' ? String.valueOf(c) : quoted ? "\\u0020" : "");
            if (c == '\\') {
                tight.append(text.charAt(++i));
            }
        }
        List<Object> pieces = new ArrayList<>();
        for (int start = 0; start < tight.length(); start += XlsxFile.LONGEST_TEXT) {
            pieces.add(tight.substring(start, Math.min(tight.length(), start + XlsxFile.LONGEST_TEXT)));
        }
        return pieces;
    }

    /** Throws an IllegalArgumentException with a message for the user. */
    static Object value(String name, Object cell, String unit) {
        if (cell instanceof BigDecimal number) {
            return unit.isEmpty() ? (Object) number.doubleValue() : Names.text(number.doubleValue()) + " " + unit;
        } else if (cell instanceof String text && "{[\"".indexOf(text.charAt(0)) >= 0) {
            return JsonSyntax.value(name, text);
        }
        return cell instanceof String text && !unit.isEmpty() && text.matches("[-+\\d.,eE]+")
                ? text + " " + unit
                : cell;
    }
}
