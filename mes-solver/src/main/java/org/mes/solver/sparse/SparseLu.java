package org.mes.solver.sparse;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mes.solver.linear.Factorisation;
import org.mes.solver.linear.SparsePattern;

/** Equilibrates the rows, then refactorises if it can and searches for pivots if it must. */
final class SparseLu implements Factorisation {
    private static final double HOPEFUL_THRESHOLD = 0.01;
    private static final double HOPEFUL_GROWTH = 1e3;
    private static final double SAFE_THRESHOLD = 0.1;

    private final SparsePattern pattern;
    private final int[] preferredColumnOfRow;
    private final double[] rowScale;
    private final double[] scaled;
    private @Nullable LuFactors factors;
    private boolean factored;

    SparseLu(SparsePattern pattern, int[] preferredColumnOfRow) {
        if (pattern.rows() != pattern.columns() || preferredColumnOfRow.length != pattern.rows()) {
            throw new IllegalArgumentException("The matrix must be square, with a preferred column or -1 for each row");
        }
        this.pattern = pattern;
        this.preferredColumnOfRow = preferredColumnOfRow.clone();
        rowScale = new double[pattern.rows()];
        scaled = new double[pattern.entries()];
    }

    @Override
    public boolean factor(double[] values) {
        factored = equilibrate(values) && ((factors != null && factors.refactor(scaled)) || searchPivots());
        return factored;
    }

    private boolean equilibrate(double[] values) {
        int[] rowIndex = pattern.rowIndex();
        Arrays.fill(rowScale, 0);
        for (int entry = 0; entry < scaled.length; entry++) {
            rowScale[rowIndex[entry]] = Math.max(rowScale[rowIndex[entry]], Math.abs(values[entry]));
        }
        for (int row = 0; row < rowScale.length; row++) {
            if (rowScale[row] < Double.MIN_NORMAL || !Double.isFinite(rowScale[row])) {
                return false;
            }
            // A power of two scales without rounding, so rows that cancel exactly still do.
            rowScale[row] = Math.scalb(0.5, -Math.getExponent(rowScale[row]));
        }
        for (int entry = 0; entry < scaled.length; entry++) {
            scaled[entry] = values[entry] * rowScale[rowIndex[entry]];
        }
        return true;
    }

    private boolean searchPivots() {
        // An ordering is only as good as its diagonal, so match through large entries first, and never through zeros.
        Matching matching = Matching.maximum(entriesAbove(HOPEFUL_THRESHOLD), preferredColumnOfRow);
        if (matching.size() < pattern.rows()) {
            matching = Matching.maximum(entriesAbove(0), matching.columnsOfRows());
        }
        if (matching.size() < pattern.rows()) {
            return false;
        }
        // In meshed pipe networks many pivots leave the diagonal, and an ordering that counts on it fills up.
        var hopeful = new Ordering(pattern, matching, Ordering.Pivots.ON_DIAGONAL);
        factors = PivotSearch.factor(pattern, hopeful, scaled, HOPEFUL_THRESHOLD, 2L * pattern.entries());
        if (factors == null || factors.searchGrowth() > HOPEFUL_GROWTH) {
            var safe = new Ordering(pattern, matching, Ordering.Pivots.ANYWHERE);
            factors = PivotSearch.factor(pattern, safe, scaled, SAFE_THRESHOLD, Long.MAX_VALUE);
        }
        return factors != null;
    }

    /** The entries that exceed a share of the largest in their column. */
    private SparsePattern entriesAbove(double share) {
        int[] start = pattern.columnStart();
        int[] keptStart = new int[start.length];
        int[] keptRows = new int[scaled.length];
        int kept = 0;
        for (int column = 0; column < pattern.columns(); column++) {
            double largest = 0;
            for (int entry = start[column]; entry < start[column + 1]; entry++) {
                largest = Math.max(largest, Math.abs(scaled[entry]));
            }
            for (int entry = start[column]; entry < start[column + 1]; entry++) {
                if (Math.abs(scaled[entry]) > share * largest) {
                    keptRows[kept++] = pattern.rowIndex()[entry];
                }
            }
            keptStart[column + 1] = kept;
        }
        return new SparsePattern(pattern.rows(), pattern.columns(), keptStart, keptRows);
    }

    @Override
    public void solve(double[] b) {
        LuFactors current = factors();
        scaleRows(b);
        current.solve(b);
    }

    @Override
    public void solveTransposed(double[] b) {
        factors().solveTransposed(b);
        scaleRows(b);
    }

    private void scaleRows(double[] vector) {
        for (int row = 0; row < rowScale.length; row++) {
            vector[row] *= rowScale[row];
        }
    }

    LuFactors factors() {
        if (!factored || factors == null) {
            throw new IllegalStateException("The matrix has not been factorised, or is singular");
        }
        return factors;
    }
}
