package org.mes.solver.sparse;

import org.mes.solver.linear.Factorisation;
import org.mes.solver.linear.LinearSolver;
import org.mes.solver.linear.SparsePattern;

/** Sparse LU that finds its pivots once and keeps them for as long as they stay sound. */
public final class SparseLuSolver implements LinearSolver {
    /** Creates the solver, which holds no state. */
    public SparseLuSolver() {}

    @Override
    public Factorisation analyse(SparsePattern pattern, int[] preferredColumnOfRow) {
        return new SparseLu(pattern, preferredColumnOfRow);
    }
}
