package org.mes.solver.step;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.mes.api.carrier.Formula;
import org.mes.solver.formulation.Formulation;
import org.mes.solver.formulation.Scalar;
import org.mes.solver.formulation.Stationary;

/** A restriction in a formulation: as the range of a variable where it is linear in just one, and else as rows. */
public final class PlacedBound {
    private final Restriction restriction;
    private final Formulation formulation;
    private final List<Integer> rows = new ArrayList<>();
    private int variable = -1;
    private double slope;

    /** The variable's values at the restriction's two ends, the lower value first. */
    private double low;

    private double high;
    private boolean impossible;

    /** @param penalty what passing it by its base adds to the objective; infinite if it must hold */
    PlacedBound(Restriction restriction, Formulation formulation, double penalty) {
        this.restriction = restriction;
        this.formulation = formulation;
        Set<Integer> free = new HashSet<>();
        double value = restriction.function().evaluate(formulation.start(), (by, derivative) -> {
            if (formulation.isFree(by)) {
                free.add(by);
            }
        });
        if (Double.isNaN(value) || (free.isEmpty() && restriction.excess(value) <= Restriction.TOLERANCE / 100)) {
            return;
        }
        if (Double.isFinite(penalty)) {
            addRows(penalty);
        } else if (free.isEmpty()) {
            impossible = true;
        } else if (free.size() > 1 || !narrow(free.iterator().next(), value)) {
            addRows(penalty);
        }
    }

    /** Returns false if the function is not linear. */
    private boolean narrow(int only, double value) {
        double[] x = formulation.start();
        double at = x[only];
        slope = slopeAt(only, x);
        boolean linear = slope != 0;
        for (double shift : new double[] {-10, 0.37, 10}) {
            x[only] = at + shift * Math.max(Math.abs(at), formulation.base(only));
            linear &= slopeAt(only, x) == slope;
        }
        x[only] = 0;
        double offset = restriction.function().value(x);
        x[only] = at;
        if (!linear || !(Math.abs(offset + slope * at - value) <= 1e-9 * restriction.base())) {
            return false;
        }
        variable = only;
        low = ((slope > 0 ? restriction.min() : restriction.max()) - offset) / slope;
        high = ((slope > 0 ? restriction.max() : restriction.min()) - offset) / slope;
        double min = Math.max(low, formulation.min(only));
        double max = Math.min(high, formulation.max(only));
        double room = (max - min) / formulation.base(only);
        impossible = room < -1e-9;
        formulation.setRange(only, min, room < 1e-9 ? min : max);
        return true;
    }

    private double slopeAt(int only, double[] x) {
        double[] sum = {0};
        restriction.function().evaluate(x, (by, derivative) -> sum[0] += by == only ? derivative : 0);
        return sum[0];
    }

    private void addRows(double penalty) {
        Scalar function = restriction.function();
        double min = restriction.min();
        double max = restriction.max();
        List<Formula> magnitudes =
                max > 0 && Double.isFinite(max) ? function.formula().magnitudes() : List.of();
        List<Integer> uppers = new ArrayList<>();
        for (Formula magnitude : magnitudes) {
            // This square has the value and the slope of the magnitude at the bound.
            Scalar square = new Scalar(magnitude, function.row()).into(max / 2, 0, 0.5 / max);
            if (!Double.isNaN(square.value(formulation.start()))) {
                uppers.add(addRow(square, Double.NEGATIVE_INFINITY, max));
            }
        }
        if (magnitudes.isEmpty()) {
            uppers.add(addRow(function, min, max));
        } else if (min > 0) {
            addRow(function, min, Double.POSITIVE_INFINITY);
        }
        if (Double.isFinite(penalty) && Double.isFinite(max)) {
            addPassage(uppers, -1, penalty);
        }
        if (Double.isFinite(penalty) && Double.isFinite(min) && (magnitudes.isEmpty() || min > 0)) {
            addPassage(rows.subList(rows.size() - 1, rows.size()), 1, penalty);
        }
    }

    private int addRow(Scalar function, double min, double max) {
        int row = formulation.addConstraint(restriction.base(), min, max);
        formulation.addTerm(row, 1, function);
        rows.add(row);
        return row;
    }

    /** Lets some rows pass one end of their range, at a price. */
    private void addPassage(List<Integer> relieved, double sign, double penalty) {
        double value = restriction.function().value(formulation.start());
        double passed = sign > 0 ? restriction.min() - value : value - restriction.max();
        Scalar amount = Scalar.variable(
                formulation.addVariable(restriction.base(), Math.max(0, passed), 0, Double.POSITIVE_INFINITY));
        relieved.forEach(row -> formulation.addTerm(row, sign, amount));
        formulation.addTerm(formulation.addObjective(), penalty / restriction.base(), amount);
    }

    public Restriction restriction() {
        return restriction;
    }

    /** Whether it contradicts a fixed value, or an earlier bound on the same variable. */
    boolean isImpossible() {
        return impossible;
    }

    /**
     * What the objective falls by if the range moves up by one SI unit: positive at its max, negative at its min.
     *
     * @param claimed the variables whose worth an earlier bound has taken; may gain this one's
     */
    double multiplier(Stationary point, BitSet claimed) {
        if (variable < 0) {
            return rows.stream().mapToDouble(row -> point.multipliers()[row]).sum();
        }
        double push = -point.byObjective()[variable] - point.byConstraints()[variable];
        boolean tightest = push > 0 ? high <= formulation.max(variable) : low >= formulation.min(variable);
        if (!tightest || claimed.get(variable)) {
            return 0;
        }
        claimed.set(variable);
        return push / slope;
    }
}
