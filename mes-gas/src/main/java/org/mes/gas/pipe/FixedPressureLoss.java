package org.mes.gas.pipe;

import org.mes.fluid.law.Term;
import org.mes.gas.network.LinkState;
import org.mes.gas.schema.GasTypes;

/** A resistor that takes the same pressure from any flow: p₁ − p₂ = pressureLoss m / √(m² + m₀²) + ρ g Δh. */
record FixedPressureLoss() implements LossLaw {
    /** The flow m₀, in kg/s, around which the loss builds up. A jump at rest would leave some loops without a solution. */
    static final double ONSET = 1e-5;

    @Override
    public boolean isSquared() {
        return false;
    }

    @Override
    public Term friction(LinkState resistor) {
        Term direction =
                resistor.flow.over(resistor.flow.squared().plus(ONSET * ONSET).sqrt());
        return resistor.constant(GasTypes.PRESSURE_LOSS).times(direction);
    }
}
