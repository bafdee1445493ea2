package org.mes.io.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mes.io.sheet.Heading;
import org.mes.io.sheet.Rows;

/** Finds the columns that hold the times: one, or a date and a time of day, and perhaps those of the step's end. */
final class TimeHeadings {
    private static final String FROM = "from|von|ab|start|begin|beginn|van";
    private static final Pattern OF_TIME =
            word("time|timestamp|datetime|date|datum|zeit\\w*|uhrzeit|hours?|stunde|" + FROM);
    private static final Pattern TIME_OF_DAY = Pattern.compile(
            "(?i)((" + FROM + ")[ _]?)?(time( of day)?|(uhr)?zeit|heure|h?ora|tijd)([ _]?(" + FROM + "))?|" + FROM);
    private static final Pattern HOUR =
            Pattern.compile("(?i)h|he|hr|hour([ _](ending|beginning|of day))?|stunde|std\\.?|uur");
    private static final Pattern END = word("to|bis|end|ende|until|tot|end(date|time|datum|zeit)");
    private static final Pattern INDEX = Pattern.compile("(?i)index|idx|unnamed: 0|#|n[or]\\.?|lfd\\.? ?nr\\.?|row|id");
    private static final Pattern WHOLE_HOUR = Pattern.compile("\\d\\d?");

    /** The column of the times or the dates; -1 if there is none. */
    final int first;

    private final List<Integer> ends = new ArrayList<>();
    /** Those that count the rows, as pandas writes one. */
    private final List<Integer> indexes = new ArrayList<>();

    private int clock = -1;
    private boolean numbersHours;

    TimeHeadings(List<Heading> headings, Targets targets) {
        IntPredicate free = column -> column < headings.size()
                && targets.score(headings.get(column)) == 0
                && !targets.isMappedTo(headings.get(column), Targets.SKIP);
        List<Integer> mapped = columns(headings, heading -> targets.isMappedTo(heading, Targets.TIME));
        first = mapped.isEmpty() ? first(headings, targets, free) : mapped.get(0);
        clock = mapped.size() > 1 ? mapped.get(1) : -1;
        ends.addAll(columns(headings, heading -> targets.isMappedTo(heading, Targets.END)));
        for (int column = first + 1; first >= 0 && free.test(column) && ends.size() < 2; column++) {
            String name = headings.get(column).name();
            if (END.matcher(name).find() && !HOUR.matcher(name).matches() && !ends.contains(column)) {
                ends.add(column);
            } else if (clock < 0 && ends.isEmpty() && isClock(name)) {
                clock = column;
            } else if (column != clock) {
                break;
            }
        }
        numbersHours = clock >= 0
                && (mapped.size() > 1
                        || HOUR.matcher(headings.get(clock).name()).matches());
        columns(
                        headings,
                        heading -> heading.name().isEmpty()
                                || INDEX.matcher(heading.name()).matches())
                .stream()
                .filter(column -> column < first && free.test(column))
                .forEach(indexes::add);
    }

    private static Pattern word(String words) {
        return Pattern.compile("(?i)(?<!\\p{L})(" + words + ")(?!\\p{L})");
    }

    private static boolean isClock(String name) {
        return TIME_OF_DAY.matcher(name).matches() || HOUR.matcher(name).matches();
    }

    private static List<Integer> columns(List<Heading> headings, Predicate<Heading> wanted) {
        return IntStream.range(0, headings.size())
                .filter(column -> wanted.test(headings.get(column)))
                .boxed()
                .toList();
    }

    /** The first column that is headed like a time; else the first with a heading, or the one before it if that is a quantity's. */
    private static int first(List<Heading> headings, Targets targets, IntPredicate free) {
        int headed = columns(headings, heading -> !heading.name().isEmpty()).get(0);
        String name = headings.get(headed).name();
        boolean beforeClock = free.test(headed)
                && free.test(headed + 1)
                && isClock(headings.get(headed + 1).name());
        if (beforeClock && !INDEX.matcher(name).matches()) {
            return headed;
        }
        int score = targets.score(headings.get(headed));
        if (score > 0 && headed > 0) {
            return headed - 1;
        }
        return IntStream.range(0, headings.size())
                .filter(column -> OF_TIME.matcher(headings.get(column).name()).find() && free.test(column))
                .findFirst()
                .orElseGet(() -> score == 1
                        ? headed
                        : IntStream.range(headed, headings.size())
                                .filter(free)
                                .findFirst()
                                .orElse(-1));
    }

    /** A row whose values have empty cells in place of the times. */
    Sheet.Row row(int line, List<Object> cells) {
        List<String> values = new ArrayList<>(cells.size());
        cells.forEach(cell -> values.add(Rows.numeral(cell)));
        indexes.forEach(column -> take(cells, values, column));
        String date = take(cells, values, first);
        String time = take(cells, values, clock);
        boolean hour = numbersHours && WHOLE_HOUR.matcher(time).matches();
        String end = "";
        for (int column : ends) {
            end = (end + " " + take(cells, values, column)).strip();
        }
        boolean repeats = hour && date.indexOf(':') > 0 && !date.matches(".*[ T]00:00(:00)?");
        String day = hour && !repeats ? date.replaceFirst("[ T]00:00(:00)?$", "") : date;
        return new Sheet.Row(line, repeats ? date : (day + " " + time).strip(), hour && !repeats, end, values);
    }

    private static String take(List<Object> cells, List<String> values, int column) {
        if (column < 0 || column >= cells.size()) {
            return "";
        }
        values.set(column, "");
        return Rows.text(cells.get(column));
    }
}
