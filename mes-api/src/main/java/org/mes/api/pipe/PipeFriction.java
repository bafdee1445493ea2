package org.mes.api.pipe;

import java.util.Locale;

/**
 * The laws for the Darcy friction factor of a round pipe, for any fluid. Under each, the loss grows continuously with
 * the flow, and in proportion to it near rest. A case names a law in lower case, with hyphens: {@code swamee-jain}.
 */
public enum PipeFriction {
    /** The larger of 64/Re and Colebrook-White, with 3.7 and 2.51, at max(Re, 2300). */
    COLEBROOK(0),
    /** Colebrook-White with 3.71 and 2.51 and no laminar range, down to Re = 10. */
    COLEBROOK_TURBULENT(10),
    /** The sum of 64/Re and Nikuradse's fully rough factor, with 3.71. */
    NIKURADSE(0),
    /** Swamee and Jain (1976) with no laminar range, down to Re = 50. */
    SWAMEE_JAIN(50);

    private static final double TURBULENT = 2300;
    private static final double TWO_OVER_LN10 = 2 / Math.log(10);
    private static final int MOST_STEPS = 20;

    /** Below this Reynolds number the formula would make the loss jump at rest, or grow without bound. */
    private final double creeping;

    PipeFriction(double creeping) {
        this.creeping = creeping;
    }

    /**
     * The law that a case names.
     *
     * @throws IllegalArgumentException if there is none of that name
     */
    public static PipeFriction named(String name) {
        return valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /**
     * The Darcy factor. Infinite at rest, where its product with Re stays finite.
     *
     * @param reynolds at least 0
     * @param relativeRoughness roughness over diameter, from 0 to 1
     */
    public double darcy(double reynolds, double relativeRoughness) {
        if (reynolds < creeping) {
            return darcy(creeping, relativeRoughness) * creeping / reynolds;
        }
        return switch (this) {
            case COLEBROOK ->
                Math.max(64 / reynolds, colebrook(2.51 / Math.max(reynolds, TURBULENT), relativeRoughness / 3.7));
            case COLEBROOK_TURBULENT -> colebrook(2.51 / reynolds, relativeRoughness / 3.71);
            case NIKURADSE -> 64 / reynolds + ofLogarithm(relativeRoughness / 3.71);
            case SWAMEE_JAIN -> ofLogarithm(relativeRoughness / 3.7 + 5.74 / Math.pow(reynolds, 0.9));
        };
    }

    /**
     * The derivative of ln(factor) by ln(Re): -1 in laminar flow, and near 0 in fully rough flow.
     *
     * @param darcy what {@link #darcy} gives for the same arguments
     */
    public double elasticity(double reynolds, double relativeRoughness, double darcy) {
        if (reynolds < creeping || reynolds == 0) {
            return -1;
        }
        return switch (this) {
            case COLEBROOK -> {
                if (reynolds < TURBULENT) {
                    yield darcy <= 64 / reynolds ? -1 : 0;
                }
                yield colebrookElasticity(2.51 / reynolds, relativeRoughness / 3.7, darcy);
            }
            case COLEBROOK_TURBULENT -> colebrookElasticity(2.51 / reynolds, relativeRoughness / 3.71, darcy);
            case NIKURADSE -> -64 / (reynolds * darcy);
            case SWAMEE_JAIN -> {
                double smooth = 5.74 / Math.pow(reynolds, 0.9);
                double sum = relativeRoughness / 3.7 + smooth;
                yield 1.8 * smooth / (sum * Math.log(sum));
            }
        };
    }

    /**
     * The derivative of the elasticity by ln(Re), for second derivatives.
     *
     * @param darcy what {@link #darcy} gives for the same arguments
     */
    public double elasticitySlope(double reynolds, double relativeRoughness, double darcy) {
        double elasticity = elasticity(reynolds, relativeRoughness, darcy);
        if (elasticity == -1) {
            return 0;
        }
        double logarithm = -1 / (TWO_OVER_LN10 * Math.sqrt(darcy));
        return switch (this) {
            case COLEBROOK, COLEBROOK_TURBULENT -> elasticity * (1 + elasticity / 2) * (elasticity * logarithm / 2 - 1);
            case NIKURADSE -> -elasticity * (1 + elasticity);
            case SWAMEE_JAIN -> elasticity * (elasticity * (1 + logarithm) / 2 - 0.9);
        };
    }

    private static double ofLogarithm(double argument) {
        double root = TWO_OVER_LN10 * Math.log(argument);
        return 1 / (root * root);
    }

    /** Halley's method for 1/sqrt(factor). It is cubic: a step below 1e-4 leaves only round-off. */
    private static double colebrook(double smooth, double rough) {
        double root = -TWO_OVER_LN10 * Math.log(rough + Math.min(7 * smooth, 0.25));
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
        return 1 / (root * root);
    }

    private static double colebrookElasticity(double smooth, double rough, double darcy) {
        double share = TWO_OVER_LN10 * smooth / (rough + smooth / Math.sqrt(darcy));
        return -2 * share / (1 + share);
    }
}
