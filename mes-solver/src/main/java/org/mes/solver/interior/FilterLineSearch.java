package org.mes.solver.interior;

import org.mes.solver.program.NonlinearProgram;

/** Backtracks along a Newton step until the filter accepts a point, with corrections for the constraints' curvature. */
final class FilterLineSearch {
    private static final int MOST_CORRECTIONS = 4;
    private static final int REFUSALS_BEFORE_RESET = 5;
    private static final int MOST_RESETS = 5;
    private static final double SHORTEST = 1e-12;
    private static final double NEGLIGIBLE = 1e-7;

    /** The accepted point, after a search. */
    final Point trial;

    final Filter filter;
    final ExactPenalty penalty;
    private final NonlinearProgram program;
    private final Bounds bounds;
    private final KktSystem system;
    private final double[] corrected;
    private boolean refusedByFilter;
    private int refusalsInARow;
    private int resets;

    FilterLineSearch(NonlinearProgram program, Bounds bounds, KktSystem system, Point start) {
        this.program = program;
        this.bounds = bounds;
        this.system = system;
        trial = new Point(program);
        filter = new Filter(start.violation);
        penalty = new ExactPenalty(start.residuals.length);
        corrected = new double[start.residuals.length];
    }

    /** The share of the distance to a bound that a step may use. */
    static double reach(double barrierWeight) {
        return Math.max(0.99, 1 - barrierWeight);
    }

    /**
     * Returns the accepted share of the system's step, which a correction may have replaced; 0 if there is none.
     *
     * @param gradient the one for which the system was solved
     */
    double search(Point from, Filter.Origin origin, double[] gradient, double weight) {
        double longest = bounds.longestStep(from.x, system.step, reach(weight));
        if (isNegligible(from) && move(from, longest)) {
            return longest;
        }
        refusedByFilter = false;
        double shortest = penalty.isInCharge() ? SHORTEST : filter.shortestStep(origin);
        for (double length = longest; length >= shortest || length == longest; length /= 2) {
            boolean finite = move(from, length);
            if (finite && accepts(origin, length, weight)) {
                return length;
            }
            if (finite && length == longest && trial.violation >= from.violation) {
                double taken = correct(from, origin, gradient, weight, longest);
                if (taken > 0) {
                    return taken;
                }
                system.solve(gradient, from.residuals);
            }
        }
        return 0;
    }

    /** Whether the step is too small to matter, so that no test of it could be trusted. */
    boolean isNegligible(Point from) {
        for (int i = 0; i < from.x.length; i++) {
            if (Math.abs(system.step[i]) > NEGLIGIBLE * (1 + Math.abs(from.x[i]))) {
                return false;
            }
        }
        return Point.largest(from.residuals) < 1e-6;
    }

    /** Puts the trial point at a share of the step; returns whether the program can be evaluated there. */
    private boolean move(Point from, double length) {
        for (int i = 0; i < from.x.length; i++) {
            trial.x[i] = from.x[i] + length * system.step[i];
        }
        return trial.evaluate(program, bounds);
    }

    /** Whether the trial point is acceptable; if so, the step counts as taken. */
    private boolean accepts(Filter.Origin origin, double length, double weight) {
        double merit = trial.merit(weight);
        if (penalty.isInCharge()) {
            return penalty.accepts(trial, merit, length);
        } else if (!filter.improves(origin, length, trial.violation, merit)) {
            refusedByFilter = false;
            return false;
        } else if (!filter.allows(trial.violation, merit)) {
            refusedByFilter = true;
            return false;
        }
        refusalsInARow = refusedByFilter ? refusalsInARow + 1 : 0;
        if (refusalsInARow >= REFUSALS_BEFORE_RESET && resets < MOST_RESETS) {
            // Entries from another region keep cutting good steps short.
            filter.clear();
            refusalsInARow = 0;
            resets++;
        }
        filter.took(origin, length, merit);
        return true;
    }

    private double correct(Point from, Filter.Origin origin, double[] gradient, double weight, double longest) {
        System.arraycopy(from.residuals, 0, corrected, 0, corrected.length);
        double length = longest;
        for (int round = 0; round < MOST_CORRECTIONS; round++) {
            double before = trial.violation;
            for (int row = 0; row < corrected.length; row++) {
                corrected[row] = length * corrected[row] + trial.residuals[row];
            }
            if (!system.solve(gradient, corrected)) {
                return 0;
            }
            length = bounds.longestStep(from.x, system.step, reach(weight));
            if (!move(from, length)) {
                return 0;
            } else if (accepts(origin, longest, weight)) {
                return length;
            } else if (trial.violation > 0.99 * before) {
                return 0;
            }
        }
        return 0;
    }
}
