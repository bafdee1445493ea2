package org.mes.api.pipe;

import java.util.Optional;
import java.util.stream.Stream;

/**
 * The friction laws of pandapipes, which hold at every Reynolds number, with no laminar branch. Two of them would make
 * the loss jump at rest or grow without bound in creeping flow; there, the loss is continued in proportion to the flow.
 */
public enum PandapipesFriction {
    /** The sum of 64/Re and Nikuradse's fully rough factor. */
    NIKURADSE("nikuradse", 0),
    /** Colebrook-White with 3.71 and 2.51, down to Re = 10. */
    COLEBROOK("colebrook", 10),
    /** Swamee and Jain (1976), down to Re = 50. */
    SWAMEE_JAIN("swamee-jain", 50);

    private static final double TWO_OVER_LN10 = 2 / Math.log(10);
    private static final int MOST_STEPS = 50;

    private final String word;
    private final double creeping;

    PandapipesFriction(String word, double creeping) {
        this.word = word;
        this.creeping = creeping;
    }

    /** The name of the law in pandapipes' options. */
    public String word() {
        return word;
    }

    /** The law of that name, in any letter case. */
    public static Optional<PandapipesFriction> named(String word) {
        return Stream.of(values())
                .filter(law -> law.word.equalsIgnoreCase(word))
                .findFirst();
    }

    /**
     * The Darcy factor. Infinite at rest, where its product with Re stays finite.
     *
     * @param reynolds at least 0
     * @param relativeRoughness roughness over diameter, from 0 to 1
     * @param gas whether the fluid is a gas, for which Nikuradse's constant is rounded differently
     */
    public double darcy(double reynolds, double relativeRoughness, boolean gas) {
        if (reynolds < creeping) {
            return darcy(creeping, relativeRoughness, gas) * creeping / reynolds;
        }
        double root = switch (this) {
            case NIKURADSE -> (gas ? 1.14 : 2 * Math.log10(3.71)) - 2 * Math.log10(relativeRoughness);
            case COLEBROOK -> colebrookRoot(2.51 / reynolds, relativeRoughness / 3.71);
            case SWAMEE_JAIN -> 2 * Math.log10(relativeRoughness / 3.7 + 5.74 / Math.pow(reynolds, 0.9));
        };
        return (this == NIKURADSE ? 64 / reynolds : 0) + 1 / (root * root);
    }

    /**
     * The derivative of ln(factor) by ln(Re).
     *
     * @param darcy what {@link #darcy} gives for the same arguments
     */
    public double elasticity(double reynolds, double relativeRoughness, double darcy) {
        if (reynolds < creeping || reynolds == 0) {
            return -1;
        }
        return switch (this) {
            case NIKURADSE -> -64 / (reynolds * darcy);
            case COLEBROOK -> {
                double smooth = 2.51 / reynolds;
                double share = TWO_OVER_LN10 * smooth / (relativeRoughness / 3.71 + smooth / Math.sqrt(darcy));
                yield -2 * share / (1 + share);
            }
            case SWAMEE_JAIN -> {
                double smooth = 5.74 / Math.pow(reynolds, 0.9);
                double sum = relativeRoughness / 3.7 + smooth;
                yield 1.8 * smooth / (sum * Math.log(sum));
            }
        };
    }

    /** Newton's method for 1/sqrt(factor), from a start at which the logarithm's argument is below 1. */
    private static double colebrookRoot(double smooth, double rough) {
        double root = -TWO_OVER_LN10 * Math.log(rough + Math.min(7 * smooth, 0.25));
        for (int i = 0; i < MOST_STEPS; i++) {
            double sum = rough + smooth * root;
            double step = (root + TWO_OVER_LN10 * Math.log(sum)) / (1 + TWO_OVER_LN10 * smooth / sum);
            root -= step;
            if (Math.abs(step) < 1e-7) {
                break;
            }
        }
        return root;
    }
}
