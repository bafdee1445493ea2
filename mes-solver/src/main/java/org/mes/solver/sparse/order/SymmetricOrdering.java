package org.mes.solver.sparse.order;

import java.util.stream.IntStream;
import org.mes.solver.linear.SparsePattern;

/** The minimum degree ordering, for factorisations outside this package. */
public final class SymmetricOrdering {
    private SymmetricOrdering() {}

    /** The column at each position, for a pattern that holds both triangles and the whole diagonal, each entry once. */
    public static int[] of(SparsePattern pattern) {
        Matching diagonal =
                Matching.maximum(pattern, IntStream.range(0, pattern.rows()).toArray());
        return new Ordering(pattern, diagonal, Ordering.Pivots.ON_DIAGONAL).columnAt;
    }
}
