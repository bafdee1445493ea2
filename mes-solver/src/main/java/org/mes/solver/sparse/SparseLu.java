package org.mes.solver.sparse;

import org.jspecify.annotations.Nullable;
import org.mes.solver.linear.Factorisation;
import org.mes.solver.linear.SparsePattern;
import org.mes.solver.sparse.order.BlockTriangularForm;
import org.mes.solver.sparse.order.Matching;
import org.mes.solver.sparse.order.Ordering;
import org.mes.solver.sparse.order.PreferredDiagonal;

/**
 * Takes the cheapest factors that prove accurate. While they stay sparse, these have the pivots of a matching, or those
 * of a search near them, and keep them for as long as they serve. Otherwise they are multifrontal.
 */
final class SparseLu implements Factorisation {
    private static final double THRESHOLD = 0.01;

    private final SparsePattern pattern;
    private final int[] preferredColumnOfRow;
    private final ScaledMatrix matrix;
    private final Accuracy accuracy;
    private @Nullable Matching matching;
    private @Nullable Ordering ordering;
    private @Nullable PivotSearch search;
    private @Nullable BlockTriangularForm form;
    private @Nullable Factors factors;
    private boolean factored;

    SparseLu(SparsePattern pattern, int[] preferredColumnOfRow) {
        if (pattern.rows() != pattern.columns() || preferredColumnOfRow.length != pattern.rows()) {
            throw new IllegalArgumentException("The matrix must be square, with a preferred column or -1 for each row");
        }
        this.pattern = pattern;
        this.preferredColumnOfRow = preferredColumnOfRow.clone();
        matrix = new ScaledMatrix(pattern);
        accuracy = new Accuracy(matrix);
    }

    @Override
    public boolean factor(double[] values) {
        if (factors instanceof FixedPivotFactors fixed) {
            matrix.set(values);
            factored = accuracy.suffices(fixed, fixed.refactor(matrix.values));
            if (factored) {
                return true;
            }
        }
        factored = matrix.equilibrate(values) && choosePivots();
        return factored;
    }

    private boolean choosePivots() {
        if (factors instanceof FrontalFactors frontal) {
            return frontal.factor(accuracy);
        }
        factors = null;
        accuracy.forgetPivots();
        if (matching == null || form == null || ordering == null) {
            Matching found = match();
            if (found.size() < pattern.rows()) {
                return false;
            }
            matching = found;
            form = new BlockTriangularForm(pattern, found);
            ordering = new Ordering(pattern, form, Ordering.Pivots.ON_DIAGONAL);
            if (ordering.lowerEntries > mostLowerEntries()) {
                return useFronts(found, form, ordering);
            }
            DiagonalFactors onDiagonal = DiagonalFactors.of(pattern, ordering);
            if (accuracy.suffices(onDiagonal, onDiagonal.refactor(matrix.values))) {
                factors = onDiagonal;
                return true;
            }
        }
        if (search == null) {
            search = new PivotSearch(pattern, ordering);
        }
        LuFactors found = search.factor(matrix.values, THRESHOLD, mostLowerEntries());
        if (found != null && accuracy.suffices(found, found.searchGrowth())) {
            factors = found;
            return true;
        }
        return useFronts(matching, form, ordering);
    }

    /** Past this, dense fronts repay the work of assembling them. */
    private long mostLowerEntries() {
        return 2L * pattern.entries();
    }

    private boolean useFronts(Matching matching, BlockTriangularForm form, Ordering matched) {
        search = null;
        var diagonal = new PreferredDiagonal(pattern, matching, preferredColumnOfRow, form.blockOfColumn());
        var frontal = new FrontalFactors(
                matrix, diagonal.leading.isEmpty() ? matched : new Ordering(pattern, form, diagonal));
        factors = frontal;
        return frontal.factor(accuracy);
    }

    /** An ordering is only as good as its diagonal, so this matches through large entries first, and never zeros. */
    private Matching match() {
        int[] diagonal = matrix.largeDiagonal(preferredColumnOfRow, THRESHOLD);
        if (diagonal != null) {
            return Matching.of(diagonal);
        }
        Matching found = Matching.maximum(matrix.entriesAbove(THRESHOLD), preferredColumnOfRow);
        return found.size() == pattern.rows() ? found : Matching.maximum(matrix.entriesAbove(0), found.columnsOfRows());
    }

    @Override
    public void solve(double[] b) {
        Factors current = factors();
        matrix.scaleRows(b);
        current.solve(b);
    }

    @Override
    public void solveTransposed(double[] b) {
        factors().solveTransposed(b);
        matrix.scaleRows(b);
    }

    Factors factors() {
        if (!factored || factors == null) {
            throw new IllegalStateException("The matrix has not been factorised, or is singular");
        }
        return factors;
    }
}
