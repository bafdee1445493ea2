package org.mes.fluid.hydraulics;

/** The standard atmosphere, from which gauge pressures count, and gravity. */
public final class Atmosphere {
    public static final double AT_SEA_LEVEL = 101_325;

    /** In m/s². */
    public static final double GRAVITY = 9.81;

    private Atmosphere() {}

    public static double at(double height) {
        return height == 0 ? AT_SEA_LEVEL : AT_SEA_LEVEL * Math.pow(1 - 0.0065 * height / 288.15, 5.255);
    }
}
