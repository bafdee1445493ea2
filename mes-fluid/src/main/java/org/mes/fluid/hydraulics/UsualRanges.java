package org.mes.fluid.hydraulics;

import org.mes.api.schema.Field;

/** Gives the fields that all pipe networks have their usual ranges, which are wide enough for any real network. */
public final class UsualRanges {
    private static final double HIGHEST_PRESSURE = 400e5;

    private UsualRanges() {}

    /** Just below one atmosphere, so that "1 bar" is unusual. */
    public static Field absolutePressure(Field field) {
        return field.usually(1.01e5, HIGHEST_PRESSURE, "A pressure is absolute unless it is in barg or mbarg.", "");
    }

    /** For a gauge pressure, or the rise that a machine gives. */
    public static Field pressureDifference(Field field) {
        return field.usually(100, HIGHEST_PRESSURE);
    }

    public static Field bore(Field field) {
        return field.usually(0.004, 4);
    }

    public static Field roughness(Field field) {
        return field.usually(0, 0.009);
    }

    public static Field length(Field field) {
        return field.usually(0, 2e6);
    }
}
