package org.mes.solver.newton;

import java.util.Arrays;
import java.util.BitSet;
import org.mes.solver.jacobian.LimitRows;

/** Says which branch of an equation with limits applies, given the values of its branches. */
public final class BranchRule {
    /** Values in per unit that differ by less than this are equal. */
    static final double TIE = 1e-9;

    private static final double CLEARLY_BROKEN = 1e-7;

    private final LimitRows rows;
    private final BitSet neverReleased = new BitSet();

    /** The branches that no step can meet. They are left out, so that the solution shows by how much they fail. */
    private final BitSet waived = new BitSet();

    BranchRule(LimitRows rows) {
        this.rows = rows;
        for (int row = 0; row < rows.size(); row++) {
            for (int branch = rows.law(row) + 1; branch < rows.end(row); branch++) {
                neverReleased.set(branch, rows.limit(branch).limit().isNeverReleased());
            }
        }
    }

    /** The branch that applies. In a tie the active one stays, so that round-off cannot make the choice cycle. */
    int choose(int row, double[] values) {
        int active = rows.active()[row];
        if (!canChange(row)) {
            return active;
        }
        int chosen = rows.law(row);
        boolean stays = !waived.get(active);
        for (int branch = chosen; branch < rows.end(row); branch++) {
            chosen = next(chosen, branch, values);
            stays &= branch < active || Math.abs(values[chosen] - values[active]) <= TIE;
        }
        return stays ? active : chosen;
    }

    /** Applies one more limit to the choice so far. A tie goes to the earlier branch. */
    private int next(int chosen, int limit, double[] values) {
        return applies(limit, values) && (overrides(limit, chosen, values) || waived.get(chosen)) ? limit : chosen;
    }

    private boolean canChange(int row) {
        return !rows.isCutOff(row) && !neverReleased.get(rows.active()[row]);
    }

    /** The branch that applies, with ties going to the earlier one. */
    private int earliest(int row, double[] values) {
        int chosen = rows.law(row);
        for (int branch = chosen + 1; branch < rows.end(row); branch++) {
            chosen = next(chosen, branch, values);
        }
        return chosen;
    }

    /** The same at the last evaluation, among the waived limits too and those that are never released. */
    private int earliestOfAll(int row) {
        double[] values = rows.values();
        int chosen = rows.law(row);
        for (int branch = chosen + 1; branch < rows.end(row); branch++) {
            chosen = Double.isFinite(values[branch]) && overrides(branch, chosen, values) ? branch : chosen;
        }
        return chosen;
    }

    private boolean applies(int branch, double[] values) {
        return Double.isFinite(values[branch]) && !waived.get(branch) && !neverReleased.get(branch);
    }

    /** A row's residual with each kink rounded off over a width. Writes its derivative by each branch. */
    double smooth(int row, double[] values, double width, double[] weights) {
        Arrays.fill(weights, rows.law(row), rows.end(row), 0);
        double residual = Double.NaN;
        for (int branch = rows.law(row); branch < rows.end(row); branch++) {
            if (canChange(row) ? !applies(branch, values) : branch != rows.active()[row]) {
                continue;
            } else if (Double.isNaN(residual)) {
                residual = values[branch];
                weights[branch] = 1;
                continue;
            }
            double side = rows.isUpper(branch) ? 1 : -1;
            double excess = side * (values[branch] - residual);
            double root = Math.sqrt(excess * excess + 4 * width * width);
            // Written so that nothing cancels far from the kink.
            double rounding = 2 * width * width / (root + Math.abs(excess));
            double lesser = rounding / root;
            for (int earlier = rows.law(row); earlier < branch; earlier++) {
                weights[earlier] *= excess > 0 ? lesser : 1 - lesser;
            }
            weights[branch] = excess > 0 ? 1 - lesser : lesser;
            residual = (excess > 0 ? values[branch] : residual) + side * rounding;
        }
        return residual;
    }

    private boolean overrides(int limit, int branch, double[] values) {
        double excess = values[limit] - values[branch];
        return rows.isUpper(limit) ? excess > TIE : excess < -TIE;
    }

    /** Whether the active branches apply at these values. */
    boolean agrees(double[] values) {
        return disagreements(values) == 0;
    }

    int disagreements(double[] values) {
        int count = 0;
        for (int row = 0; row < rows.size(); row++) {
            count += choose(row, values) == rows.active()[row] ? 0 : 1;
        }
        return count;
    }

    /** Marks in {@code x} the branches that apply at these values; returns how many rows change. */
    int apply(double[] values, double[] x) {
        int changed = 0;
        for (int row = 0; row < rows.size(); row++) {
            int chosen = choose(row, values);
            changed += chosen == rows.active()[row] ? 0 : 1;
            rows.activate(row, chosen, x);
        }
        return changed;
    }

    /** Gives the ties of a solution to the law, so that what it reports does not depend on the way to it. */
    void settleTies(double[] x) {
        for (int row = 0; row < rows.size(); row++) {
            if (canChange(row)) {
                rows.activate(row, earliest(row, rows.values()), x);
            }
        }
    }

    /** Marks the limits that are never released and that the last evaluation breaks; false if there are none. */
    public boolean holdBroken(double[] x) {
        boolean any = false;
        for (int row = 0; !neverReleased.isEmpty() && row < rows.size(); row++) {
            int chosen = earliestOfAll(row);
            if (canChange(row) && neverReleased.get(chosen)) {
                rows.activate(row, chosen, x);
                any = true;
            }
        }
        return any;
    }

    /** Leaves out a row's active branch; false if no other could take its place. */
    boolean waiveActive(int row) {
        int active = rows.active()[row];
        if (!canChange(row) || waived.get(active)) {
            return false;
        }
        waived.set(active);
        if (waived.get(earliest(row, rows.values()))) {
            waived.clear(active);
            return false;
        }
        return true;
    }

    /** Leaves out all limits, and marks the laws in {@code x}. */
    void waiveLimits(double[] x) {
        waived.clear();
        for (int row = 0; row < rows.size(); row++) {
            waived.set(rows.law(row) + 1, rows.end(row));
            rows.activate(row, rows.law(row), x);
        }
    }

    /** Lets all branches apply again; false if they all did. */
    boolean restoreWaived() {
        boolean any = !waived.isEmpty();
        waived.clear();
        return any;
    }

    /** The waived branch of a row that the last evaluation breaks, or -1. */
    public int unmet(int row) {
        int chosen = earliestOfAll(row);
        return waived.get(chosen) && Math.abs(rows.values()[chosen]) > CLEARLY_BROKEN ? chosen : -1;
    }
}
