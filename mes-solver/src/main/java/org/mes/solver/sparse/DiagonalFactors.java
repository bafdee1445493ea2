package org.mes.solver.sparse;

import java.util.Arrays;
import org.mes.solver.linear.SparsePattern;
import org.mes.solver.sparse.order.Ordering;

/**
 * L D U with every pivot on the ordering's diagonal. L and the transpose of U then fit one pattern, so one pass over the
 * indices computes a row of L and a column of U together. A network's columns are so short that a loop for each would
 * cost more than its arithmetic, so a solve runs through all entries in one.
 */
abstract class DiagonalFactors implements FixedPivotFactors {
    final SymmetricFill fill;
    final Lanes lanes;

    /** D, L, U and the entries above the blocks, at the places that the fill gives. */
    final double[] factors;

    /** Per column of L, the end of what has been computed so far. */
    final int[] end;

    /** Per node, the updates to its part of the column of U and then of the row of L that are being computed. */
    final double[] work;

    /** Per lane. */
    final double[] solution;

    private final int[] aboveStart;
    private final int[] aboveLanes;

    DiagonalFactors(NodeEntries entries, Lanes lanes) {
        this.lanes = lanes;
        fill = new SymmetricFill(entries, lanes);
        aboveStart = entries.aboveStart;
        aboveLanes = entries.aboveLanes;
        factors = new double[fill.above + aboveStart[aboveStart.length - 1]];
        end = new int[lanes.nodes];
        work = new double[2 * fill.lower];
        solution = new double[lanes.nodes << lanes.shift];
    }

    static DiagonalFactors of(SparsePattern pattern, Ordering ordering) {
        var lanes = new Lanes(ordering);
        var entries = new NodeEntries(pattern, ordering, lanes);
        return lanes.shift == 0 ? new ScalarFactors(entries, lanes) : new PairedFactors(entries, lanes);
    }

    /** Computes one node's row of L, column of U and pivot; returns their size, or NaN without a pivot. */
    abstract double eliminate(int node);

    /** Solves with the diagonal block of these nodes. */
    abstract void solveBlock(int from, int to);

    abstract void solveBlockTransposed(int from, int to);

    @Override
    public double refactor(double[] values) {
        Arrays.fill(factors, 0);
        int[] places = fill.placeOfEntry;
        for (int entry = 0; entry < places.length; entry++) {
            factors[places[entry]] += values[entry];
        }
        double total = 0;
        for (int i = fill.above; i < factors.length; i++) {
            total += Math.abs(factors[i]);
        }
        System.arraycopy(fill.laterStart, 0, end, 0, end.length);
        double growth = 0;
        for (int node = 0; node < end.length && Double.isFinite(total); node++) {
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
            subtractAbove(block, 0, 1);
        }
        store(b, lanes.ofColumn);
    }

    @Override
    public void solveTransposed(double[] b) {
        load(b, lanes.ofColumn);
        for (int block = 0; block + 1 < lanes.blockStart.length; block++) {
            subtractAbove(block, 1, 0);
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

    private void subtractAbove(int block, int target, int source) {
        for (int i = aboveStart[block]; i < aboveStart[block + 1]; i++) {
            solution[aboveLanes[2 * i + target]] -= factors[fill.above + i] * solution[aboveLanes[2 * i + source]];
        }
    }

    @Override
    public int lowerEntries() {
        return fill.upper - fill.lower;
    }
}
