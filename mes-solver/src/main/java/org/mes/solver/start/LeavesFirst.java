package org.mes.solver.start;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mes.solver.linear.Factorisation;
import org.mes.solver.linear.LinearSolver;
import org.mes.solver.linear.SparsePattern;

/**
 * Solves a nodal system by folding each leaf into its neighbour, which needs no ordering and fills nothing. Only the
 * meshed core that remains goes to a general solver, unless it is small; a radial network leaves one node.
 */
final class LeavesFirst {
    private static final int NONE = -1;

    /** A smaller pivot than this share of its couplings sends the whole matrix to the general solver. */
    private static final double LEAST_PIVOT = 1e-3;

    private final SparsePattern pattern;
    private final LinearSolver solver;
    private final int[] diagonal;

    /** The leaves in the order of their elimination. */
    private final int[] leaves;

    private int leafCount;

    /** Per node, the sums over its remaining neighbours, which for a leaf are those of its parent alone. */
    private final int[] parent;

    private final int[] inColumn;
    private final int[] inRow;
    private final double[] pivots;
    private final double[] lower;
    private final double[] upper;
    private final Core core;
    private @Nullable Factorisation whole;

    /** Plans for a pattern without repeated entries. */
    LeavesFirst(SparsePattern pattern, LinearSolver solver) {
        this.pattern = pattern;
        this.solver = solver;
        int size = pattern.columns();
        diagonal = new int[size];
        leaves = new int[size];
        parent = new int[size];
        inColumn = new int[size];
        inRow = new int[size];
        pivots = new double[size];
        lower = new double[size];
        upper = new double[size];
        core = new Core(findLeaves());
    }

    /** Returns which nodes are leaves. */
    private boolean[] findLeaves() {
        int[] start = pattern.columnStart();
        int[] ofColumn = new int[diagonal.length];
        int[] ofRow = new int[diagonal.length];
        int[] rowParent = new int[diagonal.length];
        Arrays.fill(diagonal, NONE);
        for (int column = 0; column < diagonal.length; column++) {
            for (int entry = start[column]; entry < start[column + 1]; entry++) {
                int row = pattern.rowIndex()[entry];
                if (row == column) {
                    diagonal[column] = entry;
                } else {
                    ofColumn[column]++;
                    parent[column] += row;
                    inColumn[column] += entry;
                    ofRow[row]++;
                    rowParent[row] += column;
                    inRow[row] += entry;
                }
            }
        }
        boolean[] folded = new boolean[diagonal.length];
        for (int first = 0; first < diagonal.length; first++) {
            for (int node = first; !folded[node] && ofColumn[node] == 1 && ofRow[node] == 1; node = parent[node]) {
                int next = parent[node];
                if (next != rowParent[node] || diagonal[node] == NONE || diagonal[next] == NONE) {
                    break;
                }
                folded[node] = true;
                leaves[leafCount++] = node;
                ofColumn[next]--;
                ofRow[next]--;
                parent[next] -= node;
                rowParent[next] -= node;
                inColumn[next] -= inRow[node];
                inRow[next] -= inColumn[node];
            }
        }
        return folded;
    }

    /** False if the matrix is singular. */
    boolean factor(double[] values) {
        if (whole == null && !foldLeaves(values)) {
            whole = solver.analyse(pattern, IntStream.range(0, diagonal.length).toArray());
        }
        return whole == null ? core.factor(values) : whole.factor(values);
    }

    private boolean foldLeaves(double[] values) {
        for (int node = 0; node < diagonal.length; node++) {
            pivots[node] = diagonal[node] == NONE ? 0 : values[diagonal[node]];
        }
        for (int i = 0; i < leafCount; i++) {
            int leaf = leaves[i];
            double below = values[inColumn[leaf]];
            upper[leaf] = values[inRow[leaf]];
            if (!(Math.abs(pivots[leaf]) > LEAST_PIVOT * Math.min(Math.abs(below), Math.abs(upper[leaf])))) {
                return false;
            }
            lower[leaf] = below / pivots[leaf];
            pivots[parent[leaf]] -= lower[leaf] * upper[leaf];
        }
        return true;
    }

    /** Overwrites the right-hand side with the solution. */
    void solve(double[] b) {
        if (whole != null) {
            whole.solve(b);
            return;
        }
        for (int i = 0; i < leafCount; i++) {
            b[parent[leaves[i]]] -= lower[leaves[i]] * b[leaves[i]];
        }
        core.solve(b);
        for (int i = leafCount - 1; i >= 0; i--) {
            int leaf = leaves[i];
            b[leaf] = (b[leaf] - upper[leaf] * b[parent[leaf]]) / pivots[leaf];
        }
    }

    /** The nodes that are no leaves, and the entries between them. */
    private final class Core {
        private final int[] nodes;
        private final int[] entries;
        private final int[] ownDiagonal;
        private final double[] values;
        private final double[] part;
        private final Predicate<double[]> factoring;
        private final Consumer<double[]> solving;

        Core(boolean[] folded) {
            nodes = new int[folded.length - leafCount];
            int[] place = new int[folded.length];
            for (int node = 0, count = 0; node < folded.length; node++) {
                if (!folded[node]) {
                    place[node] = count;
                    nodes[count++] = node;
                }
            }
            entries = new int[pattern.entries() - 3 * leafCount];
            ownDiagonal = new int[nodes.length];
            int[] start = new int[nodes.length + 1];
            int[] rows = new int[entries.length];
            for (int column = 0, count = 0; column < nodes.length; column++) {
                ownDiagonal[column] = NONE;
                int node = nodes[column];
                for (int entry = pattern.columnStart()[node]; entry < pattern.columnStart()[node + 1]; entry++) {
                    if (!folded[pattern.rowIndex()[entry]]) {
                        ownDiagonal[column] = entry == diagonal[node] ? count : ownDiagonal[column];
                        rows[count] = place[pattern.rowIndex()[entry]];
                        entries[count++] = entry;
                    }
                }
                start[column + 1] = count;
            }
            values = new double[entries.length];
            part = new double[nodes.length];
            SparsePattern own = new SparsePattern(nodes.length, nodes.length, start, rows);
            if (nodes.length <= SmallFactors.MOST_ROWS) {
                SmallFactors factors = new SmallFactors(own);
                factoring = factors::factor;
                solving = factors::solve;
            } else {
                Factorisation factors =
                        solver.analyse(own, IntStream.range(0, nodes.length).toArray());
                factoring = factors::factor;
                solving = factors::solve;
            }
        }

        boolean factor(double[] given) {
            for (int i = 0; i < entries.length; i++) {
                values[i] = given[entries[i]];
            }
            for (int column = 0; column < nodes.length; column++) {
                if (ownDiagonal[column] != NONE) {
                    values[ownDiagonal[column]] = pivots[nodes[column]];
                }
            }
            return factoring.test(values);
        }

        void solve(double[] b) {
            for (int i = 0; i < nodes.length; i++) {
                part[i] = b[nodes[i]];
            }
            solving.accept(part);
            for (int i = 0; i < nodes.length; i++) {
                b[nodes[i]] = part[i];
            }
        }
    }
}
