package org.mes.gas.device;

import org.mes.fluid.hydraulics.MachineCurve;
import org.mes.fluid.hydraulics.NoFlow;
import org.mes.fluid.law.Term;
import org.mes.gas.network.LinkState;

/** The pressure rise of a compressor that follows the volume it takes in, as that of a blower does. */
final class CompressorCurve {
    /** In reverse flow the rise is at most this many times the inlet's pressure, so that one is left there. */
    private static final double MOST_REVERSE_RISE = 4;

    private CompressorCurve() {}

    static Term rise(LinkState compressor, double[][] curves) {
        Term volume = compressor
                .flow
                .times(compressor.inletGas.pressurePerDensity(compressor.inlet, compressor.temperature))
                .over(compressor.inlet);
        Term rise = MachineCurve.rise(compressor.rows, curves, volume);
        return compressor.flow.plus(NoFlow.LIMIT).ifNegative(rise.min(compressor.inlet.times(MOST_REVERSE_RISE)), rise);
    }
}
