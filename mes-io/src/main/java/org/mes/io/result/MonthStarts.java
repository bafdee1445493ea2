package org.mes.io.result;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mes.io.profile.TimeLabel;

/** Where the months begin in a series whose times are dates. */
public final class MonthStarts {
    /** A time with an offset from UTC may lie this many hours into a month that it begins on its own clock. */
    private static final double LARGEST_OFFSET = 14;

    private MonthStarts() {}

    /**
     * Each month with the hours that pass before it; none unless the times are dates in order.
     *
     * @param times those of some steps, as the profile wrote them
     * @param starts the hours that pass before each of these steps
     */
    public static Map<YearMonth, Double> of(List<String> times, double[] starts) {
        List<TimeLabel> labels = times.stream().map(TimeLabel::of).toList();
        if (labels.size() < 2 || !labels.stream().allMatch(TimeLabel::isDate)) {
            return Map.of();
        }
        int last = starts.length - 1;
        return Stream.of(
                        labels.stream().mapToDouble(TimeLabel::dayFirst).toArray(),
                        labels.stream().mapToDouble(TimeLabel::monthFirst).toArray())
                .filter(dates -> IntStream.range(0, last).allMatch(i -> dates[i] <= dates[i + 1]))
                .min(Comparator.comparingDouble(dates -> Math.abs(dates[last] - dates[0] - starts[last])))
                .map(dates -> months(dates, starts))
                .orElse(Map.of());
    }

    private static Map<YearMonth, Double> months(double[] dates, double[] starts) {
        Map<YearMonth, Double> months = new LinkedHashMap<>();
        YearMonth month = YearMonth.from(LocalDate.ofEpochDay((long) Math.floor(dates[0] / 24)));
        for (; hours(month) <= dates[dates.length - 1]; month = month.plusMonths(1)) {
            int found = Arrays.binarySearch(dates, hours(month));
            int next = found < 0 ? -found - 1 : found;
            if (next > 0) {
                // A month that begins in a gap of the profile begins with the step after it.
                double since = hours(month) - dates[next - 1];
                months.put(month, Math.min(starts[next], starts[next - 1] + since));
            } else if (dates[0] - hours(month) <= LARGEST_OFFSET) {
                months.put(month, starts[0]);
            }
        }
        return months;
    }

    private static double hours(YearMonth month) {
        return 24.0 * month.atDay(1).toEpochDay();
    }
}
