package org.mes.fluid.hydraulics;

/** When a fluid counts as standing. The limit is absolute, so that it is the same in every step of a study. */
public final class NoFlow {
    /** In kg/s: 5 W of natural gas, or 0.02 W of water cooled by 50 K. */
    public static final double LIMIT = 1e-7;

    private NoFlow() {}

    public static boolean isStanding(double flow) {
        return Math.abs(flow) <= LIMIT;
    }

    public static boolean isForward(double flow) {
        return flow > LIMIT;
    }

    public static boolean isBackward(double flow) {
        return flow < -LIMIT;
    }
}
