package org.mes.solver.interior;

/**
 * A stricter judge of trial points than the filter: the merit plus each residual's size times a price must fall (Powell,
 * 1978). It takes over where the filter lets the search swing about a kink, trading violation for merit and back.
 */
final class ExactPenalty {
    private static final int MOST_SWINGS = 4;
    private static final double SUFFICIENT_SHARE = 1e-4;

    private final double[] prices;
    private int swings;
    private double before;
    private double slope;

    ExactPenalty(int constraints) {
        prices = new double[constraints];
    }

    boolean isInCharge() {
        return swings >= MOST_SWINGS;
    }

    /** Counts the steps that undid the progress on the constraints. */
    void noteStep(Point from, Point to) {
        swings += to.violation > 2 * from.violation && to.violation > BarrierSearch.TOLERANCE ? 1 : 0;
    }

    /** Some swings are usual after the barrier's weight has fallen. */
    void noteNewWeight() {
        swings = isInCharge() ? swings : 0;
    }

    /** Keeps each price above its constraint's multiplier, which makes the step one of descent. */
    void begin(Point from, Filter.Origin origin, double[] multipliers, double[] multiplierStep) {
        for (int row = 0; row < prices.length; row++) {
            double needed = 1.5 * Math.abs(multipliers[row] + multiplierStep[row]);
            prices[row] = Math.max(needed, (9 * prices[row] + needed) / 10);
        }
        before = origin.merit() + charge(from);
        slope = Math.min(0, origin.slope() - charge(from));
    }

    boolean accepts(Point trial, double merit, double length) {
        return merit + charge(trial) - before <= SUFFICIENT_SHARE * length * slope + 100 * Math.ulp(before);
    }

    private double charge(Point point) {
        double sum = 0;
        for (int row = 0; row < prices.length; row++) {
            sum += prices[row] * Math.abs(point.residuals[row]);
        }
        return sum;
    }
}
