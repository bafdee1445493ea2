package org.mes.solver.sparse;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mes.solver.linear.SparsePattern;
import org.mes.solver.sparse.order.Ordering;

/**
 * Left-looking LU with threshold pivoting (Gilbert and Peierls, 1988) and symmetric pruning (Eisenstat and Liu, 1993).
 * Stored zeros keep their places in the factors, as they may not be zero next time. Rows keep their original numbers
 * until the end.
 */
final class PivotSearch {
    private final SparsePattern pattern;
    private final Ordering ordering;
    private final LuFactors factors;
    private final Columns lower;
    private final int[] positionOfRow;
    private final double[] work;
    private final int[] reachedBy;
    /** The rows that the present column reaches, each after all the rows it updates. */
    private final int[] reached;
    /** Where a search may stop reading each column of L. */
    private final int[] searchEnd;

    private final boolean[] pruned;
    private final int[] path;
    private final int[] cursor;
    private int reachedCount;

    PivotSearch(SparsePattern pattern, Ordering ordering) {
        int size = pattern.columns();
        this.pattern = pattern;
        this.ordering = ordering;
        factors = new LuFactors(pattern, ordering);
        lower = factors.lower;
        positionOfRow = factors.positionOfRow;
        work = new double[size];
        reachedBy = new int[size];
        reached = new int[size];
        searchEnd = new int[size];
        pruned = new boolean[size];
        path = new int[size];
        cursor = new int[size];
    }

    /**
     * The factors, which replace those of the last search; null if some column has no pivot or L outgrows the limit. A
     * planned pivot stays while it is at least {@code threshold} times the largest candidate.
     */
    @Nullable
    LuFactors factor(double[] values, double threshold, long lowerLimit) {
        factors.clear(ordering);
        Arrays.fill(work, 0);
        Arrays.fill(reachedBy, -1);
        Arrays.fill(pruned, false);
        int[] blockStart = ordering.blockStart;
        for (int block = 0; block + 1 < blockStart.length; block++) {
            for (int position = blockStart[block]; position < blockStart[block + 1]; position++) {
                scatter(position, blockStart[block], values);
                eliminate(position);
                if (lower.entries() > lowerLimit || !choosePivot(position, threshold)) {
                    return null;
                }
                storeLower(position);
                prune(position);
            }
        }
        factors.finishSearch();
        return factors;
    }

    private void scatter(int position, int firstOfBlock, double[] values) {
        int[] start = pattern.columnStart();
        int column = ordering.columnAt[position];
        reachedCount = 0;
        for (int entry = start[column]; entry < start[column + 1]; entry++) {
            int row = pattern.rowIndex()[entry];
            if (positionOfRow[row] < firstOfBlock) {
                factors.aboveBlocks.add(positionOfRow[row], values[entry]);
            } else {
                work[row] += values[entry];
                if (reachedBy[row] != position) {
                    reach(row, position);
                }
            }
        }
        factors.aboveBlocks.close(position);
    }

    private void reach(int root, int position) {
        int depth = enter(root, position, -1);
        while (depth >= 0) {
            int column = positionOfRow[path[depth]];
            if (cursor[depth] == searchEnd[column]) {
                reached[reachedCount++] = path[depth--];
            } else {
                int row = lower.row[cursor[depth]++];
                if (reachedBy[row] != position) {
                    depth = enter(row, position, depth);
                }
            }
        }
    }

    /** Marks a row and returns the new depth: only a row that has been a pivot leads further. */
    private int enter(int row, int position, int depth) {
        reachedBy[row] = position;
        if (positionOfRow[row] >= position) {
            reached[reachedCount++] = row;
            return depth;
        }
        path[depth + 1] = row;
        cursor[depth + 1] = lower.start[positionOfRow[row]];
        return depth + 1;
    }

    /** Stores the column of U, and leaves only the candidate pivots among the reached rows. */
    private void eliminate(int position) {
        for (int i = reachedCount - 1; i >= 0; i--) {
            int row = reached[i];
            if (positionOfRow[row] < position) {
                factors.upper.add(positionOfRow[row], work[row]);
                lower.subtract(positionOfRow[row], work[row], work);
                work[row] = 0;
                reached[i] = reached[--reachedCount];
            }
        }
        factors.upper.close(position);
    }

    private boolean choosePivot(int position, double threshold) {
        int planned = factors.rowAt[position];
        int best = planned;
        for (int i = 0; i < reachedCount; i++) {
            if (Math.abs(work[reached[i]]) > Math.abs(work[best])) {
                best = reached[i];
            }
        }
        double largest = Math.abs(work[best]);
        if (Math.abs(work[planned]) < threshold * largest) {
            place(planned, positionOfRow[best]);
            place(best, position);
        }
        return largest >= Double.MIN_NORMAL && Double.isFinite(largest);
    }

    private void place(int row, int position) {
        factors.rowAt[position] = row;
        positionOfRow[row] = position;
    }

    private void storeLower(int position) {
        int pivotRow = factors.rowAt[position];
        double pivot = work[pivotRow];
        factors.pivots[position] = pivot;
        for (int i = 0; i < reachedCount; i++) {
            int row = reached[i];
            if (row != pivotRow) {
                lower.add(row, work[row] / pivot);
            }
            work[row] = 0;
        }
        lower.close(position);
        searchEnd[position] = lower.entries();
    }

    /** A column of L that both updates and holds the pivot reaches its later rows through the new column. */
    private void prune(int position) {
        Columns upper = factors.upper;
        for (int entry = upper.start[position]; entry < upper.start[position + 1]; entry++) {
            int column = upper.row[entry];
            if (!pruned[column] && holds(column, factors.rowAt[position])) {
                int kept = lower.start[column];
                for (int i = kept; i < lower.start[column + 1]; i++) {
                    if (positionOfRow[lower.row[i]] <= position) {
                        lower.swap(i, kept++);
                    }
                }
                searchEnd[column] = kept;
                pruned[column] = true;
            }
        }
    }

    private boolean holds(int column, int row) {
        for (int entry = lower.start[column]; entry < lower.start[column + 1]; entry++) {
            if (lower.row[entry] == row) {
                return true;
            }
        }
        return false;
    }
}
