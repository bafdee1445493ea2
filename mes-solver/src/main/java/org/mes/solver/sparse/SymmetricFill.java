package org.mes.solver.sparse;

import java.util.Arrays;
import org.mes.solver.linear.SparsePattern;
import org.mes.solver.sparse.order.Ordering;

/**
 * Where the factors of the diagonal blocks have entries if no pivot leaves the diagonal: the rows of the Cholesky
 * factor of B + B', which are subtrees of its elimination tree (Liu, 1990). It is found between nodes.
 */
final class SymmetricFill {
    /** Per node, the matrix's entries that lie left of or above its pivot or on it, and where they are added. */
    final int[] givenStart;

    final int[] givenEntry;

    /** A place in {@link DiagonalFactors#work}. */
    final int[] givenTarget;

    /** Per node, the earlier ones that it depends on, each after those that update it. */
    final int[] earlierStart;

    final int[] earlier;

    /** Per node, the later ones that depend on it, in order. */
    final int[] laterStart;

    final int[] later;

    /** Per block, the entries above it, with their lanes. */
    final int[] aboveStart;

    final int[] aboveEntry;
    final int[] aboveRow;
    final int[] aboveColumn;

    SymmetricFill(SparsePattern pattern, Ordering ordering, Lanes lanes) {
        int size = lanes.nodes;
        givenStart = new int[size + 2];
        aboveStart = new int[ordering.blockStart.length];
        count(pattern, ordering, lanes);
        givenEntry = new int[pattern.entries() - aboveCount()];
        givenTarget = new int[givenEntry.length];
        aboveEntry = new int[aboveCount()];
        aboveRow = new int[aboveEntry.length];
        aboveColumn = new int[aboveEntry.length];
        distribute(pattern, ordering, lanes);
        earlierStart = new int[size + 1];
        laterStart = new int[size + 2];
        earlier = walkSubtrees(size, 2 * lanes.shift + 1);
        later = new int[earlierStart[size]];
        accumulate(laterStart);
        for (int position = 0; position < size; position++) {
            for (int i = earlierStart[position]; i < earlierStart[position + 1]; i++) {
                later[laterStart[earlier[i] + 1]++] = position;
            }
        }
    }

    private int aboveCount() {
        return aboveStart[aboveStart.length - 1];
    }

    // Counts stand two places on, so that filling through the next place leaves each start where it belongs.
    private void count(SparsePattern pattern, Ordering ordering, Lanes lanes) {
        int[] start = pattern.columnStart();
        int above = 0;
        for (int block = 0; block + 1 < aboveStart.length; block++) {
            int first = lanes.blockStart[block];
            for (int position = ordering.blockStart[block]; position < ordering.blockStart[block + 1]; position++) {
                int column = ordering.columnAt[position];
                int own = lanes.ofColumn[column] >> lanes.shift;
                for (int entry = start[column]; entry < start[column + 1]; entry++) {
                    int other = lanes.ofRow[pattern.rowIndex()[entry]] >> lanes.shift;
                    if (other < first) {
                        above++;
                    } else {
                        givenStart[own + positivePart(other - own) + 2]++;
                    }
                }
            }
            aboveStart[block + 1] = above;
        }
        accumulate(givenStart);
    }

    /** Without a branch, which would be guessed wrong every other time. */
    private static int positivePart(int value) {
        return value & ~(value >> 31);
    }

    private static void accumulate(int[] counts) {
        for (int i = 1; i < counts.length; i++) {
            counts[i] += counts[i - 1];
        }
    }

    private void distribute(SparsePattern pattern, Ordering ordering, Lanes lanes) {
        int[] start = pattern.columnStart();
        int shift = lanes.shift;
        int above = 0;
        for (int block = 0; block + 1 < aboveStart.length; block++) {
            int first = lanes.blockStart[block];
            for (int position = ordering.blockStart[block]; position < ordering.blockStart[block + 1]; position++) {
                int column = ordering.columnAt[position];
                int lane = lanes.ofColumn[column];
                int own = lane >> shift;
                for (int entry = start[column]; entry < start[column + 1]; entry++) {
                    int rowLane = lanes.ofRow[pattern.rowIndex()[entry]];
                    int other = rowLane >> shift;
                    if (other < first) {
                        aboveEntry[above] = entry;
                        aboveRow[above] = rowLane;
                        aboveColumn[above++] = lane;
                    } else {
                        int below = positivePart(other - own);
                        int half = 2 * (other - below) + (-below >>> 31);
                        int at = givenStart[own + below + 1]++;
                        givenEntry[at] = entry;
                        givenTarget[at] = (half << (2 * shift)) + 2 * (rowLane & shift) + (lane & shift);
                    }
                }
            }
        }
    }

    private int[] walkSubtrees(int size, int targetShift) {
        int[] found = new int[(givenEntry.length >> (targetShift - 1)) + size];
        int[] parent = new int[size];
        int[] seenBy = new int[size];
        int[] stack = new int[size];
        int count = 0;
        for (int position = 0; position < size; position++) {
            seenBy[position] = position;
            int top = size;
            for (int i = givenStart[position]; i < givenStart[position + 1]; i++) {
                int length = 0;
                for (int node = givenTarget[i] >> targetShift; seenBy[node] != position; node = parent[node]) {
                    // A parent comes after its child, so zero means none yet.
                    parent[node] = parent[node] == 0 ? position : parent[node];
                    seenBy[node] = position;
                    laterStart[node + 2]++;
                    stack[length++] = node;
                }
                while (length > 0) {
                    stack[--top] = stack[--length];
                }
            }
            if (count + size - top > found.length) {
                found = Arrays.copyOf(found, 2 * found.length);
            }
            System.arraycopy(stack, top, found, count, size - top);
            count += size - top;
            earlierStart[position + 1] = count;
        }
        return found;
    }
}
