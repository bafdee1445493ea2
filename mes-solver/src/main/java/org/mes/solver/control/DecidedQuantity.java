package org.mes.solver.control;

import java.util.List;
import org.mes.api.carrier.Formula;
import org.mes.solver.system.AddedElement;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.FixedForms;

/** A quantity that a control decides: where it begins, plus a share of each of its ranges. */
final class DecidedQuantity implements Formula {
    /** The variables of one range, and of the share of it that has been covered. */
    record Range(int from, int to, int share) {}

    final Reading reading;

    private final List<Range> ranges;
    private final double base;

    /** The variable that the case fixed, in whatever form, or -1. */
    private final int released;

    /** Whether that is the quantity as named. It is then set directly, so a store may give less than it is asked. */
    private final boolean direct;

    private final int main;

    /** Where it is another form of a set point, which limits may keep the variable from: its slope by that. Else 0. */
    private double toSetPoint;

    DecidedQuantity(EquationSystem system, AddedElement control, Reading reading, List<Range> ranges, double size) {
        this.reading = reading;
        this.ranges = ranges;
        base = reading.base(system, size);
        released = FixedForms.of(system, reading.cell());
        direct = released >= 0
                && released
                        == reading.cell().binding().given().at(reading.cell().row());
        main = FixedForms.main(system, reading.cell());
        if (!direct && main >= 0 && FixedForms.setPoint(system, main) >= 0) {
            reading.evaluate(
                    1, system.initialValues(), (variable, slope) -> toSetPoint += variable == main ? slope : 0);
        }
        if (released >= 0) {
            system.release(released);
        }
        control.equation(
                "setting of " + reading.quantity().name(),
                reading.quantity().field().dimension(),
                base,
                released,
                this);
    }

    @Override
    public double evaluate(int row, double[] x, Gradient gradient) {
        double residual = direct ? x[released] : reading.evaluate(1, x, gradient);
        if (direct) {
            gradient.add(released, 1);
        } else if (toSetPoint != 0) {
            residual += toSetPoint * (x[released] - x[main]);
            gradient.add(released, toSetPoint);
            gradient.add(main, -toSetPoint);
        }
        residual -= x[ranges.get(0).from()];
        gradient.add(ranges.get(0).from(), -1);
        for (int i = 0; i < ranges.size(); i++) {
            Range range = ranges.get(i);
            double length = x[range.to()] - x[range.from()];
            residual -= x[range.share()] * length;
            gradient.add(range.share(), -length);
            gradient.add(range.to(), -x[range.share()]);
            gradient.add(range.from(), x[range.share()]);
        }
        return residual;
    }

    /** Gives the quantity the value that the shares in {@code x} ask for, as a start. */
    void startAtShares(double[] x) {
        if (direct) {
            x[released] -= evaluate(0, x, Gradient.NONE);
        }
    }

    /** Lands exactly on the end of a range, or on a whole number such as a tap position. */
    void removeRoundOff(double[] x) {
        if (direct && Math.abs(x[released] - Math.rint(x[released])) <= Reading.ROUND_OFF * base) {
            x[released] = Math.rint(x[released]) + 0.0; // The sum turns -0 into 0.
        }
        for (int i = 0; direct && i < ranges.size(); i++) {
            double from = x[ranges.get(i).from()];
            double to = x[ranges.get(i).to()];
            double nearest = Math.abs(x[released] - from) < Math.abs(x[released] - to) ? from : to;
            if (Math.abs(x[released] - nearest) <= Reading.ROUND_OFF * base) {
                x[released] = nearest;
            }
        }
    }

    /** What the control asks for. */
    double asked(double[] x) {
        return direct ? x[released] : reading.value(x);
    }

    double first(double[] x) {
        return x[ranges.get(0).from()];
    }

    double last(double[] x) {
        return x[ranges.get(ranges.size() - 1).to()];
    }

    /** Whether each range begins where the one before it ends. */
    boolean isContinuous(double[] x) {
        for (int i = 1; i < ranges.size(); i++) {
            if (x[ranges.get(i).from()] != x[ranges.get(i - 1).to()]) {
                return false;
            }
        }
        return true;
    }
}
