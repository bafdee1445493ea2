package org.mes.solver.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mes.solver.linear.Factorisation;
import org.mes.solver.linear.LinearSolver;
import org.mes.solver.linear.SparsePattern;
import org.mes.solver.sparse.order.BlockTriangularForm;
import org.mes.solver.sparse.order.Matching;

/** Substitutes along the block-triangular form, and leaves the diagonal blocks to another solver. */
public final class BlockwiseSolver implements LinearSolver {
    private final LinearSolver inner;

    public BlockwiseSolver(LinearSolver inner) {
        this.inner = inner;
    }

    @Override
    public Factorisation analyse(SparsePattern pattern, int[] preferredColumnOfRow) {
        Matching matching = Matching.maximum(pattern, preferredColumnOfRow);
        return matching.size() < pattern.columns()
                ? inner.analyse(pattern, preferredColumnOfRow)
                : new Blocks(pattern, matching, inner);
    }

    /** A diagonal block: its columns, the entries that lie in it, and room for its values and one vector. */
    private static final class Diagonal {
        private final int[] columns;
        private final int[] entries;
        private final double[] values;
        private final double[] part;
        private final Factorisation factors;

        Diagonal(int[] columns, int[] entries, Factorisation factors) {
            this.columns = columns;
            this.entries = entries;
            this.factors = factors;
            values = new double[entries.length];
            part = new double[columns.length];
        }
    }

    private static final class Blocks implements Factorisation {
        private final SparsePattern pattern;
        private final Matching matching;
        private final List<Diagonal> diagonals = new ArrayList<>();
        private final double[] offDiagonal;
        private final double[] solution;

        Blocks(SparsePattern pattern, Matching matching, LinearSolver inner) {
            this.pattern = pattern;
            this.matching = matching;
            offDiagonal = new double[pattern.entries()];
            solution = new double[pattern.columns()];
            BlockTriangularForm form = new BlockTriangularForm(pattern, matching);
            int[] localRow = new int[pattern.rows()];
            Arrays.fill(localRow, -1);
            int[] columns = form.columns();
            int[] start = form.blockStart();
            for (int block = 0; block + 1 < start.length; block++) {
                diagonals.add(cutOut(Arrays.copyOfRange(columns, start[block], start[block + 1]), localRow, inner));
            }
        }

        private Diagonal cutOut(int[] columns, int[] localRow, LinearSolver inner) {
            for (int i = 0; i < columns.length; i++) {
                localRow[matching.rowOfColumn(columns[i])] = i;
            }
            IntStream.Builder inside = IntStream.builder();
            int[] columnStart = new int[columns.length + 1];
            for (int i = 0; i < columns.length; i++) {
                columnStart[i + 1] = columnStart[i];
                for (int entry = pattern.columnStart()[columns[i]];
                        entry < pattern.columnStart()[columns[i] + 1];
                        entry++) {
                    if (localRow[pattern.rowIndex()[entry]] >= 0) {
                        inside.add(entry);
                        columnStart[i + 1]++;
                    }
                }
            }
            int[] entries = inside.build().toArray();
            int[] rows = Arrays.stream(entries)
                    .map(entry -> localRow[pattern.rowIndex()[entry]])
                    .toArray();
            for (int column : columns) {
                localRow[matching.rowOfColumn(column)] = -1;
            }
            SparsePattern own = new SparsePattern(columns.length, columns.length, columnStart, rows);
            return new Diagonal(
                    columns,
                    entries,
                    inner.analyse(own, IntStream.range(0, columns.length).toArray()));
        }

        @Override
        public boolean factor(double[] values) {
            System.arraycopy(values, 0, offDiagonal, 0, offDiagonal.length);
            for (Diagonal block : diagonals) {
                for (int i = 0; i < block.entries.length; i++) {
                    block.values[i] = values[block.entries[i]];
                    offDiagonal[block.entries[i]] = 0;
                }
                if (!block.factors.factor(block.values)) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public void solve(double[] b) {
            for (int index = diagonals.size() - 1; index >= 0; index--) {
                Diagonal block = diagonals.get(index);
                for (int i = 0; i < block.part.length; i++) {
                    block.part[i] = b[matching.rowOfColumn(block.columns[i])];
                }
                block.factors.solve(block.part);
                for (int i = 0; i < block.part.length; i++) {
                    int column = block.columns[i];
                    solution[column] = block.part[i];
                    for (int entry = pattern.columnStart()[column];
                            entry < pattern.columnStart()[column + 1];
                            entry++) {
                        b[pattern.rowIndex()[entry]] -= offDiagonal[entry] * block.part[i];
                    }
                }
            }
            System.arraycopy(solution, 0, b, 0, solution.length);
        }

        @Override
        public void solveTransposed(double[] b) {
            Arrays.fill(solution, 0);
            for (Diagonal block : diagonals) {
                for (int i = 0; i < block.part.length; i++) {
                    int column = block.columns[i];
                    block.part[i] = b[column];
                    for (int entry = pattern.columnStart()[column];
                            entry < pattern.columnStart()[column + 1];
                            entry++) {
                        block.part[i] -= offDiagonal[entry] * solution[pattern.rowIndex()[entry]];
                    }
                }
                block.factors.solveTransposed(block.part);
                for (int i = 0; i < block.part.length; i++) {
                    solution[matching.rowOfColumn(block.columns[i])] = block.part[i];
                }
            }
            System.arraycopy(solution, 0, b, 0, solution.length);
        }
    }
}
