package org.mes.app.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** For how many hours a quantity is at or above each value. Its size does not grow with the number of steps. */
final class DurationCurve {
    private static final int MOST_LEVELS = 4096;
    private static final int LEVELS_KEPT = 1024;

    /** A value, and for how long it holds. */
    record Level(double value, double hours) {}

    private List<Level> levels = new ArrayList<>();

    void add(double value, double hours) {
        levels.add(new Level(value, hours));
        if (levels.size() == MOST_LEVELS) {
            levels = merged(LEVELS_KEPT);
        }
    }

    /** The levels from the highest down. Beyond about this many, neighbours are averaged, but for the two extremes. */
    List<Level> merged(int most) {
        levels.sort(Comparator.comparingDouble(Level::value).reversed());
        if (levels.size() <= most) {
            return levels;
        }
        double longest = levels.stream().mapToDouble(Level::hours).sum() / most;
        List<Level> merged = new ArrayList<>(List.of(levels.get(0)));
        double hours = 0;
        double sum = 0;
        for (int i = 1; i < levels.size() - 1; i++) {
            hours += levels.get(i).hours();
            sum += levels.get(i).hours() * levels.get(i).value();
            if (hours > 0 && (hours + levels.get(i + 1).hours() > longest || i == levels.size() - 2)) {
                merged.add(new Level(sum / hours, hours));
                hours = 0;
                sum = 0;
            }
        }
        merged.add(levels.get(levels.size() - 1));
        return merged;
    }
}
