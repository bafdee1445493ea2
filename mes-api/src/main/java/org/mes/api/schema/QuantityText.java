package org.mes.api.schema;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads and writes a number with its unit. */
final class QuantityText {
    private static final int LONGEST = 100;
    private static final int EXACT_DIGITS = 15;
    private static final Pattern NOMINAL_SIZE = Pattern.compile("(?i)(DN|NW|NPS) ?\\d.*|[\\d.]++ ?(DN|NW|NPS)");

    private QuantityText() {}

    static double parse(Dimension dimension, String given) {
        if (given.length() > LONGEST) {
            throw new IllegalArgumentException("the text is too long for a number with a unit");
        }
        String text = given.replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .replace('−', '-')
                .strip();
        try {
            return inSi(dimension, text, given);
        } catch (IllegalArgumentException wrong) {
            if (!dimension.equals(Dimension.LENGTH)
                    || !NOMINAL_SIZE.matcher(text).matches()) {
                throw wrong;
            }
            throw new IllegalArgumentException(
                    "\"" + given + "\" is a nominal size and not a bore, which depends on the material and the wall."
                            + " Give the inner diameter in mm; or enter it once in the case's \"catalog\": {\"" + text
                            + "\": {\"diameter\": \"... mm\"}}, and write \"like\": \"" + text + "\" here",
                    wrong);
        }
    }

    private static double inSi(Dimension dimension, String text, String given) {
        int end = endOfNumber(text);
        double plain = plainDecimal(text, end);
        double number = Double.isNaN(plain) ? number(text.substring(0, end), given, dimension) : plain;
        String symbol = text.substring(end).strip();
        Unit unit = symbol.isEmpty()
                ? dimension.units().get(0)
                : dimension.findUnit(symbol).orElse(null);
        if (unit == null) {
            throw new IllegalArgumentException(wrongUnit(dimension, given, symbol));
        }
        double si = unit.toSi(number);
        if (!Double.isFinite(si)) {
            throw new IllegalArgumentException("\"" + given + "\" is not a finite number");
        }
        return si;
    }

    private static int endOfNumber(String text) {
        int end = 0;
        while (end < text.length()) {
            char c = text.charAt(end);
            boolean sign = (c == '+' || c == '-') && (end == 0 || Character.toLowerCase(text.charAt(end - 1)) == 'e');
            boolean exponent = (c == 'e' || c == 'E')
                    && end > 0
                    && end + 1 < text.length()
                    && "+-0123456789".indexOf(text.charAt(end + 1)) >= 0;
            if (!(sign || exponent || c == '.' || c == ',' || (c >= '0' && c <= '9'))) {
                break;
            }
            end++;
        }
        return end;
    }

    /**
     * The number before the end if it has only a few digits and a point, as nearly all have; else NaN. The digits and the
     * power of ten are then exact, so their quotient is rounded correctly.
     */
    private static double plainDecimal(String text, int end) {
        double digits = 0;
        double divisor = 1;
        int point = -1;
        for (int i = 0; i < end; i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + (c - '0');
                divisor *= point < 0 ? 1 : 10;
            } else if (c == '.' && point < 0) {
                point = i;
            } else {
                return Double.NaN;
            }
        }
        return end > EXACT_DIGITS || end == (point < 0 ? 0 : 1) ? Double.NaN : digits / divisor;
    }

    private static double number(String digits, String given, Dimension dimension) {
        if (digits.indexOf(',') >= 0 && digits.matches("[+-]?[1-9]\\d{0,2},\\d{3}")) {
            throw new IllegalArgumentException("the comma in \"" + given + "\" could mark decimals or thousands. Write "
                    + digits.replace(',', '.') + " or " + digits.replace(",", ""));
        }
        try {
            return Double.parseDouble(digits.replace(',', '.'));
        } catch (NumberFormatException e) {
            String example = ("1.5 " + dimension.shown().symbol()).strip();
            throw new IllegalArgumentException(
                    "\"" + given + "\" is not a number. Write it like \"" + example
                            + "\", without thousands separators",
                    e);
        }
    }

    private static String wrongUnit(Dimension dimension, String given, String symbol) {
        String found = Dimension.builtIn().stream()
                .filter(other -> other.findUnit(symbol).isPresent())
                .findFirst()
                .map(other -> "\"" + given + "\" is in a unit of " + other + ", not of " + dimension)
                .orElse("\"" + symbol + "\" in \"" + given + "\" is not a unit of " + dimension);
        return found + ". Use "
                + dimension.units().stream()
                        .map(unit -> unit.symbol().isEmpty() ? "a bare number" : unit.symbol())
                        .collect(Collectors.joining(", "));
    }

    static String format(Dimension dimension, double si) {
        Unit unit = dimension.shown();
        if (si != 0 && unit.offset() == 0 && Math.abs(unit.fromSi(si)) < 0.1) {
            for (Unit smaller : dimension.units()) {
                double value = Math.abs(smaller.fromSi(si));
                if (smaller.offset() == 0
                        && value >= 1
                        && value < 1000
                        && !unit.symbol().isEmpty()) {
                    unit = smaller;
                }
            }
        }
        double value = unit.fromSi(si);
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(4)).stripTrailingZeros();
        return ((Math.abs(rounded.scale()) > 9 ? rounded.toString() : rounded.toPlainString()) + " " + unit.symbol())
                .strip();
    }
}
