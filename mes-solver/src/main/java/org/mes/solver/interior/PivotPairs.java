package org.mes.solver.interior;

import java.util.Arrays;
import org.mes.solver.program.NonlinearProgram;

/** Pairs each equation, whose diagonal is zero, with a variable on which it depends strongly. */
final class PivotPairs {
    private static final double[] LEAST_STRENGTHS = {0.999, 0.5, 0.1, 1e-2, 1e-4, 1e-8};

    private PivotPairs() {}

    /** The partner of each variable and then of each constraint, or -1. */
    static int[] of(NonlinearProgram.Terms terms, Point point, Bounds bounds) {
        int variables = point.gradient.length;
        double[] largest = new double[point.x.length];
        int[] uses = new int[variables];
        for (int term = 0; term < terms.size(); term++) {
            int row = variables + terms.rows()[term];
            int column = terms.columns()[term];
            if (bounds.isPoint(row)) {
                largest[row] = Math.max(largest[row], Math.abs(point.jacobian[term]));
                uses[column]++;
            }
        }
        int[] partner = new int[largest.length];
        Arrays.fill(partner, -1);
        for (double least : LEAST_STRENGTHS) {
            for (int term = 0; term < terms.size(); term++) {
                int row = variables + terms.rows()[term];
                int column = terms.columns()[term];
                if (partner[row] < 0
                        && partner[column] < 0
                        && largest[row] > 0
                        && uses[column] > 1
                        && Math.abs(point.jacobian[term]) >= least * largest[row]) {
                    partner[row] = column;
                    partner[column] = row;
                }
            }
        }
        return partner;
    }
}
