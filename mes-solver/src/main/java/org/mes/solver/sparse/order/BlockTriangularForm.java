package org.mes.solver.sparse.order;

import java.util.Arrays;
import org.mes.solver.linear.SparsePattern;

/**
 * The finest block upper triangular form of a fully matched square pattern: the strongly connected components of its
 * columns (Tarjan, 1972; Duff and Reid, 1978).
 */
public final class BlockTriangularForm {
    private static final int PLACED = Integer.MAX_VALUE;

    private final int[] columns;
    private final int[] blockStart;
    private int blocks;

    public BlockTriangularForm(SparsePattern pattern, Matching matching) {
        int size = pattern.columns();
        columns = new int[size];
        blockStart = new int[size + 1];
        int[] start = pattern.columnStart();
        int[] cursor = start.clone();
        int[] visit = new int[size];
        int[] low = new int[size];
        int[] path = new int[size];
        int[] waiting = new int[size];
        int waitingCount = 0;
        int clock = 0;
        for (int root = 0; root < size; root++) {
            int depth = visit[root] == 0 ? 0 : -1;
            path[0] = root;
            while (depth >= 0) {
                int column = path[depth];
                if (visit[column] == 0) {
                    visit[column] = ++clock;
                    low[column] = clock;
                    waiting[waitingCount++] = column;
                }
                int entry = cursor[column];
                int lowest = low[column];
                int next = column;
                for (; entry < start[column + 1]; entry++) {
                    next = matching.columnOfRow(pattern.rowIndex()[entry]);
                    if (visit[next] == 0) {
                        break;
                    }
                    lowest = Math.min(lowest, low[next]);
                }
                cursor[column] = entry;
                low[column] = lowest;
                if (visit[next] == 0) {
                    path[++depth] = next;
                } else {
                    depth--;
                    if (low[column] == visit[column]) {
                        waitingCount = closeBlock(column, waiting, waitingCount, low);
                    }
                }
            }
        }
    }

    private int closeBlock(int root, int[] waiting, int waitingCount, int[] low) {
        int placed = blockStart[blocks];
        int left = waitingCount;
        while (low[root] != PLACED) {
            int column = waiting[--left];
            low[column] = PLACED;
            columns[placed++] = column;
        }
        blockStart[++blocks] = placed;
        return left;
    }

    /** The columns, block after block. */
    public int[] columns() {
        return columns.clone();
    }

    public int[] blockOfColumn() {
        int[] blockOf = new int[columns.length];
        for (int block = 0; block < blocks; block++) {
            for (int position = blockStart[block]; position < blockStart[block + 1]; position++) {
                blockOf[columns[position]] = block;
            }
        }
        return blockOf;
    }

    /** The first position of each block, followed by the size of the matrix. */
    public int[] blockStart() {
        return Arrays.copyOf(blockStart, blocks + 1);
    }
}
