package org.mes.solver.sparse;

import java.util.BitSet;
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

    /** The nodes with an idle lane. */
    final BitSet single = new BitSet();

    Lanes(Ordering ordering) {
        int size = ordering.columnAt.length;
        int pairs = ordering.secondOfPair.cardinality();
        shift = pairs >= FEWEST_PAIRS && 3 * pairs > size ? 1 : 0;
        ofRow = new int[size];
        ofColumn = new int[size];
        blockStart = new int[ordering.blockStart.length];
        int count = 0;
        for (int block = 0; block + 1 < blockStart.length; block++) {
            for (int position = ordering.blockStart[block]; position < ordering.blockStart[block + 1]; position++) {
                boolean second = shift == 1 && ordering.secondOfPair.get(position);
                if (shift == 1 && !second && !ordering.secondOfPair.get(position + 1)) {
                    single.set(count);
                }
                int lane = second ? 2 * count - 1 : count++ << shift;
                ofRow[ordering.rowAt[position]] = lane;
                ofColumn[ordering.columnAt[position]] = lane;
            }
            blockStart[block + 1] = count;
        }
        nodes = count;
    }
}
