package org.mes.heat;

import org.mes.api.carrier.Table;

/**
 * A pipe, valve or pump.
 *
 * @param flow the variable of its mass flow
 * @param rise the variable of a pump's pressure rise; -1 for other links
 * @param climb the pressure that it takes to lift the water from one end to the other
 * @param cooling k L / cp: the flow at which water keeps 1/e of its warmth
 */
record Link(
        Table table,
        int row,
        int from,
        int to,
        int flow,
        int rise,
        Resistance resistance,
        double climb,
        double cooling) {
    boolean isPump() {
        return rise >= 0;
    }

    boolean isLossless() {
        return !isPump() && resistance.equals(Resistance.NONE);
    }

    /** The pressure that the link adds apart from friction. */
    double lift(double[] x) {
        return (isPump() ? x[rise] : 0) - climb;
    }

    /** The share of its warmth above ambient that a positive flow keeps. */
    double retention(double throughput) {
        return cooling == 0 ? 1 : Math.exp(-cooling / throughput);
    }
}
