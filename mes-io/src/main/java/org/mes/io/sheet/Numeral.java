package org.mes.io.sheet;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as a spreadsheet shows it, and what follows it in the cell.
 *
 * @param ifPoint its value if the point marks decimals; NaN if it cannot be read so
 * @param ifComma its value if the comma does
 * @param suffix such as a unit; may be empty
 */
public record Numeral(double ifPoint, double ifComma, String suffix) {
    private static final int LONGEST = 100;
    private static final Pattern PARTS = Pattern.compile(
            "([+-]?) ?([.,]?\\d(?:[\\d.,]|[ '’](?=\\d{3}))*+)([eE][+-]?\\d++)?+ *+([\\p{L}%°].*|1/.*)?");
    private static final Pattern POINT = grouped("\\.", ",");
    private static final Pattern COMMA = grouped(",", ".");

    private static Pattern grouped(String decimal, String thousands) {
        return Pattern.compile(
                "(\\d*+|[1-9]\\d{0,2}([" + thousands + " '’])\\d{3}(\\2\\d{3})*+)(" + decimal + "\\d*+)?");
    }

    /** Null if the cell holds no number. */
    public static @Nullable Numeral of(String cell) {
        Numeral plain = plain(cell);
        if (plain != null) {
            return plain;
        }
        Matcher parts = PARTS.matcher(cell.replace('−', '-').replace('–', '-'));
        if (cell.length() > LONGEST || !parts.matches()) {
            return null;
        }
        String digits = parts.group(2);
        String exponent = Objects.requireNonNullElse(parts.group(3), "");
        double sign = parts.group(1).equals("-") ? -1 : 1;
        double ifPoint = POINT.matcher(digits).matches() ? value(digits, '.', exponent) : Double.NaN;
        double ifComma = COMMA.matcher(digits).matches() ? value(digits, ',', exponent) : Double.NaN;
        return Double.isFinite(ifPoint) || Double.isFinite(ifComma)
                ? new Numeral(sign * ifPoint, sign * ifComma, Objects.requireNonNullElse(parts.group(4), ""))
                : null;
    }

    /** Digits with at most one mark, as nearly all cells are. The patterns would take most of a wide profile's time. */
    private static @Nullable Numeral plain(String cell) {
        int start = cell.startsWith("-") ? 1 : 0;
        int mark = -1;
        for (int i = start; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if ((c == '.' || c == ',') && mark < 0 && i > start) {
                mark = i;
            } else if (c < '0' || c > '9') {
                return null;
            }
        }
        if (cell.length() == start || cell.length() > LONGEST) {
            return null;
        }
        double value = NumberInput.parseDouble(cell.replace(',', '.'), true);
        if (mark < 0) {
            return new Numeral(value, value, "");
        }
        boolean mayBeThousands = cell.length() - mark == 4 && mark - start <= 3 && cell.charAt(start) != '0';
        double other = mayBeThousands ? Math.rint(1000 * value) : Double.NaN;
        return cell.charAt(mark) == '.' ? new Numeral(value, other, "") : new Numeral(other, value, "");
    }

    private static double value(String digits, char decimalMark, String exponent) {
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < digits.length(); i++) {
            char c = digits.charAt(i);
            if (c == decimalMark) {
                plain.append('.');
            } else if (Character.isDigit(c)) {
                plain.append(c);
            } else if (!exponent.isEmpty()) {
                return Double.NaN;
            }
        }
        return Double.parseDouble(plain.append(exponent).toString());
    }

    /** Whether the two readings differ, as for 1,250. */
    boolean isAmbiguous() {
        return !Double.isNaN(ifPoint) && !Double.isNaN(ifComma) && ifPoint != ifComma;
    }

    /** The decimal mark that the number proves, or 0. */
    char provenMark() {
        return Double.isNaN(ifComma) ? '.' : Double.isNaN(ifPoint) ? ',' : '\0';
    }

    /** The mark in an ambiguous number: the one that makes it small if it stands for decimals. */
    char writtenMark() {
        return Math.abs(ifPoint) < Math.abs(ifComma) ? '.' : ',';
    }

    /** Its only value, or else that with the given decimal mark. */
    double value(char decimalMark) {
        return Double.isNaN(ifPoint) || (decimalMark == ',' && !Double.isNaN(ifComma)) ? ifComma : ifPoint;
    }
}
