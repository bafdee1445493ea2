package org.mes.gas.pipe;

import org.mes.fluid.hydraulics.Friction;
import org.mes.fluid.law.Term;
import org.mes.gas.network.LinkState;
import org.mes.gas.schema.GasTypes;

/** How fast the gas is at the end of lower pressure, where it is fastest. */
final class GasVelocity {
    private GasVelocity() {}

    /** m Z Rₛ T / (p A), signed like the flow. */
    static Term signed(LinkState pipe) {
        Term lower = pipe.outlet.min(pipe.inlet);
        Term volumePerArea = pipe.gas
                .pressurePerDensity(lower, pipe.temperature)
                .over(Friction.area(pipe.constant(GasTypes.DIAMETER)));
        return pipe.flow.times(volumePerArea).over(lower);
    }

    /** The square of the speed over that of sound in isothermal flow. */
    static Term machSquared(LinkState pipe, Term velocity) {
        return velocity.squared().over(pipe.gas.idealPressurePerDensity(pipe.temperature));
    }
}
