package org.mes.solver.sparse.order;

import java.util.Arrays;
import org.mes.solver.linear.SparsePattern;

/**
 * The finest block upper triangular form of a fully matched square pattern: the strongly connected components of its
 * columns (Tarjan, 1972; Duff and Reid, 1978).
 */
public final class BlockTriangularForm {
    private static final int PLACED = Integer.MAX_VALUE;

    final MergedColumns graph;
    private final int[] columns;
    private final int[] blockStart;
    private final int[] blockOfColumn;
    private int blocks;

    public BlockTriangularForm(SparsePattern pattern, Matching matching) {
        graph = new MergedColumns(pattern, matching.columnsOfRows());
        columns = new int[pattern.columns()];
        blockOfColumn = new int[columns.length];
        int size = graph.vertices;
        blockStart = new int[size + 1];
        int[] cursor = graph.firstEdge.clone();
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
                int vertex = path[depth];
                if (visit[vertex] == 0) {
                    visit[vertex] = ++clock;
                    low[vertex] = clock;
                    waiting[waitingCount++] = vertex;
                }
                int edge = cursor[vertex];
                int end = graph.firstEdge[vertex + 1];
                while (edge < end && visit[graph.target[edge]] != 0) {
                    low[vertex] = Math.min(low[vertex], low[graph.target[edge++]]);
                }
                cursor[vertex] = edge;
                if (edge < end) {
                    path[++depth] = graph.target[edge];
                } else {
                    depth--;
                    if (low[vertex] == visit[vertex]) {
                        waitingCount = closeBlock(vertex, waiting, waitingCount, low);
                    }
                }
            }
        }
    }

    private int closeBlock(int root, int[] waiting, int waitingCount, int[] low) {
        int placed = blockStart[blocks];
        int left = waitingCount;
        while (low[root] != PLACED) {
            int vertex = waiting[--left];
            low[vertex] = PLACED;
            int row = graph.firstRow[vertex];
            do {
                blockOfColumn[graph.columnOfRow[row]] = blocks;
                columns[placed++] = graph.columnOfRow[row];
            } while (++row < graph.firstRow[vertex + 1]);
        }
        blockStart[++blocks] = placed;
        return left;
    }

    /** The columns, block after block. */
    public int[] columns() {
        return columns.clone();
    }

    /** Read only. */
    public int[] blockOfColumn() {
        return blockOfColumn;
    }

    /** The first position of each block, followed by the size of the matrix. */
    public int[] blockStart() {
        return Arrays.copyOf(blockStart, blocks + 1);
    }
}
