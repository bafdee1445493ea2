package org.mes.fluid.start;

import org.mes.api.carrier.Formula;
import org.mes.fluid.hydraulics.MachineCurve;
import org.mes.fluid.law.Rows;

/** A machine's curve with any hump levelled off, so that the start finds the falling branch, on which it is stable. */
public final class FallingCurve {
    private static final double SMALLEST_FLOW = 1e-4;
    private static final double LARGEST_FLOW = 1e5;

    /** No tangent is flatter than this share of the mean slope, or pumps side by side would drive a huge circulation. */
    private static final double FLATTEST = 0.05;

    private final Formula curve;
    private final double peakFlow;
    private final double usualFlow;
    private final double meanSlope;

    /** The coefficients are those of {@link MachineCurve}. */
    public FallingCurve(double[] coefficients, double typicalFlow) {
        Rows row = Rows.all(1);
        curve = MachineCurve.rise(row, new double[][] {coefficients}, row.variable(only -> 0))
                .formula();
        double peak = 0;
        double flow = SMALLEST_FLOW;
        // A fitted polynomial may rise again far beyond the pump's range, so the search ends once it has clearly
        // fallen.
        for (; flow < LARGEST_FLOW && exact(flow) > exact(peak) / 2; flow *= 1.05) {
            peak = exact(flow) > exact(peak) ? flow : peak;
        }
        boolean falls = flow < LARGEST_FLOW;
        peakFlow = falls ? peak : 0;
        usualFlow = falls ? flow : typicalFlow;
        meanSlope = falls ? exact(peak) / flow : 0;
    }

    /** The flow of the highest rise. */
    public double peakFlow() {
        return peakFlow;
    }

    /** A flow on the falling branch. */
    public double usualFlow() {
        return usualFlow;
    }

    public double exact(double flow) {
        return curve.evaluate(0, new double[] {flow}, Formula.Gradient.NONE);
    }

    public double rise(double flow) {
        return exact(Math.max(flow, peakFlow)) + meanSlope * Math.max(-flow, 0);
    }

    /** How fast the rise falls with the flow. */
    public double fall(double flow) {
        double[] slope = new double[1];
        curve.evaluate(0, new double[] {Math.max(flow, peakFlow)}, (variable, derivative) -> slope[0] += derivative);
        return flow < 0 ? meanSlope : Math.max(-slope[0], FLATTEST * meanSlope);
    }
}
