package org.mes.solver.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mes.solver.linear.SparsePattern;

/** A matrix built entry by entry, with generators for the kinds that networks give. */
final class TestMatrix {
    private record Entry(int row, int column, double value) {}

    private final List<Entry> entries = new ArrayList<>();
    private final int columns;
    final int[] preferred;

    TestMatrix(int rows, int columns) {
        this.columns = columns;
        preferred = new int[rows];
        Arrays.setAll(preferred, row -> row < columns ? row : -1);
    }

    static TestMatrix of(double[]... rows) {
        var matrix = new TestMatrix(rows.length, rows.length);
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < rows.length; column++) {
                matrix.add(row, column, rows[row][column]);
            }
        }
        return matrix;
    }

    /** Regular, with stored zeros, repeated entries and meaningless hints; the pattern depends on the shape alone. */
    static TestMatrix random(long shapeSeed, Random values) {
        var shape = new Random(shapeSeed);
        int size = 1 + shape.nextInt(120);
        var matrix = new TestMatrix(size, size);
        var order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        Collections.shuffle(order, shape);
        for (int row = 0; row < size; row++) {
            matrix.preferred[row] = shape.nextInt(size + 1) - 1;
            matrix.add(row, order.get(row), 1 + values.nextDouble());
            for (int extra = shape.nextInt(6); extra > 0; extra--) {
                matrix.add(row, shape.nextInt(size), values.nextInt(4) == 0 ? 0 : values.nextGaussian());
            }
        }
        return matrix;
    }

    /** The edges of a square grid: a spanning comb, and a share of the others. */
    static List<int[]> grid(int side, double meshed) {
        var random = new Random(side);
        var edges = new ArrayList<int[]>();
        for (int node = 0; node < side * side; node++) {
            if (node % side > 0) {
                edges.add(new int[] {node - 1, node});
            }
            if (node >= side && (node % side == 0 || random.nextDouble() < meshed)) {
                edges.add(new int[] {node - side, node});
            }
        }
        return edges;
    }

    /** An angle and a magnitude at each bus. */
    static TestMatrix powerFlow(int side, double meshed, Random random) {
        var matrix = new TestMatrix(2 * side * side, 2 * side * side);
        matrix.add(0, 0, 100).add(1, 1, 100);
        for (int[] line : grid(side, meshed)) {
            double b = Math.pow(10, 3 * random.nextDouble());
            double g = b * random.nextDouble();
            for (int from : line) {
                for (int to : line) {
                    int sign = from == to ? 1 : -1;
                    matrix.add(2 * from, 2 * to, sign * b).add(2 * from, 2 * to + 1, sign * g);
                    matrix.add(2 * from + 1, 2 * to, -sign * g).add(2 * from + 1, 2 * to + 1, sign * b);
                }
            }
        }
        return matrix;
    }

    /** Pressures, temperatures and flows; mixing rows store a zero for each pipe that flows away. */
    static TestMatrix pipes(int side, double meshed, Random random) {
        List<int[]> pipes = grid(side, meshed);
        int nodes = side * side;
        var matrix = new TestMatrix(2 * nodes + pipes.size(), 2 * nodes + pipes.size());
        matrix.add(0, 0, 1);
        int flow = 2 * nodes;
        for (int[] pipe : pipes) {
            matrix.add(flow, flow, -Math.pow(10, -6 * random.nextDouble()));
            int downstream = random.nextInt(2);
            for (int end = 0; end < 2; end++) {
                int temperature = nodes + pipe[end];
                double inflow = end == downstream ? 0.1 + random.nextDouble() : 0;
                matrix.add(flow, pipe[end], 1 - 2 * end);
                if (pipe[end] > 0) {
                    matrix.add(pipe[end], flow, 2 * end - 1);
                }
                matrix.add(temperature, temperature, -inflow - 1e-3);
                matrix.add(temperature, nodes + pipe[1 - end], 0.9 * inflow);
                matrix.add(temperature, flow, 0.1 * inflow);
            }
            flow++;
        }
        // Consumers draw by temperature, which joins hydraulics and heat into one block.
        for (int node = 1; node < nodes; node += 3) {
            matrix.add(node, nodes + node, 0.01);
        }
        return matrix;
    }

    TestMatrix add(int row, int column, double value) {
        entries.add(new Entry(row, column, value));
        return this;
    }

    SparsePattern pattern() {
        int[] start = new int[columns + 1];
        entries.forEach(entry -> start[entry.column + 1]++);
        Arrays.parallelPrefix(start, Integer::sum);
        return new SparsePattern(
                preferred.length,
                columns,
                start,
                byColumn().mapToInt(Entry::row).toArray());
    }

    double[] values() {
        return byColumn().mapToDouble(Entry::value).toArray();
    }

    private Stream<Entry> byColumn() {
        return entries.stream().sorted(Comparator.comparingInt(Entry::column));
    }

    /** The largest residual, relative to the largest sum of the sizes of a row's terms. */
    double backwardError(double[] x, double[] b, boolean transposed) {
        double[] residual = b.clone();
        double[] size = new double[b.length];
        for (Entry entry : entries) {
            int row = transposed ? entry.column : entry.row;
            double term = entry.value * x[transposed ? entry.row : entry.column];
            residual[row] -= term;
            size[row] += Math.abs(term);
        }
        return largest(residual) / largest(size);
    }

    static double largest(double[] vector) {
        return Arrays.stream(vector).map(Math::abs).max().orElseThrow();
    }
}
