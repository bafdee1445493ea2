package org.mes.solver.newton;

import java.util.Arrays;
import org.mes.solver.jacobian.Jacobian;
import org.mes.solver.system.Symbols;

/** The step that solves the linearised system on its active branches, with the present factors. */
final class NewtonStep {
    private final Jacobian jacobian;
    private final RegularisedFactors factors;
    private final double[] perUnit;
    private final double[] solution;
    private final double[] step;
    private final double[] branchChanges;
    private final double[] branchValues;
    private double size;

    NewtonStep(Symbols variables, Jacobian jacobian, RegularisedFactors factors) {
        this.jacobian = jacobian;
        this.factors = factors;
        solution = new double[jacobian.residuals().length];
        perUnit = new double[solution.length];
        Arrays.setAll(perUnit, column -> jacobian.columnBase(column) / variables.base(jacobian.unknown(column)));
        step = new double[variables.size()];
        branchChanges = new double[jacobian.limits().values().length];
        branchValues = new double[branchChanges.length];
    }

    /**
     * Finds the step; false if it is not finite.
     *
     * @param share whether to move what the active branches leave open to where a vanishing droop would put it. That
     *     takes a second solve, and is needed only at the end.
     */
    boolean find(boolean share) {
        boolean drooping = share && branchValues.length > 0;
        System.arraycopy(jacobian.residuals(), 0, solution, 0, solution.length);
        if (drooping) {
            jacobian.addDroop(jacobian.limits().droopValues(jacobian.limits().values(), branchValues), solution);
        }
        factors.solve(solution);
        size = 0;
        for (int column = 0; column < solution.length; column++) {
            setPart(column, -solution[column]);
        }
        jacobian.limits().changes(step, branchChanges);
        if (drooping) {
            // Takes the droop out again, as in the method of multipliers.
            solveForDroopOf(jacobian.limits().droopValues(branchValues(), branchValues));
            size = 0;
            for (int column = 0; column < solution.length; column++) {
                setPart(column, step[jacobian.unknown(column)] / jacobian.columnBase(column) + solution[column]);
            }
            jacobian.limits().changes(step, branchChanges);
        }
        return Double.isFinite(size);
    }

    private void setPart(int column, double scaled) {
        step[jacobian.unknown(column)] = scaled * jacobian.columnBase(column);
        double part = Math.abs(scaled * perUnit[column]);
        size = part > size || Double.isNaN(part) ? part : size;
    }

    private void solveForDroopOf(double[] values) {
        Arrays.fill(solution, 0);
        jacobian.addDroop(values, solution);
        factors.solve(solution);
    }

    /** Whether only the droop bounds the step, which shows that the active branches contradict each other. */
    boolean isUnbounded() {
        solveForDroopOf(branchChanges);
        for (int column = 0; column < solution.length; column++) {
            if (Math.abs(solution[column] * perUnit[column]) > size / 2) {
                return true;
            }
        }
        return false;
    }

    /** The change of each variable. */
    double[] values() {
        return step;
    }

    /** The largest change in per unit. */
    double size() {
        return size;
    }

    /** The value of each branch after the step, to first order. */
    double[] branchValues() {
        double[] now = jacobian.limits().values();
        for (int branch = 0; branch < now.length; branch++) {
            branchValues[branch] = now[branch] + branchChanges[branch];
        }
        return branchValues;
    }
}
