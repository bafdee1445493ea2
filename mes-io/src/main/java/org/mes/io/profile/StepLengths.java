package org.mes.io.profile;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows the times of a profile in one way of reading them. A step lasts until the next begins, or until the end that its row gives. Where that cannot be
 * meant, it lasts as long as the one before.
 */
public final class StepLengths {
    /** How the numbers of a time column count. */
    enum Scale {
        HOURS(1, 0),
        MINUTES(1 / 60.0, 0),
        SECONDS(1 / 3600.0, 0),
        MILLISECONDS(1 / 3.6e6, 0),
        DAYS(24, 0),
        /** Days since the end of 1899, as spreadsheets count them. */
        SERIAL(24, -25_569 * 24);

        private final double hours;
        private final double offset;

        Scale(double hours, double offset) {
            this.hours = hours;
            this.offset = offset;
        }
    }

    /** Rows of one kind that were not taken at their word. */
    static final class Exceptions {
        long count;
        int firstLine;

        private void add(int line) {
            firstLine = count++ == 0 ? line : firstLine;
        }
    }

    private static final double SHORTEST_GAP_HOURS = 12;
    private static final Set<Integer> CLOCK_CHANGE_MONTHS = Set.of(3, 4, 9, 10, 11);

    final Exceptions unread = new Exceptions();
    final Exceptions backwards = new Exceptions();
    final Exceptions gaps = new Exceptions();
    /** How often the length changes from one step to the next. */
    long changes;
    /** The first length that the times give; NaN if they give none. */
    double firstHours = Double.NaN;

    final boolean dayFirst;
    private final @Nullable Scale scale;
    private final boolean keepsGaps;
    private double hours;
    private double last = Double.NaN;
    /** From the latest row's start to the end that it gives; NaN if it gives none. */
    private double span = Double.NaN;
    /** An end such as 00:14 or 31 January may name the step's last minute or day: the hours of that. */
    private double lastUnit;
    /** By how much the ends have so fallen short of the next starts. */
    private double slack;

    /**
     * Starts before the first row.
     *
     * @param scale null if the times are to be ignored
     * @param hours the length of steps until the times give one
     * @param keepsGaps whether a step that is far longer than the one before is taken as it is
     */
    StepLengths(boolean dayFirst, @Nullable Scale scale, double hours, boolean keepsGaps) {
        this.keepsGaps = keepsGaps;
        this.dayFirst = dayFirst;
        this.scale = scale;
        this.hours = hours;
    }

    /** Goes on to the next row, which ends a step. */
    public void reach(Sheet.Row row, TimeLabel label) {
        if (scale == null) {
            return;
        }
        double time = hoursOf(label, scale);
        double length = rounded(time - last);
        length += label.kind() == TimeLabel.Kind.CLOCK && length < -SHORTEST_GAP_HOURS ? 24 : 0;
        boolean local = label.kind() == TimeLabel.Kind.LOCAL
                || (label.kind() == TimeLabel.Kind.NUMBER && scale == Scale.SERIAL);
        // Where hours are numbered, a day of 23 or 25 shows only when the next begins.
        double changeTime = row.numbersHour() && time % 24 <= 1 && isClockChange(time - 24, length) ? time - 24 : time;
        last = time;
        if (!Double.isFinite(time)) {
            unread.add(row.line());
        } else if (Double.isFinite(length) && !(local && isClockChange(changeTime, length))) {
            boolean pause = span > 0 && length - span > lastUnit + 1e-9;
            slack = pause || length < span ? slack : length - span;
            take(pause ? span : length, row.line());
        }
        noteEnd(row.end(), time, scale);
    }

    private double hoursOf(TimeLabel label, Scale counted) {
        double time = dayFirst ? label.dayFirst() : label.monthFirst();
        if (label.kind() != TimeLabel.Kind.NUMBER) {
            return time;
        }
        time = time * counted.hours + counted.offset;
        // Serial days are often saved with four or five decimals, which is a few seconds off.
        return counted == Scale.SERIAL ? Math.rint(time * 360) / 360 : time;
    }

    private static double rounded(double hours) {
        return Math.rint(hours * 3.6e6) / 3.6e6;
    }

    private void noteEnd(String text, double start, Scale counted) {
        TimeLabel end = text.isEmpty() ? TimeLabel.NONE : TimeLabel.of(text);
        span = rounded(hoursOf(end, counted) - start);
        if (end.kind() == TimeLabel.Kind.CLOCK) {
            span -= 24 * Math.ceil(span / 24 - 1);
        }
        lastUnit = end.kind() == TimeLabel.Kind.NUMBER ? 0 : text.indexOf(':') < 0 ? 24 : 1 / 60.0;
    }

    /** Ends the last step, which lasts as long as the one before unless its row says when it ends. */
    public void finish() {
        double length = rounded(span + (Double.isNaN(slack) ? 0 : slack));
        if (length > 0) {
            hours = length;
            firstHours = Double.isNaN(firstHours) ? length : firstHours;
        }
    }

    private void take(double length, int line) {
        boolean first = Double.isNaN(firstHours);
        if (length <= 0) {
            backwards.add(line);
        } else if (!first && Double.isNaN(span) && length > SHORTEST_GAP_HOURS && length > 4 * hours) {
            gaps.add(line);
            hours = keepsGaps ? length : hours;
        } else {
            changes += first || length == hours ? 0 : 1;
            firstHours = first ? length : firstHours;
            hours = length;
        }
    }

    /** Early on a Sunday in spring or autumn, local clocks skip or repeat one hour. */
    private boolean isClockChange(double time, double length) {
        if (Math.abs(Math.abs(length - hours) - 1) > 1e-6 || Double.isNaN(firstHours)) {
            return false;
        }
        LocalDate date = LocalDate.ofEpochDay((int) Math.floor(time / 24));
        return date.getDayOfWeek() == DayOfWeek.SUNDAY
                && CLOCK_CHANGE_MONTHS.contains(date.getMonthValue())
                && time - 24 * Math.floor(time / 24) <= 4;
    }

    /** The length of the step that the latest row ended. */
    public double hours() {
        return hours;
    }
}
