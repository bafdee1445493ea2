package org.mes.solver.sparse;

import java.util.Arrays;
import org.mes.solver.linear.SparsePattern;
import org.mes.solver.sparse.order.Ordering;

/** A matrix's entries, grouped by the two nodes that they join in a diagonal block. The others lie above a block. */
final class NodeEntries {
    /** Per entry, four times its group plus its place in a 2 by 2 block by rows; or the complement of its place above. */
    final int[] ofEntry;

    /** Per group, the node of its rows and that of its columns. Several groups may join the same nodes. */
    final int[] rowNode;

    final int[] columnNode;
    int groups;

    /** Per block, the first of the entries above it, followed by their number. */
    final int[] aboveStart;

    /** Per entry above, the lane of its row and then that of its column. */
    int[] aboveLanes = new int[16];

    private final Lanes lanes;
    private int above;

    NodeEntries(SparsePattern pattern, Ordering ordering, Lanes lanes) {
        this.lanes = lanes;
        int[] start = pattern.columnStart();
        ofEntry = new int[pattern.entries()];
        int most = 0;
        for (int node = 0; node < lanes.nodes; node++) {
            int column = ordering.columnAt[lanes.firstPosition[node]];
            most += start[column + 1] - start[column];
        }
        rowNode = new int[most];
        columnNode = new int[most];
        aboveStart = new int[lanes.blockStart.length];
        for (int node = 0, block = 0; node < lanes.nodes; node++) {
            block += node == lanes.blockStart[block + 1] ? 1 : 0;
            int column = ordering.columnAt[lanes.firstPosition[node]];
            int twin = ordering.columnAt[lanes.firstPosition[node + 1] - 1];
            group(pattern, column, start[twin] - start[column], node, lanes.blockStart[block]);
            aboveStart[block + 1] = above;
        }
    }

    /** A node's second column has the same rows as its first, so its entries lie a fixed distance away. */
    private void group(SparsePattern pattern, int column, int toTwin, int node, int firstOfBlock) {
        int shift = lanes.shift;
        int[] rowIndex = pattern.rowIndex();
        int group = groups - 1;
        int previous = -1;
        int end = pattern.columnStart()[column + 1];
        for (int entry = pattern.columnStart()[column]; entry < end; entry++) {
            int lane = lanes.ofRow[rowIndex[entry]];
            int other = lane >> shift;
            if (other < firstOfBlock) {
                addAbove(entry, lane, node << shift);
                if (toTwin != 0) {
                    addAbove(entry + toTwin, lane, (node << shift) + 1);
                }
            } else {
                group += other == previous ? 0 : 1;
                previous = other;
                rowNode[group] = other;
                columnNode[group] = node;
                ofEntry[entry + toTwin] = 4 * group + 2 * (lane & shift) + 1;
                ofEntry[entry] = 4 * group + 2 * (lane & shift);
            }
        }
        groups = group + 1;
    }

    private void addAbove(int entry, int rowLane, int columnLane) {
        if (2 * above == aboveLanes.length) {
            aboveLanes = Arrays.copyOf(aboveLanes, 4 * above);
        }
        aboveLanes[2 * above] = rowLane;
        aboveLanes[2 * above + 1] = columnLane;
        ofEntry[entry] = ~above++;
    }
}
