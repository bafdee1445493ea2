package org.mes.fluid.hydraulics;

import org.mes.fluid.law.Rows;
import org.mes.fluid.law.Term;

/** The pressure rise of a pump or blower as a polynomial of its flow. */
public final class MachineCurve {
    private MachineCurve() {}

    /**
     * The rise a + b q + c q² + ..., never below zero. Against the flow the curve is mirrored to go on rising, so that
     * a reversal shows in the solution.
     *
     * @param curves per row of the table, the coefficients from the lowest power
     */
    public static Term rise(Rows rows, double[][] curves, Term flow) {
        int length = 0;
        for (int i = 0; i < rows.size(); i++) {
            length = Math.max(length, curves[rows.row(i)].length);
        }
        Term size = flow.abs();
        Term perFlow = Term.ZERO;
        for (int power = length - 1; power > 0; power--) {
            perFlow = perFlow.times(size).plus(coefficient(rows, curves, power));
        }
        return coefficient(rows, curves, 0).plus(perFlow.times(flow)).max(Term.ZERO);
    }

    private static Term coefficient(Rows rows, double[][] curves, int power) {
        return rows.constant(row -> power < curves[row].length ? curves[row][power] : 0);
    }
}
