package org.mes.gas.device;

import org.mes.api.carrier.Values;
import org.mes.api.schema.Field;
import org.mes.gas.schema.GasTypes;

/** What a compressor is set to. */
@SuppressWarnings("ImmutableEnumChecker") // a Field is immutable
enum SetPoint {
    RATIO(GasTypes.RATIO),
    PRESSURE_RISE(GasTypes.PRESSURE_RISE),
    SQUARED_PRESSURE_RISE(GasTypes.SQUARED_PRESSURE_RISE),
    CURVE(GasTypes.CURVE),
    INLET_PRESSURE(GasTypes.INLET_PRESSURE),
    OUTLET_PRESSURE(GasTypes.OUTLET_PRESSURE),
    MASS_FLOW(GasTypes.MASS_FLOW),
    STANDARD_FLOW(GasTypes.STANDARD_FLOW),
    SHAFT_POWER(GasTypes.SHAFT_POWER),
    /** A condition elsewhere decides its ratio. */
    NONE(GasTypes.RATIO);

    final Field field;

    SetPoint(Field field) {
        this.field = field;
    }

    static SetPoint of(Values compressor) {
        for (SetPoint setPoint : values()) {
            if (compressor.has(setPoint.field)) {
                return setPoint;
            }
        }
        return NONE;
    }

    /** Whether the pressure at one end follows from that at the other. */
    boolean isLift() {
        return this == RATIO || this == PRESSURE_RISE || this == SQUARED_PRESSURE_RISE || this == CURVE;
    }

    boolean isPressure() {
        return this == INLET_PRESSURE || this == OUTLET_PRESSURE;
    }

    boolean isFlow() {
        return this == MASS_FLOW || this == STANDARD_FLOW;
    }
}
