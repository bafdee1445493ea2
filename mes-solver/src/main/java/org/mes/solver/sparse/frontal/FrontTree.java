package org.mes.solver.sparse.frontal;

import java.util.Arrays;
import org.mes.solver.linear.SparsePattern;

/**
 * The dense fronts in which an ordering's pivots are eliminated, each after its children: the supernodes of the
 * elimination tree of B + B' (Liu, 1992). Rows and columns are numbered by their planned positions.
 */
final class FrontTree {
    private static final int NONE = -1;

    /** A front takes in the next pivot if that stores no more than this many zeros, which cost less than a front. */
    private static final int SPARE_ZEROS = 24;

    final int[] positionOfRow;
    final int[] positionOfColumn;

    /** Per position, the entries right of or below its pivot or on it. A negative partner is the column ~partner. */
    final int[] givenStart;

    final int[] givenEntry;
    final int[] givenPartner;

    /** The first pivot of each front, followed by the size of the matrix. */
    final int[] firstPivot;

    final int[] children;

    /** Per front, the later positions that its pivots update. */
    final int[] borderStart;

    int[] border;
    int fronts;

    /** The entries of L and U if no pivot is put off. */
    long factorEntries;

    FrontTree(SparsePattern pattern, int[] rowAt, int[] columnAt, int[] blockOfColumn, int[] blockOfRow) {
        int size = columnAt.length;
        positionOfRow = new int[size];
        positionOfColumn = new int[size];
        for (int position = 0; position < size; position++) {
            positionOfRow[rowAt[position]] = position;
            positionOfColumn[columnAt[position]] = position;
        }
        givenStart = new int[size + 2];
        givenEntry = new int[pattern.entries()];
        givenPartner = new int[pattern.entries()];
        sortEntries(pattern, blockOfColumn, blockOfRow, true);
        int[] parent = eliminationTree();
        int[] renumbered = postorder(parent);
        int[] childCount = new int[size];
        for (int i = 0; i < size; i++) {
            positionOfRow[i] = renumbered[positionOfRow[i]];
            positionOfColumn[i] = renumbered[positionOfColumn[i]];
            if (parent[i] != NONE) {
                childCount[renumbered[parent[i]]]++;
            }
        }
        sortEntries(pattern, blockOfColumn, blockOfRow, false);
        firstPivot = new int[size + 1];
        children = new int[size];
        borderStart = new int[size + 1];
        border = new int[2 * size + 1];
        findFronts(childCount);
    }

    /** Lists each entry of the diagonal blocks with the later, or else the earlier, of its row and column. */
    private void sortEntries(SparsePattern pattern, int[] blockOfColumn, int[] blockOfRow, boolean byLater) {
        int[] start = pattern.columnStart();
        int[] rowIndex = pattern.rowIndex();
        Arrays.fill(givenStart, 0);
        for (int pass = 0; pass < 2; pass++) {
            for (int column = 0; column < positionOfColumn.length; column++) {
                int own = positionOfColumn[column];
                for (int entry = start[column]; entry < start[column + 1]; entry++) {
                    if (blockOfRow[rowIndex[entry]] == blockOfColumn[column]) {
                        int row = positionOfRow[rowIndex[entry]];
                        int owner = byLater ? Math.max(row, own) : Math.min(row, own);
                        if (pass == 0) {
                            givenStart[owner + 2]++;
                        } else {
                            int at = givenStart[owner + 1]++;
                            givenEntry[at] = entry;
                            givenPartner[at] = owner == own ? row : ~own;
                        }
                    }
                }
            }
            for (int i = 1; pass == 0 && i < givenStart.length; i++) {
                givenStart[i] += givenStart[i - 1];
            }
        }
    }

    private int partner(int given) {
        return givenPartner[given] ^ (givenPartner[given] >> 31);
    }

