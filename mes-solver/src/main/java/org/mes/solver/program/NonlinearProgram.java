package org.mes.solver.program;

/**
 * A function to minimise, with each variable and each constraint in a range. Variables and constraints are scaled to a
 * typical size of 1. The arrays that it returns are shared: do not change them. Used by one thread at a time.
 * Implemented by MES only.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and too large to copy
public interface NonlinearProgram {
    /** The least and greatest values, which may be infinite. Equal ends make an equation of a constraint. */
    record Ranges(double[] lower, double[] upper) {
        /** The number of ranges. */
        public int size() {
            return lower.length;
        }
    }

    /** The places of a sparse matrix's terms, in any order. Terms that share a place add up. */
    record Terms(int[] rows, int[] columns) {
        /** The number of terms. */
        public int size() {
            return rows.length;
        }
    }

    /** The variables' ranges. None is a single point. */
    Ranges variables();

    /** The constraints' ranges. */
    Ranges constraints();

    /** A first guess, which may lie outside the ranges. */
    double[] start();

    /** The first derivatives of the constraints (rows) by the variables (columns). */
    Terms jacobianTerms();

    /** The second derivatives. A term off the diagonal is in either triangle, and stands for both. */
    Terms hessianTerms();

    /** Returns the objective, and overwrites its gradient, the constraints and the Jacobian's terms. */
    double evaluate(double[] x, double[] gradient, double[] constraints, double[] jacobian);

    /** Overwrites the terms of the second derivatives of the weighted sum of the objective and the constraints. */
    void hessian(double[] x, double objectiveWeight, double[] constraintWeights, double[] terms);

    /**
     * Tells how near the search is to its end, by a weight that falls from about 10 to 1e-9. A program may round off its
     * kinks until then; without this call they are all but sharp. Returns whether its functions have changed.
     */
    default boolean sharpen(double weight) {
        return false;
    }
}
