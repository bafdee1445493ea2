package org.mes.solver.newton;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.mes.solver.jacobian.Jacobian;
import org.mes.solver.jacobian.LimitRows;

/**
 * Finds the Newton step together with the branches that apply at its end, which solves the complementarity problem of
 * the linearised system (Josephy, 1979). So a step never aims at a mode that has no solution. It changes all wrong
 * branches at once while that helps (Júdice and Pires, 1994). Where that cycles, it changes a few one at a time, in the
 * order in which the step meets them (Katzenelson, 1965), and many by smoothing.
 */
final class BranchSearch {
    private static final int ROUNDS_WITHOUT_PROGRESS = 2;
    private static final int MOST_ROUNDS = 12;
    private static final int MOST_SINGLE_CHANGES = 30;

    /** Past the limit of a network every search fails, so a run soon stops trying the costly ones. */
    private static final int MOST_FAILURES = 2;

    /** A step is tested for being unbounded if it changes a branch by more than this, in per unit. */
    private static final double LARGE_CHANGE = 100;

    private final Jacobian jacobian;
    private final LimitRows rows;
    private final BranchRule rule;
    private final RegularisedFactors factors;
    private final NewtonStep step;
    private final SmoothedBranches smoothed;
    private final double[] reached;
    private final double[] trial;
    private int failures;

    BranchSearch(Jacobian jacobian, BranchRule rule, RegularisedFactors factors, NewtonStep step) {
        this.jacobian = jacobian;
        this.rule = rule;
        this.factors = factors;
        this.step = step;
        rows = jacobian.limits();
        smoothed = new SmoothedBranches(jacobian, rule, factors, step);
        reached = new double[rows.values().length];
        trial = new double[reached.length];
    }

    /** Begins a run. */
    void begin() {
        failures = 0;
    }

    /** Factorises, finds the step and marks its branches in {@code x}; false if there is no step. */
    boolean findStep(double[] x, boolean share) {
        if (rows.size() == 0) {
            return solve(false);
        }
        while (changeAllAtOnce(x, share)
                || (failures < MOST_FAILURES && (changeOneAtATime(x) || changeBySmoothing(x, share)))) {
            if (!waiveContradiction()) {
                return true;
            }
            activate(rows.values(), x);
        }
        failures++;
        // The linearised problem may have no solution. The branches of the present point still give a step.
        activate(rows.values(), x);
        return solve(false);
    }

    /** Finds the step on the active branches, whether or not they apply at its end; false if it is not a plausible one. */
    boolean findStepOnActiveBranches() {
        return solve(false) && (rows.size() == 0 || !step.isUnbounded());
    }

    private boolean solve(boolean share) {
        return factors.factor() && step.find(share);
    }

    private int activate(double[] values, double[] x) {
        int changed = rule.apply(values, x);
        if (changed > 0) {
            jacobian.evaluate(x);
        }
        return changed;
    }

    private boolean changeAllAtOnce(double[] x, boolean share) {
        int fewest = Integer.MAX_VALUE;
        int idleRounds = 0;
        for (int round = 0; round < MOST_ROUNDS && idleRounds <= ROUNDS_WITHOUT_PROGRESS && solve(share); round++) {
            int changed = activate(step.branchValues(), x);
            if (changed == 0) {
                return true;
            }
            idleRounds = changed < fewest ? 0 : idleRounds + 1;
            fewest = Math.min(fewest, changed);
        }
        return false;
    }

    private boolean changeBySmoothing(double[] x, boolean share) {
        rule.apply(smoothed.solve(), x);
        jacobian.evaluate(x);
        return changeAllAtOnce(x, share);
    }

    /** Walks from the present point towards the end of the step, and turns wherever a row changes its branch. */
    private boolean changeOneAtATime(double[] x) {
        System.arraycopy(rows.values(), 0, reached, 0, reached.length);
        activate(reached, x);
        Set<Integer> visited = new HashSet<>();
        while (visited.size() < MOST_SINGLE_CHANGES && visited.add(Arrays.hashCode(rows.active())) && solve(false)) {
            double[] end = step.branchValues();
            if (rule.disagreements(end) > MOST_SINGLE_CHANGES) {
                return false;
            }
            int first = -1;
            double nearest = Double.POSITIVE_INFINITY;
            for (int row = 0; row < rows.size(); row++) {
                double share = shareUntilChange(row, end);
                if (share < nearest) {
                    nearest = share;
                    first = row;
                }
            }
            if (first < 0) {
                return true;
            }
            between(0, reached.length, end, nearest, reached);
            rows.activate(first, rule.choose(first, reached), x);
            jacobian.evaluate(x);
        }
        return false;
    }

    /** How far towards the end a row keeps its branch. That can change only where another branch crosses it. */
    private double shareUntilChange(int row, double[] end) {
        int active = rows.active()[row];
        if (rule.choose(row, reached) != active) {
            return 0;
        }
        double nearest = rule.choose(row, end) == active ? Double.POSITIVE_INFINITY : 1;
        for (int other = rows.law(row); other < rows.end(row); other++) {
            double gap = reached[other] - reached[active];
            double growth = end[other] - end[active] - gap;
            double justPast = (Math.copySign(2 * BranchRule.TIE, growth) - gap) / growth;
            if (justPast > 0 && justPast < Math.min(1, nearest)) {
                between(rows.law(row), rows.end(row), end, justPast, trial);
                nearest = rule.choose(row, trial) == active ? nearest : justPast;
            }
        }
        return nearest;
    }

    private void between(int from, int to, double[] end, double share, double[] into) {
        for (int branch = from; branch < to; branch++) {
            into[branch] = reached[branch] + share * (end[branch] - reached[branch]);
        }
    }

    /**
     * Where the branches that apply cannot all hold, as with demand behind a shut valve, leaves one of them out. A limit
     * goes before a law, since the state that runs away at a shut valve also moves the devices next to it.
     */
    private boolean waiveContradiction() {
        int worst = mostChanged(true);
        worst = worst >= 0 ? worst : mostChanged(false);
        return worst >= 0 && step.isUnbounded() && rule.waiveActive(worst);
    }

    /** Of the rows at a limit, or else of those on their law, the one that the step changes most; -1 if it is by little. */
    private int mostChanged(boolean atLimit) {
        double[] end = step.branchValues();
        int worst = -1;
        double largest = LARGE_CHANGE;
        for (int row = 0; row < rows.size(); row++) {
            boolean wanted = atLimit == (rows.active()[row] != rows.law(row));
            for (int branch = rows.law(row); wanted && branch < rows.end(row); branch++) {
                double change = Math.abs(end[branch] - rows.values()[branch]);
                if (change > largest) {
                    largest = change;
                    worst = row;
                }
            }
        }
        return worst;
    }
}
