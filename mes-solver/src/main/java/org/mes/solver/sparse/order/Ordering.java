package org.mes.solver.sparse.order;

import java.util.BitSet;
import org.mes.solver.linear.SparsePattern;

/** Permutations that put a full matching on the diagonal of a block triangular form, and keep each block's fill low. */
public final class Ordering {
    /** Where the pivots are expected. */
    public enum Pivots {
        /** Gives the least fill, as long as few pivots leave the diagonal. */
        ON_DIAGONAL,
        /** Bounds the fill whichever rows are chosen (George and Ng, 1987). */
        ANYWHERE
    }

    /** The original column at each position. */
    public final int[] columnAt;

    /** The original row at each position. */
    public final int[] rowAt;

    /** The position of each original row. */
    public final int[] positionOfRow;

    /** The first position of each block, followed by the size of the matrix. */
    public final int[] blockStart;

    /** Per position, whether its column has the same rows as the one before, which is not itself such a second. */
    public final boolean[] secondOfPair;

    /** About how many entries L has. */
    public final long lowerEntries;

    public Ordering(SparsePattern pattern, Matching matching, Pivots pivots) {
        this(pattern, new BlockTriangularForm(pattern, matching), pivots);
    }

    public Ordering(SparsePattern pattern, BlockTriangularForm form, Pivots pivots) {
        this(new ColumnGraph(pattern, form.graph, form.blockOfColumn(), pivots), form, new BitSet());
    }

    public Ordering(SparsePattern pattern, BlockTriangularForm form, PreferredDiagonal diagonal) {
        this(
                new ColumnGraph(
                        pattern,
                        new MergedColumns(pattern, diagonal.columnOfRow),
                        form.blockOfColumn(),
                        Pivots.ON_DIAGONAL),
                form,
                diagonal.leading);
    }

    private Ordering(ColumnGraph graph, BlockTriangularForm form, BitSet leading) {
        MergedColumns merged = graph.merged;
        columnAt = new int[merged.columnOfRow.length];
        rowAt = new int[columnAt.length];
        positionOfRow = new int[columnAt.length];
        secondOfPair = new boolean[columnAt.length];
        blockStart = form.blockStart();
        int[] next = blockStart.clone();
        MinimumDegree elimination = MinimumDegree.of(graph, leading);
        lowerEntries = elimination.lowerEntries();
        int[] shiftOfVertex = new int[merged.vertices];
        for (int vertex : elimination.postorder()) {
            shiftOfVertex[vertex] = next[graph.block[vertex]] - merged.firstRow[vertex];
            next[graph.block[vertex]] += merged.weight(vertex);
        }
        for (int row = 0; row < rowAt.length; row++) {
            int vertex = merged.vertexOfRow[row];
            int position = row + shiftOfVertex[vertex];
            positionOfRow[row] = position;
            rowAt[position] = row;
            columnAt[position] = merged.columnOfRow[row];
            secondOfPair[position] = ((row - merged.firstRow[vertex]) & 1) == 1;
        }
    }
}
