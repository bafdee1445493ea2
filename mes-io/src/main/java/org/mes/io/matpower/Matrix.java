package org.mes.io.matpower;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Numbers by row, with the line on which each row was written. Never changed once made. */
final class Matrix {
    private static final long MOST_CELLS = 100_000_000;

    private final int rows;
    private final int columns;
    private final double[] cells;
    private final int[] lines;

    Matrix(int rows, int columns, double[] cells, int[] lines) {
        this.rows = rows;
        this.columns = columns;
        this.cells = cells;
        this.lines = lines;
    }

    static Matrix of(double number) {
        return new Matrix(1, 1, new double[] {number}, new int[0]);
    }

    int rows() {
        return rows;
    }

    int columns() {
        return columns;
    }

    int size() {
        return rows * columns;
    }

    /** A cell, with the row counted from 0 and the column from 1 as in MATPOWER's manual. */
    double at(int row, int column) {
        return cells[row * columns + column - 1];
    }

    int line(int row) {
        return row < lines.length ? lines[row] : 0;
    }

    double scalar() {
        if (size() != 1) {
            throw new NotEvaluable("a single number is needed here");
        }
        return cells[0];
    }

    Matrix map(DoubleUnaryOperator function) {
        return new Matrix(
                rows, columns, Arrays.stream(cells, 0, size()).map(function).toArray(), lines);
    }

    Matrix combine(Matrix other, DoubleBinaryOperator operator) {
        if (other.size() == 1) {
            return map(cell -> operator.applyAsDouble(cell, other.cells[0]));
        } else if (size() == 1) {
            return other.map(cell -> operator.applyAsDouble(cells[0], cell));
        } else if (rows != other.rows || columns != other.columns) {
            throw new NotEvaluable("the two sides differ in size");
        }
        return new Matrix(
                rows,
                columns,
                IntStream.range(0, size())
                        .mapToDouble(i -> operator.applyAsDouble(cells[i], other.cells[i]))
                        .toArray(),
                lines);
    }

    /** The positions, from 0, that this matrix lists from 1. */
    int[] asIndices(int limit) {
        if (Arrays.stream(cells, 0, size())
                .anyMatch(index -> index < 1 || index > limit || index != Math.rint(index))) {
            throw new NotEvaluable("an index is outside 1 to " + limit);
        }
        return Arrays.stream(cells, 0, size())
                .mapToInt(index -> (int) index - 1)
                .toArray();
    }

    Matrix part(int[] someRows, int[] someColumns) {
        int width = someColumns.length;
        double[] part = new double[count(someRows, someColumns)];
        Arrays.setAll(part, i -> cells[someRows[i / width] * columns + someColumns[i % width]]);
        return new Matrix(someRows.length, width, part, new int[0]);
    }

    Matrix firstColumns(int count) {
        int width = Math.min(count, columns);
        double[] kept = new double[rows * width];
        Arrays.setAll(kept, i -> cells[i / width * columns + i % width]);
        return new Matrix(rows, width, kept, lines);
    }

    Matrix withPart(int[] someRows, int[] someColumns, Matrix part) {
        int width = someColumns.length;
        int count = count(someRows, someColumns);
        boolean vectors = Math.min(someRows.length, width) == 1 && Math.min(part.rows, part.columns) == 1;
        if (part.size() != 1 && (part.size() != count || (part.columns != width && !vectors))) {
            throw new NotEvaluable("the two sides differ in size");
        }
        double[] changed = cells.clone();
        for (int i = 0; i < count; i++) {
            changed[someRows[i / width] * columns + someColumns[i % width]] = part.cells[part.size() == 1 ? 0 : i];
        }
        return new Matrix(rows, columns, changed, lines);
    }

    private static int count(int[] someRows, int[] someColumns) {
        if ((long) someRows.length * someColumns.length > MOST_CELLS) {
            throw new NotEvaluable("it selects more than " + MOST_CELLS + " cells");
        }
        return someRows.length * someColumns.length;
    }
}
