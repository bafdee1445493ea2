package org.mes.solver.step;

import java.util.stream.DoubleStream;

/** A value that the optimiser decides: a fixed variable of the system, or the factor of a group. */
public final class Choice {
    final Restriction range;
    final int variable;
    private final double origin;
    private final double step;

    /** The value to which it has been narrowed, or NaN. */
    private double pinned = Double.NaN;

    /** @param origin the value from which steps are counted */
    Choice(Restriction range, int variable, double origin, double step) {
        this.origin = origin;
        this.range = range;
        this.variable = variable;
        this.step = step;
    }

    public Restriction range() {
        return range;
    }

    public int variable() {
        return variable;
    }

    public boolean isPinned() {
        return !Double.isNaN(pinned);
    }

    /** Leaves it this one value; NaN gives it its range back. */
    public void pin(double value) {
        pinned = value;
    }

    Restriction present() {
        return isPinned() ? range.at(pinned) : range;
    }

    public boolean hasSteps() {
        return step > 0;
    }

    /** The allowed values on either side of its value, the nearer first. */
    public double[] nearestSteps(double[] x) {
        double position = (range.function().value(x) - origin) / step;
        double first = Math.ceil((range.min() - origin) / step - 1e-9);
        double last = Math.floor((range.max() - origin) / step + 1e-9);
        double nearest = Math.rint(position);
        return DoubleStream.of(nearest, nearest + (position < nearest ? -1 : 1))
                .map(count -> origin + step * Math.max(first, Math.min(last, count)))
                .distinct()
                .toArray();
    }
}
