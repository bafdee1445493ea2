package org.mes.gas.pipe;

import org.mes.fluid.hydraulics.Friction;
import org.mes.fluid.law.Term;
import org.mes.gas.network.LinkState;
import org.mes.gas.schema.GasTypes;

/** How fast the gas is at the end of lower pressure, where it is fastest. */
final class GasVelocity {
    /** In m/s: sound is faster than this in the heaviest and coldest gas that a case may have. */
    static final double SLOWEST_SOUND = 50;

    private GasVelocity() {}

    /** m Z Rₛ T / (p A), signed like the flow. */
    static Term signed(LinkState pipe) {
        Term lower = pipe.outlet.min(pipe.inlet);
        Term volumePerArea = pipe.gas
                .pressurePerDensity(lower, pipe.temperature)
                .over(Friction.area(pipe.constant(GasTypes.DIAMETER)));
        return pipe.flow.times(volumePerArea).over(lower);
    }

    /** √(Rₛ T), that of isothermal flow. */
    static Term ofSound(LinkState pipe) {
        return pipe.gas.idealPressurePerDensity(pipe.temperature).sqrt();
    }
}