    private int[] eliminationTree() {
        int[] parent = new int[positionOfRow.length];
        int[] ancestor = new int[parent.length];
        for (int position = 0; position < parent.length; position++) {
            parent[position] = NONE;
            ancestor[position] = position;
            for (int i = givenStart[position]; i < givenStart[position + 1]; i++) {
                for (int node = partner(i); ancestor[node] != position; ) {
                    int next = ancestor[node];
                    ancestor[node] = position;
                    if (next == node) {
                        parent[node] = position;
                    }
                    node = next;
                }
            }
        }
        return parent;
    }

    /** New positions in which each subtree is one piece. Siblings, and so the blocks, keep their order. */
    private static int[] postorder(int[] parent) {
        int[] subtree = new int[parent.length];
        for (int node = 0; node < parent.length; node++) {
            subtree[node]++;
            if (parent[node] != NONE) {
                subtree[parent[node]] += subtree[node];
            }
        }
        int[] renumbered = new int[parent.length];
        int[] nextChild = new int[parent.length];
        int nextRoot = parent.length - 1;
        for (int node = parent.length - 1; node >= 0; node--) {
            if (parent[node] == NONE) {
                renumbered[node] = nextRoot;
                nextRoot -= subtree[node];
            } else {
                renumbered[node] = nextChild[parent[node]];
                nextChild[parent[node]] -= subtree[node];
            }
            nextChild[node] = renumbered[node] - 1;
        }
        return renumbered;
    }

    private void findFronts(int[] childCount) {
        int size = childCount.length;
        int[] waiting = new int[size];
        int waitingCount = 0;
        Members open = new Members(size);
        for (int position = 0; position < size; position++) {
            // A position that has children comes right after its last one, whose front is still open.
            boolean follows = childCount[position] > 0;
            if (!follows && position > 0) {
                close(open, position, open.count);
                waiting[waitingCount++] = fronts - 1;
                open.clear();
            }
            int before = open.count;
            open.add(position);
            for (int i = givenStart[position]; i < givenStart[position + 1]; i++) {
                open.add(partner(i));
            }
            int others = Math.max(0, childCount[position] - 1);
            for (int child = 0; child < others; child++) {
                int front = waiting[--waitingCount];
                for (int i = borderStart[front]; i < borderStart[front + 1]; i++) {
                    open.add(border[i]);
                }
            }
            open.zeros += (long) (open.count - before) * (position - firstPivot[fronts]);
            if (open.zeros > SPARE_ZEROS) {
                close(open, position, before);
                open.dropBefore(position);
                others++;
            }
            children[fronts] += others;
        }
        if (size > 0) {
            close(open, size, open.count);
        }
    }

    /** Ends the open front before a position, with the first of its members. */
    private void close(Members open, int end, int members) {
        int used = borderStart[fronts];
        if (used + members > border.length) {
            border = Arrays.copyOf(border, 2 * (used + members));
        }
        for (int i = 0; i < members; i++) {
            border[used] = open.list[i];
            used += open.list[i] >= end ? 1 : 0;
        }
        // In order, a child's border falls on rising places of its parent.
        Arrays.sort(border, borderStart[fronts], used);
        borderStart[fronts + 1] = used;
        firstPivot[fronts + 1] = end;
        long pivots = (long) end - firstPivot[fronts];
        factorEntries += pivots * (pivots + 2L * (used - borderStart[fronts]));
        fronts++;
    }

    /** The positions in the front that is being built. */
    private static final class Members {
        private final int[] list;
        private final boolean[] held;
        private int count;
        private long zeros;

        Members(int size) {
            list = new int[size];
            held = new boolean[size];
        }

        void add(int position) {
            if (!held[position]) {
                held[position] = true;
                list[count++] = position;
            }
        }

        void clear() {
            dropBefore(list.length);
        }

        void dropBefore(int position) {
            int kept = 0;
            for (int i = 0; i < count; i++) {
                held[list[i]] = list[i] >= position;
                if (list[i] >= position) {
                    list[kept++] = list[i];
                }
            }
            count = kept;
            zeros = 0;
        }
    }
}
