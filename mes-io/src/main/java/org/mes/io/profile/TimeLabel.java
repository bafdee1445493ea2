package org.mes.io.profile;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the first cell of a row says about time. No spelling is refused: what is not understood is no time.
 *
 * @param dayFirst a date in hours since 1970 if its day comes before its month, or the plain number; else NaN
 * @param monthFirst the same if its month comes first
 */
public record TimeLabel(Kind kind, double dayFirst, double monthFirst) {
    enum Kind {
        NONE,
        /** Its unit follows from the column as a whole. */
        NUMBER,
        /** A time of day alone, which starts again at midnight. */
        CLOCK,
        /** A date on the local clock, which daylight saving moves. */
        LOCAL,
        /** A date with its offset from UTC. */
        ZONED
    }

    static final TimeLabel NONE = new TimeLabel(Kind.NONE, Double.NaN, Double.NaN);

    private static final String ISO = "0000-00-00T00:00:00";
    private static final int LONGEST = 80;
    private static final int YEAR_IF_UNSAID = 2001;
    private static final Pattern NUMBER = Pattern.compile("([+-]?\\d++(?:[.,]\\d++)?(?:e[+-]?\\d++)?) ?(?:h|min|s)?");
    private static final Pattern COMPACT =
            Pattern.compile("((?:19|20)\\d\\d)([01]\\d)([0-3]\\d)(?:[t_ :]?(\\d\\d)(\\d\\d)?(\\d\\d)?z?)?");
    private static final Pattern CLOCK = Pattern.compile("(?<!\\d)(\\d{1,6})(?:[:h](\\d\\d)(?::(\\d\\d(?:[.,]\\d++)?))?"
            + "|(?= ?(?:[ap]\\.?m\\b|uhr))) ?(?:([ap])\\.?m\\b\\.?)? ?(?:utc|gmt)?(z\\b|([+-]\\d\\d):?(\\d\\d)?$)?");
    private static final Pattern WORD = Pattern.compile("\\d{1,9}+|\\p{L}++");
    private static final List<Pattern> MONTHS = Stream.of(
                    "jan|jän|ene",
                    "feb|fév",
                    "mar|mär|mrz|maa|mrt",
                    "apr|avr|abr",
                    "may|mai|mei",
                    "jun|juin",
                    "jul|juil",
                    "aug|aoû|ago",
                    "sep",
                    "oct|okt",
                    "nov",
                    "dec|dez|déc|dic")
            .map(Pattern::compile)
            .toList();

    public static TimeLabel of(String label) {
        return isPlainIso(label) ? plainIso(label) : inAnySpelling(label);
    }

    public boolean isDate() {
        return kind == Kind.LOCAL || kind == Kind.ZONED;
    }

    // The commonest spelling goes past the patterns, which would take a third of the time of reading a profile.
    private static boolean isPlainIso(String label) {
        boolean fits = label.length() == ISO.length() || label.length() == ISO.lastIndexOf(':');
        for (int i = 0; fits && i < label.length(); i++) {
            char c = label.charAt(i);
            fits = ISO.charAt(i) == '0' ? c >= '0' && c <= '9' : c == ISO.charAt(i) || (c == ' ' && i == 10);
        }
        return fits;
    }

    private static TimeLabel plainIso(String label) {
        IntUnaryOperator pair = at -> at < label.length() ? Integer.parseInt(label, at, at + 2, 10) : 0;
        double hours = midnight(Integer.parseInt(label, 0, 4, 10), pair.applyAsInt(5), pair.applyAsInt(8))
                + pair.applyAsInt(11)
                + pair.applyAsInt(14) / 60.0
                + pair.applyAsInt(17) / 3600.0;
        return new TimeLabel(Kind.LOCAL, hours, hours);
    }

