package org.mes.power.schema;

import org.mes.api.schema.Dimension;

/** The dimensions of cable data, which no other carrier needs. */
final class PowerDimensions {
    private static final double MILE = 1609.344;

    static final Dimension FREQUENCY = Dimension.of("frequency", "Hz", 0, 0, -1, 0, 0);
    static final Dimension IMPEDANCE_PER_LENGTH = Dimension.of("impedance per length", "ohm/m", 1, 1, -3, 0, -2)
            .unit("ohm/km", 1e-3)
            .unit("mohm/m", 1e-3)
            .unit("mohm/km", 1e-6)
            .unit("ohm/mi", 1 / MILE)
            .shownIn("ohm/km");
    static final Dimension INDUCTANCE_PER_LENGTH = Dimension.of("inductance per length", "H/m", 1, 1, -2, 0, -2)
            .unit("mH/km", 1e-6)
            .unit("uH/m", 1e-6)
            .unit("uH/km", 1e-9)
            .shownIn("mH/km");
    static final Dimension CAPACITANCE_PER_LENGTH = Dimension.of("capacitance per length", "F/m", -1, -3, 4, 0, 2)
            .unit("uF/km", 1e-9)
            .unit("nF/km", 1e-12)
            .unit("pF/m", 1e-12)
            .unit("nF/mi", 1e-9 / MILE)
            .shownIn("nF/km");
    static final Dimension ADMITTANCE_PER_LENGTH = Dimension.of("admittance per length", "S/m", -1, -3, 3, 0, 2)
            .unit("S/km", 1e-3)
            .unit("uS/km", 1e-9)
            .unit("nS/km", 1e-12)
            .shownIn("uS/km");

    private PowerDimensions() {}
}
