package org.mes.solver.sparse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mes.solver.linear.SparsePattern;
import org.mes.solver.sparse.order.Matching;
import org.mes.solver.sparse.order.Ordering;

class OrderingTest {
    @Test
    void matchingIsAsLargeAsHallsTheoremAllows() {
        var random = new Random(4);
        for (int trial = 0; trial < 1000; trial++) {
            int rows = 1 + random.nextInt(9);
            int columns = 1 + random.nextInt(9);
            var matrix = new TestMatrix(rows, columns);
            Arrays.setAll(matrix.preferred, row -> random.nextInt(columns + 1) - 1);
            int[] rowsOfColumn = new int[columns];
            for (int entry = random.nextInt(25); entry > 0; entry--) {
                int row = random.nextInt(rows);
                int column = random.nextInt(columns);
                matrix.add(row, column, 1);
                rowsOfColumn[column] |= 1 << row;
            }
            Matching matching = Matching.maximum(matrix.pattern(), matrix.preferred);
            assertThat(matching.size()).isEqualTo(columns - deficiency(rowsOfColumn));
            assertThat(IntStream.range(0, rows).filter(row -> matching.columnOfRow(row) >= 0))
                    .hasSize(matching.size())
                    .allMatch(row -> matching.rowOfColumn(matching.columnOfRow(row)) == row)
                    .allMatch(row -> (rowsOfColumn[matching.columnOfRow(row)] & (1 << row)) != 0);
        }
    }

    @Test
    void matchingKeepsPreferredPairs() {
        SparsePattern full =
                TestMatrix.of(new double[3], new double[3], new double[3]).pattern();
        assertThat(Matching.maximum(full, new int[] {2, -1, 1}).columnsOfRows()).containsExactly(2, 0, 1);
    }

    @Test
    void balancesThatPreferTheirPressureGetTheFlowFromTheFixedSide() {
        // Nodes 1 to n hang in a line from node 0, and link k feeds node k. Flows are the first columns, pressures the
        // rest.
        int links = 50;
        var network = new TestMatrix(2 * links, 2 * links);
        for (int k = 0; k < links; k++) {
            network.add(k, k, 1).add(k, links + k, 1).add(k, links + Math.max(0, k - 1), 1);
            network.add(links + k, k, 1).add(links + k, Math.min(links - 1, k + 1), 1);
        }
        int[] columns = Matching.maximum(
                        network.pattern(), IntStream.range(0, 2 * links).toArray())
                .columnsOfRows();
        assertThat(columns)
                .containsExactly(IntStream.range(0, 2 * links)
                        .map(row -> (row + links) % (2 * links))
                        .toArray());
    }

    @Test
    void aLongChainFallsIntoSingleBlocksDespiteTheWorstHints() {
        int size = 100_000;
        var chain = new TestMatrix(size, size);
        for (int row = 0; row < size; row++) {
            chain.add(row, row, 1).add(row, Math.max(0, row - 1), 1);
            chain.preferred[row] = row - 1;
        }
        SparsePattern pattern = chain.pattern();
        assertThat(new Ordering(pattern, Matching.maximum(pattern, chain.preferred), Ordering.Pivots.ON_DIAGONAL)
                        .blockStart)
                .hasSize(size + 1);
    }

    @Test
    void aTreeIsOrderedWithoutFill() {
        assertThat(entriesOfLower(tree(3000, false))).isEqualTo(2999);
    }

    @Test
    void aHubSetAsideCostsAtMostOneRow() {
        assertThat(entriesOfLower(tree(3000, true))).isLessThan(2 * 2999);
    }

    @Test
    void aRingFillsOneEntryForAllButThreeNodes() {
        int size = 500;
        var ring = new TestMatrix(size, size);
        for (int node = 0; node < size; node++) {
            int next = (node + 1) % size;
            ring.add(node, node, 3).add(node, next, -1).add(next, node, -1);
        }
        assertThat(entriesOfLower(ring)).isEqualTo(2 * size - 3);
    }

    private static TestMatrix tree(int size, boolean hub) {
        var random = new Random(5);
        var tree = new TestMatrix(size, size).add(0, 0, 1);
        for (int node = 1; node < size; node++) {
            int parent = hub && node % 3 == 0 ? 0 : random.nextInt(node);
            tree.add(node, node, 2).add(parent, parent, 2).add(node, parent, -1).add(parent, node, -1);
        }
        return tree;
    }

    @Test
    void aGridFillsFarLessThanItsBand() {
        int side = 64;
        var grid = new TestMatrix(side * side, side * side).add(0, 0, 1);
        for (int[] edge : TestMatrix.grid(side, 1)) {
            grid.add(edge[0], edge[0], 1).add(edge[1], edge[1], 1);
            grid.add(edge[0], edge[1], -1).add(edge[1], edge[0], -1);
        }
        assertThat(entriesOfLower(grid)).isLessThan(side * side * side / 3);
    }

    private static int entriesOfLower(TestMatrix matrix) {
        var lu = new SparseLu(matrix.pattern(), matrix.preferred);
        assertThat(lu.factor(matrix.values())).isTrue();
        return lu.factors().lowerEntries();
    }

    /** The most by which a set of columns outnumbers the rows it touches. */
    private static int deficiency(int[] rowsOfColumn) {
        int[] touched = new int[1 << rowsOfColumn.length];
        int worst = 0;
        for (int set = 1; set < touched.length; set++) {
            touched[set] = touched[set & (set - 1)] | rowsOfColumn[Integer.numberOfTrailingZeros(set)];
            worst = Math.max(worst, Integer.bitCount(set) - Integer.bitCount(touched[set]));
        }
        return worst;
    }
}