    private static TimeLabel inAnySpelling(String label) {
        // A span such as 00:00 - 00:15 is known by its start.
        int dash = label.indexOf(" - ");
        String text = (dash > 0 && label.lastIndexOf(':', dash) > 0 ? label.substring(0, dash) : label)
                .toLowerCase(Locale.ROOT);
        if (text.length() > LONGEST) {
            return NONE;
        }
        Matcher compact = COMPACT.matcher(text);
        if (compact.matches()) {
            double hours = midnight((int) group(compact, 1), (int) group(compact, 2), (int) group(compact, 3))
                    + timeOfDay(compact, 4);
            return new TimeLabel(Kind.LOCAL, hours, hours);
        }
        Matcher number = NUMBER.matcher(text);
        if (number.matches()) {
            return new TimeLabel(Kind.NUMBER, group(number, 1), group(number, 1));
        }
        Matcher clock = CLOCK.matcher(text);
        return clock.find() ? withClock(text, clock) : dated(text, Kind.LOCAL, 0);
    }

    private static TimeLabel withClock(String text, Matcher clock) {
        double hours = timeOfDay(clock, 1);
        if (clock.group(4) != null) {
            hours = hours % 12 + (clock.group(4).equals("p") ? 12 : 0);
        }
        hours -= group(clock, 6) + Math.copySign(group(clock, 7) / 60, group(clock, 6));
        String date = text.substring(0, clock.start()) + " " + text.substring(clock.end());
        TimeLabel dated = dated(date, clock.group(5) == null ? Kind.LOCAL : Kind.ZONED, hours);
        return dated.isTime() ? dated : new TimeLabel(Kind.CLOCK, hours, hours);
    }

    private static TimeLabel dated(String date, Kind kind, double timeOfDay) {
        List<Integer> numbers = new ArrayList<>();
        int month = 0;
        for (Matcher word = WORD.matcher(date); word.find(); ) {
            String found = word.group();
            if (Character.isDigit(found.charAt(0))) {
                numbers.add(Integer.parseInt(found));
            } else if (found.length() > 2 && month(found) > 0) {
                month = month(found);
            }
        }
        int yearAt = IntStream.range(0, numbers.size())
                .filter(i -> numbers.get(i) > 31)
                .findFirst()
                .orElse(numbers.size() + (month > 0 ? 1 : 0) >= 3 ? numbers.size() - 1 : -1);
        int year = yearAt < 0 ? YEAR_IF_UNSAID : numbers.remove(yearAt);
        year += year < 100 ? 2000 : 0;
        if (month == 0 && (numbers.isEmpty() || (numbers.size() == 1 && yearAt < 0))) {
            return NONE;
        }
        int first = numbers.isEmpty() ? 1 : numbers.get(0);
        if (month > 0 || yearAt == 0 || numbers.size() == 1) {
            // An hour may follow without minutes, as in 2026-01-01 13.
            double hours = month > 0
                    ? midnight(year, month, first)
                    : midnight(year, first, numbers.size() > 1 ? numbers.get(1) : 1) + hoursAfter(numbers);
            return new TimeLabel(kind, hours + timeOfDay, hours + timeOfDay);
        }
        double hours = timeOfDay + hoursAfter(numbers);
        double monthFirst = date.contains(".") ? Double.NaN : midnight(year, first, numbers.get(1));
        return new TimeLabel(kind, midnight(year, numbers.get(1), first) + hours, monthFirst + hours);
    }

    private static double hoursAfter(List<Integer> dayAndMonth) {
        return (dayAndMonth.size() > 2 ? dayAndMonth.get(2) : 0)
                + (dayAndMonth.size() > 3 ? dayAndMonth.get(3) / 60.0 : 0);
    }

    private static int month(String word) {
        for (int i = 0; i < MONTHS.size(); i++) {
            if (MONTHS.get(i).matcher(word).lookingAt()) {
                return i + 1;
            }
        }
        return 0;
    }

    private static double midnight(int year, int month, int day) {
        boolean exists = year < 10_000
                && month >= 1
                && month <= 12
                && YearMonth.of(year, month).isValidDay(day);
        return exists ? 24.0 * LocalDate.of(year, month, day).toEpochDay() : Double.NaN;
    }

    private static double timeOfDay(Matcher parts, int hourGroup) {
        return group(parts, hourGroup) + group(parts, hourGroup + 1) / 60 + group(parts, hourGroup + 2) / 3600;
    }

    private static double group(Matcher parts, int group) {
        String text = parts.group(group);
        return text == null ? 0 : Double.parseDouble(text.replace(',', '.'));
    }

    boolean isTime() {
        return !Double.isNaN(dayFirst) || !Double.isNaN(monthFirst);
    }
}
