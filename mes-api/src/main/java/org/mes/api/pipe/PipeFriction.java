package org.mes.api.pipe;

/** The friction of a round pipe, for any fluid: Colebrook (1939), joined continuously to the laminar law. */
public final class PipeFriction {
    private static final double TURBULENT = 2300;
    private static final double TWO_OVER_LN10 = 2 / Math.log(10);
    private static final int MOST_STEPS = 20;

    private PipeFriction() {}

    /**
     * The Darcy factor: the larger of 64/Re and Colebrook-White at max(Re, 2300). Infinite at rest.
     *
     * @param reynolds at least 0
     * @param relativeRoughness roughness over diameter, from 0 to 1
     */
    public static double colebrook(double reynolds, double relativeRoughness) {
        double rough = relativeRoughness / 3.7;
        double smooth = 2.51 / Math.max(reynolds, TURBULENT);
        // Halley's method for 1/sqrt(factor). It is cubic: a step below 1e-4 leaves only round-off.
        double root = -TWO_OVER_LN10 * Math.log(rough + 7 * smooth);
        for (int i = 0; i < MOST_STEPS; i++) {
            double sum = rough + smooth * root;
            double share = smooth / sum;
            double residual = root + TWO_OVER_LN10 * Math.log(sum);
            double slope = 1 + TWO_OVER_LN10 * share;
            double step = residual * slope / (slope * slope + 0.5 * residual * TWO_OVER_LN10 * share * share);
            root -= step;
            if (Math.abs(step) < 1e-4) {
                break;
            }
        }
        return Math.max(64 / reynolds, 1 / (root * root));
    }

    /**
     * The derivative of ln(factor) by ln(Re): -1 in laminar flow, and near 0 in fully rough flow.
     *
     * @param darcy what {@link #colebrook} gives for the same arguments
     */
    public static double elasticity(double reynolds, double relativeRoughness, double darcy) {
        if (reynolds < TURBULENT) {
            return darcy <= 64 / reynolds ? -1 : 0;
        }
        double smooth = 2.51 / reynolds;
        double share = TWO_OVER_LN10 * smooth / (relativeRoughness / 3.7 + smooth / Math.sqrt(darcy));
        return -2 * share / (1 + share);
    }
}
