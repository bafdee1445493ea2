package org.mes.solver.sparse.order;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.mes.solver.linear.SparsePattern;

/** A largest pairing of rows with columns through entries of a pattern (after Hopcroft and Karp, 1973). */
public final class Matching {
    private static final int NONE = -1;

    @FunctionalInterface
    private interface Offer {
        boolean isTaken(int row, int column);
    }

    private final int[] columnOfRow;
    private final int[] rowOfColumn;
    private int size;

    private Matching(int rows, int columns) {
        columnOfRow = new int[rows];
        rowOfColumn = new int[columns];
        Arrays.fill(columnOfRow, NONE);
        Arrays.fill(rowOfColumn, NONE);
    }

    /**
     * Finds a maximum matching, starting from the preferred pairs that are entries of the pattern.
     *
     * @param pattern a pattern of any shape
     * @param preferredColumnOfRow a column or -1 for each row
     * @return the matching
     */
    public static Matching maximum(SparsePattern pattern, int[] preferredColumnOfRow) {
        if (preferredColumnOfRow.length != pattern.rows()) {
            throw new IllegalArgumentException("Each row needs a preferred column, or -1");
        }
        var matching = new Matching(pattern.rows(), pattern.columns());
        int hints = 0;
        for (int column : preferredColumnOfRow) {
            hints += column >= 0 ? 1 : 0;
        }
        // Hints for nearly every row leave too little for the forced pairs to be worth a pass.
        if (hints < 0.8 * pattern.rows()) {
            matching.pairForced(pattern);
        }
        matching.seed(pattern, preferredColumnOfRow);
        matching.exchangePreferred(pattern, preferredColumnOfRow);
        int before = -1;
        while (matching.size > before && matching.size < Math.min(pattern.rows(), pattern.columns())) {
            before = matching.size;
            matching.augment(pattern, matching.levels(pattern));
        }
        return matching;
    }

    /** The matching of a square pattern in which each row has this column. */
    public static Matching of(int[] columnOfRow) {
        var matching = new Matching(columnOfRow.length, columnOfRow.length);
        for (int row = 0; row < columnOfRow.length; row++) {
            matching.pair(row, columnOfRow[row]);
        }
        return matching;
    }

    /** {@return the number of pairs, which is the structural rank} */
    public int size() {
        return size;
    }

    /**
     * {@return the column paired with a row, or -1}
     *
     * @param row the row
     */
    public int columnOfRow(int row) {
        return columnOfRow[row];
    }

    /**
     * {@return the row paired with a column, or -1}
     *
     * @param column the column
     */
    public int rowOfColumn(int column) {
        return rowOfColumn[column];
    }

    public int[] columnsOfRows() {
        return columnOfRow.clone();
    }

    /** Pairs each row that has one column left (Karp and Sipser, 1981), which settles all of a radial pipe network. */
    private void pairForced(SparsePattern pattern) {
        peel(pattern, column -> true, (row, column) -> {
            pair(row, column);
            return true;
        });
    }

    /**
     * Serves the rows that prefer a column which they lack, as a mass balance prefers its node's pressure. That column
     * takes another row, a link's law, whose column, the link's flow, goes to the balance. Going outwards from the fixed
     * pressures, this finds a spanning tree in one pass, where augmenting paths would grow as long as the network.
     */
    private void exchangePreferred(SparsePattern pattern, int[] preferred) {
        int[] preferredBy = null;
        for (int row = 0; row < preferred.length; row++) {
            if (preferred[row] >= 0
                    && preferred[row] < rowOfColumn.length
                    && columnOfRow[row] == NONE
                    && rowOfColumn[preferred[row]] == NONE) {
                if (preferredBy == null) {
                    preferredBy = new int[rowOfColumn.length];
                    Arrays.fill(preferredBy, NONE);
                }
                preferredBy[preferred[row]] = row;
            }
        }
        if (preferredBy != null) {
            int[] waiting = preferredBy;
            peel(
                    pattern,
                    column -> waiting[column] != NONE,
                    (row, column) -> exchange(pattern, row, column, waiting[column]));
        }
    }

    /** Gives a paired row another column, if its own can go to the waiting row. */
    private boolean exchange(SparsePattern pattern, int row, int column, int waiting) {
        int freed = columnOfRow[row];
        if (freed == NONE) {
            return false;
        }
        for (int entry = pattern.columnStart()[freed]; entry < pattern.columnStart()[freed + 1]; entry++) {
            if (pattern.rowIndex()[entry] == waiting) {
                pair(waiting, freed);
                columnOfRow[row] = column;
                rowOfColumn[column] = row;
                return true;
            }
        }
        return false;
    }

