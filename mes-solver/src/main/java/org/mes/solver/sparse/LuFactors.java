package org.mes.solver.sparse;

import java.util.Arrays;
import org.mes.solver.linear.SparsePattern;
import org.mes.solver.sparse.order.Ordering;

/**
 * The L and U of each diagonal block and the entries above the blocks, for one order of pivots. {@link PivotSearch}
 * fills them first; after that they follow new values without searching or allocating.
 */
final class LuFactors implements FixedPivotFactors {
    /** Below the unit diagonal. */
    final Columns lower;
    /** Above the diagonal, each column in an order in which its entries can be eliminated. */
    final Columns upper;

    final Columns aboveBlocks;
    final double[] pivots;
    final int[] rowAt;
    final int[] positionOfRow;

    private final SparsePattern pattern;
    private final int[] columnAt;
    private final int[] blockStart;
    private final double[] work;
    private double searchGrowth;

    LuFactors(SparsePattern pattern, Ordering ordering) {
        int size = pattern.columns();
        this.pattern = pattern;
        lower = new Columns(size, pattern.entries() / 4 * 3);
        upper = new Columns(size, pattern.entries());
        aboveBlocks = new Columns(size, size);
        pivots = new double[size];
        rowAt = new int[size];
        positionOfRow = new int[size];
        columnAt = ordering.columnAt;
        blockStart = ordering.blockStart;
        work = new double[size];
    }

    /** Empties the factors and returns to the planned pivots. */
    void clear(Ordering ordering) {
        lower.clear();
        upper.clear();
        aboveBlocks.clear();
        System.arraycopy(ordering.rowAt, 0, rowAt, 0, rowAt.length);
        System.arraycopy(ordering.positionOfRow, 0, positionOfRow, 0, rowAt.length);
        searchGrowth = 0;
    }

    /** Numbers the rows of L by position and measures the growth. */
    void finishSearch() {
        lower.renumberRows(positionOfRow);
        for (int entry = 0; entry < upper.entries(); entry++) {
            searchGrowth = Math.max(searchGrowth, Math.abs(upper.value[entry]));
        }
    }

    /** The largest entry of U when the pivots were found. */
    double searchGrowth() {
        return searchGrowth;
    }

    @Override
    public double refactor(double[] values) {
        Arrays.fill(work, 0);
        double growth = 0;
        for (int block = 0; block + 1 < blockStart.length; block++) {
            for (int position = blockStart[block]; position < blockStart[block + 1]; position++) {
                scatter(position, blockStart[block], values);
                double size = eliminate(position);
                if (!Double.isFinite(size) || Math.abs(pivots[position]) < Double.MIN_NORMAL) {
                    return Double.NaN;
                }
                growth = size > growth ? size : growth;
            }
        }
        double above = 0;
        for (int entry = 0; entry < aboveBlocks.entries(); entry++) {
            above += Math.abs(aboveBlocks.value[entry]);
        }
        return Double.isFinite(above) ? growth : Double.NaN;
    }

    @Override
    public int lowerEntries() {
        return lower.entries();
    }

    private void scatter(int position, int firstOfBlock, double[] values) {
        int[] start = pattern.columnStart();
        int[] rowIndex = pattern.rowIndex();
        int column = columnAt[position];
        int above = aboveBlocks.start[position];
        for (int entry = start[column]; entry < start[column + 1]; entry++) {
            int row = positionOfRow[rowIndex[entry]];
            if (row < firstOfBlock) {
                aboveBlocks.value[above++] = values[entry];
            } else {
                work[row] += values[entry];
            }
        }
    }

    /** Computes one column of the factors, and returns the sum of its sizes. */
    private double eliminate(int position) {
        double size = 0;
        for (int entry = upper.start[position]; entry < upper.start[position + 1]; entry++) {
            int row = upper.row[entry];
            double value = work[row];
            work[row] = 0;
            upper.value[entry] = value;
            lower.subtract(row, value, work);
            size += Math.abs(value);
        }
        double pivot = work[position];
        work[position] = 0;
        pivots[position] = pivot;
        for (int entry = lower.start[position]; entry < lower.start[position + 1]; entry++) {
            int row = lower.row[entry];
            double multiplier = work[row] / pivot;
            work[row] = 0;
            lower.value[entry] = multiplier;
            size += Math.abs(multiplier);
        }
        return size + Math.abs(pivot);
    }

    @Override
    public void solve(double[] b) {
        for (int position = 0; position < work.length; position++) {
            work[position] = b[rowAt[position]];
        }
        for (int block = blockStart.length - 2; block >= 0; block--) {
            for (int position = blockStart[block]; position < blockStart[block + 1]; position++) {
                lower.subtract(position, work[position], work);
            }
            for (int position = blockStart[block + 1] - 1; position >= blockStart[block]; position--) {
                double x = work[position] / pivots[position];
                upper.subtract(position, x, work);
                aboveBlocks.subtract(position, x, work);
                b[columnAt[position]] = x;
            }
        }
    }

    @Override
    public void solveTransposed(double[] b) {
        for (int block = 0; block + 1 < blockStart.length; block++) {
            for (int position = blockStart[block]; position < blockStart[block + 1]; position++) {
                double known = aboveBlocks.dot(position, work) + upper.dot(position, work);
                work[position] = (b[columnAt[position]] - known) / pivots[position];
            }
            for (int position = blockStart[block + 1] - 1; position >= blockStart[block]; position--) {
                work[position] -= lower.dot(position, work);
            }
        }
        for (int position = 0; position < work.length; position++) {
            b[rowAt[position]] = work[position];
        }
    }
}
