package org.mes.solver.sparse;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.jspecify.annotations.Nullable;
import org.mes.solver.linear.Factorisation;
import org.mes.solver.linear.LinearSolver;
import org.mes.solver.linear.SparsePattern;
import org.mes.solver.sparse.order.Matching;
import org.mes.solver.sparse.order.Ordering;

/**
 * EJML's sparse LU after our fill-reducing ordering: a second opinion on {@link SparseLuSolver}. It allocates and
 * searches for pivots at every call.
 */
public final class EjmlLinearSolver implements LinearSolver {
    /** Creates the solver, which holds no state. */
    public EjmlLinearSolver() {}

    @Override
    public Factorisation analyse(SparsePattern pattern, int[] preferredColumnOfRow) {
        if (pattern.rows() != pattern.columns()) {
            throw new IllegalArgumentException("The matrix must be square");
        }
        Matching matching = Matching.maximum(pattern, preferredColumnOfRow);
        return new EjmlLu(
                pattern,
                matching.size() == pattern.rows() ? new Ordering(pattern, matching, Ordering.Pivots.ANYWHERE) : null);
    }

    private static final class EjmlLu implements Factorisation {
        private final SparsePattern pattern;
        /** Null if the pattern is singular whatever its values. */
        private final @Nullable Ordering ordering;

        private @Nullable DMatrixSparseCSC matrix;
        private @Nullable LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> direct;
        private @Nullable LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> transposed;

        EjmlLu(SparsePattern pattern, @Nullable Ordering ordering) {
            this.pattern = pattern;
            this.ordering = ordering;
        }

        @Override
        public boolean factor(double[] values) {
            matrix = null;
            direct = null;
            transposed = null;
            if (ordering == null || !Arrays.stream(values, 0, pattern.entries()).allMatch(Double::isFinite)) {
                return false;
            }
            int size = pattern.rows();
            int[] start = pattern.columnStart();
            var entries = new DMatrixSparseTriplet(size, size, pattern.entries());
            for (int position = 0; position < size; position++) {
                int column = ordering.columnAt[position];
                for (int entry = start[column]; entry < start[column + 1]; entry++) {
                    entries.addItem(ordering.positionOfRow[pattern.rowIndex()[entry]], position, values[entry]);
                }
            }
            DMatrixSparseCSC permuted = DConvertMatrixStruct.convert(entries, new DMatrixSparseCSC(size, size));
            CommonOps_DSCC.duplicatesAdd(permuted, null);
            direct = decompose(permuted);
            matrix = direct == null ? null : permuted;
            return direct != null;
        }

        @Override
        public void solve(double[] b) {
            if (direct == null || ordering == null) {
                throw notFactorised();
            }
            solvePermuted(direct, ordering.rowAt, ordering.columnAt, b);
        }

        @Override
        public void solveTransposed(double[] b) {
            if (transposed == null && matrix != null) {
                transposed = decompose(CommonOps_DSCC.transpose(matrix, null, null));
            }
            if (transposed == null || ordering == null) {
                throw notFactorised();
            }
            solvePermuted(transposed, ordering.columnAt, ordering.rowAt, b);
        }

        private static @Nullable LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> decompose(DMatrixSparseCSC matrix) {
            var solver = LinearSolverFactory_DSCC.lu(FillReducing.NONE);
            return solver.setA(matrix) ? solver : null;
        }

        private static void solvePermuted(
                LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver, int[] rowAt, int[] columnAt, double[] b) {
            var right = new DMatrixRMaj(rowAt.length, 1);
            var solution = new DMatrixRMaj(rowAt.length, 1);
            Arrays.setAll(right.data, position -> b[rowAt[position]]);
            solver.solve(right, solution);
            for (int position = 0; position < columnAt.length; position++) {
                b[columnAt[position]] = solution.data[position];
            }
        }

        private static IllegalStateException notFactorised() {
            return new IllegalStateException("The matrix has not been factorised, or is singular");
        }
    }
}
