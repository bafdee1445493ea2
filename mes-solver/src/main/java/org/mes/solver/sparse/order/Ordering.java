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

    /** The positions whose column has the same rows as the one before, which is not itself among them. */
    public final BitSet secondOfPair = new BitSet();

    /** About how many entries L has. */
    public final long lowerEntries;

    public Ordering(SparsePattern pattern, Matching matching, Pivots pivots) {
        this(pattern, new BlockTriangularForm(pattern, matching), matching.columnsOfRows(), pivots, new BitSet());
    }

    public Ordering(SparsePattern pattern, BlockTriangularForm form, Matching matching) {
        this(pattern, form, matching.columnsOfRows(), Pivots.ON_DIAGONAL, new BitSet());
    }

    public Ordering(SparsePattern pattern, BlockTriangularForm form, PreferredDiagonal diagonal) {
        this(pattern, form, diagonal.columnOfRow, Pivots.ON_DIAGONAL, diagonal.leading);
    }

    private Ordering(
            SparsePattern pattern, BlockTriangularForm form, int[] columnOfRow, Pivots pivots, BitSet leading) {
        columnAt = form.columns();
        blockStart = form.blockStart();
        var graph = new ColumnGraph(pattern, columnOfRow, columnAt, blockStart, pivots);
        int[] next = blockStart.clone();
        MinimumDegree elimination = MinimumDegree.of(graph, leading);
        lowerEntries = elimination.lowerEntries();
        for (int vertex : elimination.postorder()) {
            boolean second = false;
            for (int column = graph.firstColumn(vertex); column >= 0; column = graph.nextColumn(column)) {
                if (second) {
                    secondOfPair.set(next[graph.block(column)]);
                }
                second = !second;
                columnAt[next[graph.block(column)]++] = column;
            }
        }
        int[] positionOfColumn = new int[columnAt.length];
        for (int position = 0; position < columnAt.length; position++) {
            positionOfColumn[columnAt[position]] = position;
        }
        rowAt = new int[columnAt.length];
        positionOfRow = new int[columnAt.length];
        for (int row = 0; row < rowAt.length; row++) {
            positionOfRow[row] = positionOfColumn[columnOfRow[row]];
            rowAt[positionOfRow[row]] = row;
        }
    }
}
