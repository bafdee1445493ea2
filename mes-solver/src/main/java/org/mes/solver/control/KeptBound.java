package org.mes.solver.control;

import org.mes.api.carrier.Formula;
import org.mes.api.result.ControlState;

/**
 * One min or max of a control.
 *
 * @param limit the variable that holds it
 * @param base the quantity's typical size
 */
record KeptBound(Reading reading, boolean upper, int limit, double base) {
    /** A bound holds while it is broken by less than this, in per unit. */
    static final double TOLERANCE = 1e-8;

    /** By how much it is broken, in per unit; negative where it holds. */
    double excess(double[] x, Formula.Gradient gradient) {
        double factor = (upper ? 1 : -1) / base;
        gradient.add(limit, -factor);
        return reading.evaluate(factor, x, gradient) - factor * x[limit];
    }

    double excess(double[] x) {
        return (upper ? 1 : -1) * (reading.value(x) - x[limit]) / base;
    }

    void removeRoundOff(double[] x) {
        int variable = reading.cell().main();
        if (variable >= 0 && x[variable] == reading.value(x) && Math.abs(excess(x)) <= Reading.ROUND_OFF) {
            x[variable] = x[limit];
        }
    }

    String name() {
        return reading.quantity().name() + (upper ? " max" : " min");
    }

    ControlState.Stop asStop(double[] x) {
        return new ControlState.Stop(reading.quantity(), upper, x[limit], reading.value(x));
    }

    /** Such as "bus.voltagePu is 1.08, above its max of 1.05". */
    String brokenAt(double[] x) {
        return reading.quantity().name() + " is " + reading.format(reading.value(x))
                + (upper ? ", above its max of " : ", below its min of ") + reading.format(x[limit]);
    }
}
