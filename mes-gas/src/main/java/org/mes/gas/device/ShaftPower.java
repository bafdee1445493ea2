package org.mes.gas.device;

import org.mes.fluid.law.Term;
import org.mes.gas.network.LinkState;
import org.mes.gas.property.Blend;
import org.mes.gas.property.Gas;
import org.mes.gas.schema.GasTypes;

/** What a compressor takes from its drive: m Z Rₛ T (ratio^θ − 1) / (θ η), with θ = 1 − cv/cp, all at the inlet. */
final class ShaftPower {
    private ShaftPower() {}

    static Term of(LinkState compressor, Term ratio) {
        return compressor.flow.times(perFlow(compressor, ratio));
    }

    static Term perFlow(LinkState compressor, Term ratio) {
        Blend gas = compressor.inletGas;
        Term theta = Term.ONE.minus(gas.byMole(Gas::cv).over(gas.byMole(Gas::cp)));
        Term head = gas.pressurePerDensity(compressor.inlet, compressor.temperature)
                .times(ratio.pow(theta).minus(1).over(theta));
        return head.over(compressor.constant(GasTypes.EFFICIENCY));
    }
}
