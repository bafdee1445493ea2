package org.mes.solver;

import org.mes.solver.linear.LinearSolver;
import org.mes.solver.sparse.SparseLuSolver;

/** The linear solvers that come with MES, for a custom build to bind. */
public final class LinearSolvers {
    private LinearSolvers() {}

    /** The standard: sparse LU that keeps its ordering and pivots between factorisations. */
    public static LinearSolver sparseLu() {
        return new SparseLuSolver();
    }

    /** EJML's sparse LU, after a fill-reducing ordering. */
    public static LinearSolver ejml() {
        return new org.mes.solver.sparse.EjmlLinearSolver();
    }

    /** Solves along the block-triangular form, and hands another solver only the blocks on its diagonal. */
    public static LinearSolver blockByBlock(LinearSolver forEachBlock) {
        return new org.mes.solver.sparse.BlockwiseSolver(forEachBlock);
    }
}
