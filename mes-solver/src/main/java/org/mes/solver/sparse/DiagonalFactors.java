package org.mes.solver.sparse;

import java.util.Arrays;
import org.mes.solver.linear.SparsePattern;
import org.mes.solver.sparse.order.Ordering;

/**
 * LU with every pivot on the ordering's diagonal. L and the transpose of U then fit one pattern, so one pass over the
 * indices computes a row of L and a column of U together.
 */
abstract class DiagonalFactors implements FixedPivotFactors {
    final SymmetricFill fill;
    final double[] lower;
    final double[] upper;

    /** Per column of L, the end of what has been computed so far. */
    final int[] end;

    /** Per node, its part of the column of U and then of the row of L that are being computed. */
    final double[] work;

    /** Per lane. */
    final double[] solution;

    private final Lanes lanes;
    private final double[] above;

    DiagonalFactors(SymmetricFill fill, Lanes lanes) {
        this.fill = fill;
        this.lanes = lanes;
        int valuesPerEntry = 1 << (2 * lanes.shift);
        lower = new double[valuesPerEntry * fill.later.length];
        upper = new double[lower.length];
        above = new double[fill.aboveEntry.length];
        end = new int[lanes.nodes];
        work = new double[2 * valuesPerEntry * lanes.nodes];
        solution = new double[lanes.nodes << lanes.shift];
    }

    static DiagonalFactors of(SparsePattern pattern, Ordering ordering) {
        var lanes = new Lanes(ordering);
        var fill = new SymmetricFill(pattern, ordering, lanes);
        return lanes.shift == 0 ? new ScalarFactors(fill, lanes) : new PairedFactors(fill, lanes);
    }

    /** Computes one node's row of L and column of U from the work array; returns their size, or NaN without a pivot. */
    abstract double eliminate(int node);

    /** Solves with the diagonal block of these nodes. */
    abstract void solveBlock(int from, int to);

    abstract void solveBlockTransposed(int from, int to);

    @Override
    public double refactor(double[] values) {
        double total = 0;
        for (int i = 0; i < above.length; i++) {
            above[i] = values[fill.aboveEntry[i]];
            total += Math.abs(above[i]);
        }
        System.arraycopy(fill.laterStart, 0, end, 0, end.length);
        double growth = 0;
        for (int node = 0; node < end.length && Double.isFinite(total); node++) {
            for (int i = fill.givenStart[node]; i < fill.givenStart[node + 1]; i++) {
                work[fill.givenTarget[i]] += values[fill.givenEntry[i]];
            }
            double size = eliminate(node);
            total += size;
            growth = size > growth ? size : growth;
        }
        return Double.isFinite(total) ? growth : Double.NaN;
    }

    @Override
    public void solve(double[] b) {
        load(b, lanes.ofRow);
        for (int block = lanes.blockStart.length - 2; block >= 0; block--) {
            solveBlock(lanes.blockStart[block], lanes.blockStart[block + 1]);
            subtractAbove(block, fill.aboveRow, fill.aboveColumn);
        }
        store(b, lanes.ofColumn);
    }

    @Override
    public void solveTransposed(double[] b) {
        load(b, lanes.ofColumn);
        for (int block = 0; block + 1 < lanes.blockStart.length; block++) {
            subtractAbove(block, fill.aboveColumn, fill.aboveRow);
            solveBlockTransposed(lanes.blockStart[block], lanes.blockStart[block + 1]);
        }
        store(b, lanes.ofRow);
    }

    private void load(double[] b, int[] laneOf) {
        Arrays.fill(solution, 0);
        for (int i = 0; i < laneOf.length; i++) {
            solution[laneOf[i]] = b[i];
        }
    }

    private void store(double[] b, int[] laneOf) {
        for (int i = 0; i < laneOf.length; i++) {
            b[i] = solution[laneOf[i]];
        }
    }

    private void subtractAbove(int block, int[] target, int[] source) {
        for (int i = fill.aboveStart[block]; i < fill.aboveStart[block + 1]; i++) {
            solution[target[i]] -= above[i] * solution[source[i]];
        }
    }

    @Override
    public int lowerEntries() {
        return lower.length;
    }
}
