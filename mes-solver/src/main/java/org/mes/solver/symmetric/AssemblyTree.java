package org.mes.solver.symmetric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The fronts of a factorisation in which no pivot is delayed, children before parents. Rows are counted by their
 * position in the order of elimination. A front holds its own pivots, then the later rows that they touch.
 */
final class AssemblyTree {
    final int fronts;

    /** The original row at each position. */
    final int[] rowAt;

    /** The position of each front's first pivot, followed by the size of the matrix. */
    final int[] firstPivot;

    final int[] children;

    /** Per front, the positions of its later rows in rising order, and their places in its parent. */
    final int[][] later;

    final int[][] placeInParent;

    /** The matrix's entries by front, with the row and column of each member in its front. */
    final Buckets entries;

    final int[] localRow;
    final int[] localColumn;

    AssemblyTree(SymmetricMatrix matrix, int[] partner) {
        PivotGraph graph = new PivotGraph(matrix, partner);
        rowAt = new int[matrix.size];
        int[] positionOf = new int[matrix.size];
        int next = 0;
        for (int vertex : graph.order) {
            for (int i = graph.rowsOfVertex.start[vertex]; i < graph.rowsOfVertex.start[vertex + 1]; i++) {
                rowAt[next] = graph.rowsOfVertex.members[i];
                positionOf[rowAt[next]] = next;
                next++;
            }
        }
        List<int[]> laterRows = new ArrayList<>();
        firstPivot = findFronts(graph, positionOf, laterRows);
        later = laterRows.toArray(int[][]::new);
        fronts = later.length;
        int[] frontAt = new int[matrix.size];
        for (int front = 0; front < fronts; front++) {
            Arrays.fill(frontAt, firstPivot[front], firstPivot[front + 1], front);
        }
        children = new int[fronts];
        placeInParent = new int[fronts][];
        for (int front = 0; front < fronts; front++) {
            placeInParent[front] = new int[later[front].length];
            if (later[front].length > 0) {
                int parent = frontAt[later[front][0]];
                children[parent]++;
                for (int i = 0; i < later[front].length; i++) {
                    placeInParent[front][i] = place(parent, later[front][i]);
                }
            }
        }
        int[] first = new int[matrix.rows.length];
        Arrays.setAll(first, entry -> Math.min(positionOf[matrix.rows[entry]], positionOf[matrix.columns[entry]]));
        entries = new Buckets(Arrays.stream(first).map(at -> frontAt[at]).toArray(), fronts);
        localRow = new int[first.length];
        localColumn = new int[first.length];
        for (int i = 0; i < first.length; i++) {
            int entry = entries.members[i];
            int front = frontAt[first[entry]];
            localRow[i] = place(front, first[entry]);
            localColumn[i] = place(front, Math.max(positionOf[matrix.rows[entry]], positionOf[matrix.columns[entry]]));
        }
    }

    private int place(int front, int position) {
        return position < firstPivot[front + 1]
                ? position - firstPivot[front]
                : firstPivot[front + 1] - firstPivot[front] + Arrays.binarySearch(later[front], position);
    }

    /** A vertex joins the front of its last child where that adds no zeros. */
    private static int[] findFronts(PivotGraph graph, int[] positionOf, List<int[]> laterRows) {
        Buckets childrenOf = new Buckets(graph.parent, graph.vertices);
        int[][] touched = new int[graph.vertices][];
        int[] firstPivots = new int[graph.vertices + 1];
        int[] seenBy = new int[positionOf.length];
        int[] found = new int[positionOf.length];
        int begin = 0;
        int previous = -1;
        for (int vertex : graph.order) {
            int end = begin + graph.rowsOfVertex.start[vertex + 1] - graph.rowsOfVertex.start[vertex];
            int count = 0;
            for (int i = graph.edges.columnStart()[vertex]; i < graph.edges.columnStart()[vertex + 1]; i++) {
                int other = graph.edges.rowIndex()[i];
                for (int k = graph.rowsOfVertex.start[other]; k < graph.rowsOfVertex.start[other + 1]; k++) {
                    count = note(positionOf[graph.rowsOfVertex.members[k]], end, seenBy, found, count);
                }
            }
            for (int i = childrenOf.start[vertex]; i < childrenOf.start[vertex + 1]; i++) {
                for (int position : touched[childrenOf.members[i]]) {
                    count = note(position, end, seenBy, found, count);
                }
            }
            touched[vertex] = Arrays.copyOf(found, count);
            Arrays.sort(touched[vertex]);
            if (previous >= 0 && graph.parent[previous] == vertex && touched[previous].length == count + end - begin) {
                laterRows.set(laterRows.size() - 1, touched[vertex]);
            } else {
                laterRows.add(touched[vertex]);
            }
            firstPivots[laterRows.size()] = end;
            begin = end;
            previous = vertex;
        }
        return Arrays.copyOf(firstPivots, laterRows.size() + 1);
    }

    private static int note(int position, int from, int[] seenBy, int[] found, int count) {
        if (position < from || seenBy[position] == from) {
            return count;
        }
        seenBy[position] = from;
        found[count] = position;
        return count + 1;
    }
}
