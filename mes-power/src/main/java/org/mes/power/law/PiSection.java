package org.mes.power.law;

/**
 * The power into one end of a pi section, active or reactive: {@code near (own near - far mutual)}. Near and far are
 * the voltages of this end and the other. For active power, own is the end's own conductance and mutual is {@link
 * #activeMutual}; for reactive power they are minus its own susceptance and {@link #reactiveMutual}. The law is linear
 * in own and mutual, so a weighted sum of the two powers has the same form. The angle is this end's less the other's.
 */
final class PiSection {
    private PiSection() {}

    /** Its derivative by the angle is minus {@link #reactiveMutual}. */
    static double activeMutual(double conductance, double susceptance, double sin, double cos) {
        return conductance * cos + susceptance * sin;
    }

    /** Its derivative by the angle is {@link #activeMutual}. */
    static double reactiveMutual(double conductance, double susceptance, double sin, double cos) {
        return conductance * sin - susceptance * cos;
    }

    static double power(double own, double mutual, double near, double far) {
        return near * (own * near - far * mutual);
    }

    static double byNear(double own, double mutual, double near, double far) {
        return 2 * own * near - far * mutual;
    }

    static double byFar(double mutual, double near) {
        return -near * mutual;
    }

    static double byAngle(double mutualByAngle, double near, double far) {
        return -near * far * mutualByAngle;
    }

    static EndDerivatives derivatives(double own, double mutual, double mutualByAngle, double near, double far) {
        double byNearNear = 2 * own;
        double byNearFar = -mutual;
        double byNearAngle = -far * mutualByAngle;
        double byFarAngle = -near * mutualByAngle;
        double byAngleAngle = near * far * mutual;
        return new EndDerivatives(
                byNear(own, mutual, near, far),
                byFar(mutual, near),
                byAngle(mutualByAngle, near, far),
                byNearNear,
                byNearFar,
                0,
                byNearAngle,
                byFarAngle,
                byAngleAngle);
    }
}
