package org.mes.solver.interior;

import java.util.ArrayList;
import java.util.List;

/** Judges trial points: each must improve on the violation or the merit of the present point and of some earlier ones. */
final class Filter {
    private static final double VIOLATION_MARGIN = 1e-5;
    private static final double MERIT_MARGIN = 1e-8;
    private static final double VIOLATION_POWER = 1.1;
    private static final double MERIT_POWER = 2.3;

    /** The point from which a line search starts, and the slope of the merit along the step. */
    record Origin(double violation, double merit, double slope) {}

    private record Entry(double violation, double merit) {}

    private final List<Entry> entries = new ArrayList<>();
    private final double largestViolation;
    private final double smallViolation;

    Filter(double firstViolation) {
        largestViolation = 100 * Math.max(1, firstViolation);
        smallViolation = 1e-4 * Math.max(1, firstViolation);
    }

    void clear() {
        entries.clear();
    }

    void add(Origin origin) {
        entries.add(new Entry(
                (1 - VIOLATION_MARGIN) * origin.violation(), origin.merit() - MERIT_MARGIN * origin.violation()));
    }

    boolean allows(double violation, double merit) {
        return violation <= largestViolation
                && entries.stream().allMatch(entry -> violation <= entry.violation() || merit <= entry.merit());
    }

    /** Whether a trial point is better than the origin. The length is that of the step to it. */
    boolean improves(Origin origin, double length, double violation, double merit) {
        if (origin.violation() <= smallViolation && descends(origin, length)) {
            return fallsEnough(origin, length, merit);
        }
        return violation <= (1 - VIOLATION_MARGIN) * origin.violation()
                || atMost(merit, origin.merit() - MERIT_MARGIN * origin.violation());
    }

    /** Notes a step that was taken, so that the search cannot come back to where only the violation was improved. */
    void took(Origin origin, double length, double merit) {
        if (!descends(origin, length) || !fallsEnough(origin, length, merit)) {
            add(origin);
        }
    }

    private static boolean descends(Origin origin, double length) {
        return origin.slope() < 0
                && length * Math.pow(-origin.slope(), MERIT_POWER) > Math.pow(origin.violation(), VIOLATION_POWER);
    }

    private static boolean fallsEnough(Origin origin, double length, double merit) {
        return atMost(merit, origin.merit() + MERIT_MARGIN * length * origin.slope());
    }

    private static boolean atMost(double value, double bound) {
        return value - bound <= 10 * Math.ulp(bound);
    }

    /** The length below which no step can be acceptable. */
    double shortestStep(Origin origin) {
        double length = VIOLATION_MARGIN;
        if (origin.slope() < 0) {
            length = Math.min(length, MERIT_MARGIN * origin.violation() / -origin.slope());
            if (origin.violation() <= smallViolation) {
                length = Math.min(
                        length, Math.pow(origin.violation(), VIOLATION_POWER) / Math.pow(-origin.slope(), MERIT_POWER));
            }
        }
        return Math.max(1e-14, 0.05 * length);
    }
}
