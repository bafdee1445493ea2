package org.mes.solver.sparse;

import java.util.Arrays;

/**
 * Where the factors of the diagonal blocks have entries if no pivot leaves the diagonal: the rows of the Cholesky
 * factor of B + B', which are subtrees of its elimination tree (Liu, 1990). It is found between nodes.
 */
final class SymmetricFill {
    /** Per node, the earlier ones that it depends on, each after those that update it. */
    final int[] earlierStart;

    final int[] earlier;

    /** Per node, its entries of L. */
    final int[] laterStart;

    /** Per entry of L, the node of its row, which rises within a column, and that of its column. */
    final int[] later;

    final int[] owner;

    /** Where the values of L, of U and of the entries above the blocks begin. Those of the pivots come first. */
    final int lower;

    final int upper;
    final int above;

    /** Per entry of the matrix, its place among all values. */
    final int[] placeOfEntry;

    SymmetricFill(NodeEntries entries, Lanes lanes) {
        int size = lanes.nodes;
        earlierStart = new int[size + 1];
        laterStart = new int[size + 2];
        int[] placeOfGroup = new int[entries.groups];
        earlier = walkSubtrees(entries, size, placeOfGroup);
        later = new int[earlierStart[size]];
        owner = new int[later.length];
        listLater();
        int shift = 2 * lanes.shift;
        lower = size << shift;
        upper = lower + (later.length << shift);
        above = upper + (later.length << shift);
        placeGroups(entries, shift, placeOfGroup);
        placeOfEntry = entries.ofEntry;
        placeEntries(placeOfGroup);
    }

    private void listLater() {
        accumulate(laterStart);
        for (int i = 0, node = 0; i < later.length; i++) {
            while (i == earlierStart[node + 1]) {
                node++;
            }
            int entry = laterStart[earlier[i] + 1]++;
            later[entry] = node;
            owner[entry] = earlier[i];
        }
    }

    private void placeGroups(NodeEntries entries, int shift, int[] placeOfGroup) {
        for (int group = 0; group < placeOfGroup.length; group++) {
            int row = entries.rowNode[group];
            int column = entries.columnNode[group];
            int entry = laterStart[Math.min(row, column)] + placeOfGroup[group];
            placeOfGroup[group] = row == column ? row << shift : (row > column ? lower : upper) + (entry << shift);
        }
    }

    private void placeEntries(int[] placeOfGroup) {
        for (int entry = 0; entry < placeOfEntry.length; entry++) {
            int given = placeOfEntry[entry];
            placeOfEntry[entry] = given < 0 ? above + ~given : placeOfGroup[given >> 2] + (given & 3);
        }
    }

    // Counts stand two places on, so that filling through the next place leaves each start where it belongs.
    private static void accumulate(int[] counts) {
        for (int i = 1; i < counts.length; i++) {
            counts[i] += counts[i - 1];
        }
    }

    /** Also finds each group's place within its column of L. */
    private int[] walkSubtrees(NodeEntries entries, int size, int[] placeOfGroup) {
        int[] firstGroup = new int[size + 2];
        int[] groups = byLaterNode(entries, firstGroup);
        int[] found = new int[entries.groups + size];
        int[] parent = new int[size];
        int[] seenBy = new int[size];
        int[] stack = new int[size];
        int count = 0;
        for (int position = 0; position < size; position++) {
            seenBy[position] = position;
            int top = size;
            for (int i = firstGroup[position]; i < firstGroup[position + 1]; i++) {
                int first = entries.rowNode[groups[i]] + entries.columnNode[groups[i]] - position;
                int length = 0;
                for (int node = first; seenBy[node] != position; node = parent[node]) {
                    // A parent comes after its child, so zero means none yet.
                    parent[node] = parent[node] == 0 ? position : parent[node];
                    seenBy[node] = position;
                    laterStart[node + 2]++;
                    stack[length++] = node;
                }
                while (length > 0) {
                    stack[--top] = stack[--length];
                }
                placeOfGroup[groups[i]] = laterStart[first + 2] - 1;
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

    private static int[] byLaterNode(NodeEntries entries, int[] start) {
        for (int group = 0; group < entries.groups; group++) {
            start[Math.max(entries.rowNode[group], entries.columnNode[group]) + 2]++;
        }
        accumulate(start);
        int[] sorted = new int[entries.groups];
        for (int group = 0; group < sorted.length; group++) {
            sorted[start[Math.max(entries.rowNode[group], entries.columnNode[group]) + 1]++] = group;
        }
        return sorted;
    }
}
