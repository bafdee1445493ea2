package org.mes.solver.sparse;

import org.mes.solver.sparse.order.Ordering;

/**
 * The ordering's positions grouped into nodes of one lane each or, where most columns come in pairs, of two. A node
 * with one column then has an idle lane.
 */
final class Lanes {
    /** Smaller systems gain nothing from pairs. */
    private static final int FEWEST_PAIRS = 50;

    /** A lane shifted by this is its node. */
    final int shift;

    final int nodes;
    final int[] ofRow;
    final int[] ofColumn;

    /** The first node of each block, followed by the number of nodes. */
    final int[] blockStart;

    /** Per node, its first position, followed by the number of positions. */
    final int[] firstPosition;

    Lanes(Ordering ordering) {
        int size = ordering.columnAt.length;
        int pairs = 0;
        for (boolean second : ordering.secondOfPair) {
            pairs += second ? 1 : 0;
        }
        shift = pairs >= FEWEST_PAIRS && 4 * pairs > size ? 1 : 0;
        nodes = size - shift * pairs;
        ofRow = new int[size];
        ofColumn = new int[size];
        firstPosition = new int[nodes + 1];
        int node = -1;
        for (int position = 0; position < size; position++) {
            int second = ordering.secondOfPair[position] ? shift : 0;
            node += 1 - second;
            firstPosition[node] = position - second;
            ofRow[ordering.rowAt[position]] = (node << shift) + second;
            ofColumn[ordering.columnAt[position]] = (node << shift) + second;
        }
        firstPosition[nodes] = size;
        blockStart = new int[ordering.blockStart.length];
        for (int block = 0; block < blockStart.length; block++) {
            int position = ordering.blockStart[block];
            blockStart[block] = position == size ? nodes : ofRow[ordering.rowAt[position]] >> shift;
        }
    }

    boolean hasTwoColumns(int node) {
        return firstPosition[node + 1] - firstPosition[node] == 2;
    }
}
