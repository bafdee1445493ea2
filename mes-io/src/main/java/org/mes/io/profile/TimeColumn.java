package org.mes.io.profile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mes.api.model.Problem;

/** Finds out how the times of a profile are to be read, and names what it had to assume. */
public final class TimeColumn {
    private static final Map<StepLengths.Scale, String> UNIT_WORDS = Map.of(
            StepLengths.Scale.HOURS, "h|hr|hours?|std|stunden?",
            StepLengths.Scale.MINUTES, "min|minutes?|minuten",
            StepLengths.Scale.SECONDS, "s|sec|seconds?|sekunden?",
            StepLengths.Scale.MILLISECONDS, "ms",
            StepLengths.Scale.DAYS, "d|days?|tage?");

    private static final String KEPT = "the step length before is kept";

    private final Sheet sheet;
    private final ProfileOptions options;
    private final boolean carriesState;
    /** Whether values are amounts per step. */
    private final boolean amounts;

    private final List<Problem> warnings = new ArrayList<>();
    /** The ways to read the dates that are still open; the best first once the column is settled. */
    private final List<StepLengths> readings = new ArrayList<>();

    private StepLengths.Scale scale = StepLengths.Scale.HOURS;
    private boolean scaleAssumed;
    private boolean orderMatters;

    public TimeColumn(Sheet sheet, ProfileOptions options, boolean carriesState, boolean amounts) {
        this.amounts = amounts;
        this.carriesState = carriesState;
        this.sheet = sheet;
        this.options = options;
    }

    public void survey(Sheet.Row row) {
        if (!Double.isNaN(options.stepHours())) {
            return;
        }
        TimeLabel time = row.time();
        if (readings.isEmpty()) {
            chooseScale(row, time);
            Stream.of(true, false)
                    .filter(dayFirst -> options.dayFirst() == null || dayFirst.equals(options.dayFirst()))
                    .forEach(dayFirst -> readings.add(new StepLengths(dayFirst, scale, 1, carriesState)));
        }
        for (StepLengths reading : readings) {
            reading.reach(row, time);
        }
        orderMatters |=
                readings.get(0).hours() != readings.get(readings.size() - 1).hours();
    }

    private void chooseScale(Sheet.Row first, TimeLabel time) {
        if (time.kind() != TimeLabel.Kind.NUMBER) {
            return;
        }
        String said = first.label() + " " + sheet.timeHeading();
        Optional<StepLengths.Scale> named = Stream.of(StepLengths.Scale.values())
                .filter(UNIT_WORDS::containsKey)
                .filter(each -> Pattern.compile("(?i)(?<!\\p{L})(" + UNIT_WORDS.get(each) + ")(?!\\p{L})")
                        .matcher(said)
                        .find())
                .findFirst();
        double number = time.dayFirst();
        if (named.isPresent()) {
            scale = named.get();
        } else if (number > 1e8) {
            scale = number > 1e11 ? StepLengths.Scale.MILLISECONDS : StepLengths.Scale.SECONDS;
        } else if (number > 25_000 && number < 75_000) {
            scale = StepLengths.Scale.SERIAL;
        }
        scaleAssumed = named.isEmpty() && number <= 1e8;
    }

    /** Chooses the reading once all rows are surveyed, and returns the warnings. */
    public List<Problem> settle() {
        if (readings.isEmpty()) {
            return List.of();
        }
        readings.forEach(StepLengths::finish);
        readings.sort(Comparator.comparingLong((StepLengths reading) -> reading.unread.count)
                .thenComparingLong(reading -> reading.backwards.count + reading.gaps.count + reading.changes));
        StepLengths best = readings.get(0);
        int top = sheet.headings().line();
        if (carriesState) {
            refuse(best.backwards, "The time does not advance", "Sort the rows, and remove those that repeat a time");
        }
        if (Double.isNaN(best.firstHours) && amounts) {
            throw sheet.refusal(
                    top,
                    "The times give no step length, which a column of amounts such as kWh needs. Give it with --step-hours.");
        } else if (Double.isNaN(best.firstHours)) {
            warn(top, "The times give no step length, so each step counts as one hour.");
            return warnings;
        }
        if (orderMatters && best.unread.count == readings.get(readings.size() - 1).unread.count) {
            String order = best.dayFirst ? "day" : "month";
            warnings.add(sheet.warning(
                    top,
                    "The dates are ambiguous, and are read with the " + order + " first. The option dates (day-first"
                            + " or month-first) decides that." + stake() + "."));
        }
        if (scaleAssumed && scale == StepLengths.Scale.SERIAL) {
            warn(top, "The times are read as a spreadsheet's serial days.");
        } else if (scaleAssumed && (amounts || best.firstHours != 1)) {
            warn(top, "The times are read as hours, since their heading names no unit such as [min] or [s].");
        }
        if (carriesState) {
            refuse(best.unread, "The time cannot be read", "Write it like the others");
        }
        warn(best.unread, "The time cannot be read", KEPT);
        warn(best.backwards, "The time does not advance", KEPT);
        warn(best.gaps, "The times have a gap", carriesState ? "the step before lasts through it" : KEPT);
        return warnings;
    }

    private void refuse(StepLengths.Exceptions rows, String what, String cure) {
        if (rows.count > 0) {
            throw sheet.refusal(
                    rows.firstLine,
                    what + where(rows) + ", and a store needs the true length of each step. " + cure
                            + ", or give one length for all steps (--step-hours).");
        }
    }

    private void warn(StepLengths.Exceptions rows, String what, String outcome) {
        if (rows.count > 0) {
            warn(rows.firstLine, what + where(rows) + ", so " + outcome + ".");
        }
    }

    private static String where(StepLengths.Exceptions rows) {
        return " here" + (rows.count > 1 ? " and in " + (rows.count - 1) + " more rows" : "");
    }

    private String stake() {
        if (amounts) {
            return " The values of the columns of amounts depend on this";
        }
        return carriesState ? " What the stores hold depends on this" : " Only the energy totals depend on this";
    }

    private void warn(int line, String message) {
        warnings.add(sheet.warning(line, message + stake() + "; the step length can be given."));
    }

    /** Follows the times anew, in the reading that was chosen. */
    public StepLengths lengths() {
        if (readings.isEmpty()) {
            return new StepLengths(true, null, options.stepHours(), carriesState);
        }
        StepLengths best = readings.get(0);
        return new StepLengths(best.dayFirst, scale, Double.isNaN(best.firstHours) ? 1 : best.firstHours, carriesState);
    }
}
