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

    /** At the inlet. */
    static Term volumePerMass(LinkState compressor) {
        return compressor
                .inletGas
                .pressurePerDensity(compressor.inlet, compressor.temperature)
                .over(compressor.inlet);
    }

    static Term rise(LinkState compressor, double[][] curves) {
        Term rise = MachineCurve.rise(compressor.rows, curves, compressor.flow.times(volumePerMass(compressor)));
        return compressor.flow.plus(NoFlow.LIMIT).ifNegative(rise.min(compressor.inlet.times(MOST_REVERSE_RISE)), rise);
    }
}
