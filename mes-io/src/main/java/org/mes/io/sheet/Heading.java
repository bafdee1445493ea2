package org.mes.io.sheet;

import java.text.Normalizer;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mes.api.schema.Field;
import org.mes.api.schema.Unit;

/**
 * The heading of a column.
 *
 * @param unit what stands in brackets at its end; may be empty
 */
public record Heading(String name, String unit) {
    private static final Pattern QUANTITY = Pattern.compile("\\.\\p{L}");
    private static final Pattern LAST_WORD = Pattern.compile("(?i)[_ ]([^_ ]++(_per_[^_ ]++)?)$");

    public static Heading of(String cell) {
        int open = cell.endsWith("]") ? cell.lastIndexOf('[') : cell.endsWith(")") ? openingBracket(cell) : -1;
        return open < 0
                ? new Heading(cell, "")
                : new Heading(
                        cell.substring(0, open).strip(),
                        cell.substring(open + 1, cell.length() - 1).strip());
    }

    // Units such as W/(m K) hold round brackets themselves.
    private static int openingBracket(String cell) {
        int depth = 0;
        for (int i = cell.length() - 1; i >= 0; i--) {
            depth += cell.charAt(i) == ')' ? 1 : cell.charAt(i) == '(' ? -1 : 0;
            if (depth == 0) {
                return i;
            }
        }
        return -1;
    }

    public boolean looksLikeQuantity() {
        return QUANTITY.matcher(name).find();
    }

    /** Whether the user may mean it: in any letter case, without its unit, or with a unit of their own. */
    public boolean isCalled(String typed) {
        Heading written = of(typed);
        return !name.isEmpty()
                && (same(name, typed)
                        || same(name, written.name)
                        || (same(name, of(written.name).name) && same(unit, of(written.name).unit)));
    }

    private static boolean same(String one, String other) {
        return plain(one).equalsIgnoreCase(plain(other));
    }

    private static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('\n', ' ')
                .replace("\r", "")
                .replace(" ", "");
    }

    /** A warning if the heading names a unit other than the one in which its column is read. */
    public Optional<String> conflictWith(String used, Field field) {
        String own = unit.isEmpty() ? unitAtEnd(last -> UnitNames.fits(field, last)) : unit;
        Optional<Unit> known =
                field.dimension().findUnit(own).or(() -> field.dimension().findUnit(own + "/h"));
        boolean same = own.equals(used)
                || field.dimension()
                        .findUnit(own)
                        .filter(one -> field.dimension().findUnit(used).equals(Optional.of(one)))
                        .isPresent();
        return own.isEmpty() || used.isEmpty() || known.isEmpty() || same
                ? Optional.empty()
                : Optional.of("The column \"" + name + "\" is headed in " + own + ", but is read in " + used
                        + " as the mapping says. Leave the unit out of the mapping if the heading is right.");
    }

    /** The last word of the name, as in Length_m, if it is a unit; else empty. */
    public String unitAtEnd(Predicate<String> isUnit) {
        Matcher end = LAST_WORD.matcher(name);
        String last = end.find() ? end.group(1).replaceFirst("(?i)_per_", "/") : "";
        return !last.isEmpty() && isUnit.test(last) ? last : "";
    }
}