    /** Offers each row that has one of the open columns left that column, which is no longer open once it is taken. */
    private void peel(SparsePattern pattern, IntPredicate open, Offer offer) {
        int[] start = pattern.columnStart();
        int[] rowIndex = pattern.rowIndex();
        int[] left = new int[columnOfRow.length];
        int[] sumOfColumns = new int[left.length];
        for (int column = 0; column < rowOfColumn.length; column++) {
            if (open.test(column)) {
                for (int entry = start[column]; entry < start[column + 1]; entry++) {
                    left[rowIndex[entry]]++;
                    sumOfColumns[rowIndex[entry]] += column;
                }
            }
        }
        int[] queue = new int[left.length];
        int queued = 0;
        for (int row = 0; row < left.length; row++) {
            if (left[row] == 1) {
                queue[queued++] = row;
            }
        }
        for (int head = 0; head < queued; head++) {
            int column = sumOfColumns[queue[head]];
            if (left[queue[head]] == 1 && offer.isTaken(queue[head], column)) {
                for (int entry = start[column]; entry < start[column + 1]; entry++) {
                    sumOfColumns[rowIndex[entry]] -= column;
                    if (--left[rowIndex[entry]] == 1) {
                        queue[queued++] = rowIndex[entry];
                    }
                }
            }
        }
    }

    private void pair(int row, int column) {
        columnOfRow[row] = column;
        rowOfColumn[column] = row;
        size++;
    }

    private void seed(SparsePattern pattern, int[] preferred) {
        int[] start = pattern.columnStart();
        for (int column = 0; column < rowOfColumn.length; column++) {
            for (int entry = start[column]; rowOfColumn[column] == NONE && entry < start[column + 1]; entry++) {
                int row = pattern.rowIndex()[entry];
                if (preferred[row] == column) {
                    pair(row, column);
                }
            }
        }
    }

    /** The distance of each column from an unmatched one, along alternating paths. */
    private int[] levels(SparsePattern pattern) {
        int[] start = pattern.columnStart();
        int[] level = new int[rowOfColumn.length];
        int[] queue = new int[level.length];
        int queued = 0;
        for (int column = 0; column < level.length; column++) {
            if (rowOfColumn[column] == NONE) {
                queue[queued++] = column;
            } else {
                level[column] = NONE;
            }
        }
        // Once there are unmatched rows for all unmatched columns, going on would find only longer paths.
        boolean[] met = new boolean[columnOfRow.length];
        for (int head = 0, wanted = queued; head < queued && wanted > 0; head++) {
            int column = queue[head];
            for (int entry = start[column]; entry < start[column + 1]; entry++) {
                int row = pattern.rowIndex()[entry];
                int next = columnOfRow[row];
                if (next == NONE && !met[row]) {
                    met[row] = true;
                    wanted--;
                }
                if (next != NONE && level[next] == NONE) {
                    level[next] = level[column] + 1;
                    queue[queued++] = next;
                }
            }
        }
        return level;
    }

    /** An unmatched row if there is one, as taking it disturbs no pair. */
    private int firstEntryToTry(SparsePattern pattern, int column) {
        int[] start = pattern.columnStart();
        for (int entry = start[column]; entry < start[column + 1]; entry++) {
            if (columnOfRow[pattern.rowIndex()[entry]] == NONE) {
                return entry;
            }
        }
        return start[column];
    }

    /** Follows rising levels from each unmatched column to an unmatched row, trying each entry once. */
    private void augment(SparsePattern pattern, int[] level) {
        int[] start = pattern.columnStart();
        int[] rowIndex = pattern.rowIndex();
        int[] cursor = start.clone();
        int[] path = new int[level.length];
        for (int root = 0; root < level.length; root++) {
            int depth = level[root] == 0 ? 0 : -1;
            path[0] = root;
            while (depth >= 0) {
                int column = path[depth];
                if (cursor[column] == start[column + 1]) {
                    depth--;
                    continue;
                }
                if (cursor[column] == start[column]) {
                    cursor[column] = firstEntryToTry(pattern, column);
                }
                int next = columnOfRow[rowIndex[cursor[column]++]];
                if (next == NONE) {
                    for (; depth >= 0; depth--) {
                        int row = rowIndex[cursor[path[depth]] - 1];
                        columnOfRow[row] = path[depth];
                        rowOfColumn[path[depth]] = row;
                    }
                    size++;
                } else if (level[next] == depth + 1) {
                    path[++depth] = next;
                }
            }
        }
    }
}
