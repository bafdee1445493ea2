package org.mes.fluid.hydraulics;

/** The standard atmosphere, from which gauge pressures count. */
public final class Atmosphere {
    public static final double AT_SEA_LEVEL = 101_325;

    private Atmosphere() {}

    public static double at(double height) {
        return height == 0 ? AT_SEA_LEVEL : AT_SEA_LEVEL * Math.pow(1 - 0.0065 * height / 288.15, 5.255);
    }
}
