package org.mes.fluid.law;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/**
 * The rows of a table that obey one formula, and the source of that formula's variables and constants. Arrays and
 * functions that are passed in go by the table's row; the terms go by the position among these rows.
 */
public final class Rows {
    private final int[] rows;

    private Rows(int[] rows) {
        this.rows = rows;
    }

    public static Rows of(int... rows) {
        return new Rows(rows);
    }

    /** All rows of a table, so that positions and rows are the same. */
    public static Rows all(int size) {
        int[] rows = new int[size];
        for (int row = 0; row < size; row++) {
            rows[row] = row;
        }
        return new Rows(rows);
    }

    public static Rows where(int size, IntPredicate chosen) {
        int[] rows = new int[size];
        int count = 0;
        for (int row = 0; row < size; row++) {
            if (chosen.test(row)) {
                rows[count++] = row;
            }
        }
        return new Rows(count == size ? rows : Arrays.copyOf(rows, count));
    }

    /** The rows of a table in groups of equal keys, such as the kind of friction. No group is empty. */
    public static <K> Map<K, Rows> groupedBy(int size, IntFunction<K> key) {
        List<K> keys = new ArrayList<>();
        int[] group = new int[size];
        for (int row = 0; row < size; row++) {
            K own = key.apply(row);
            group[row] = keys.indexOf(own);
            if (group[row] < 0) {
                group[row] = keys.size();
                keys.add(own);
            }
        }
        if (keys.size() == 1) {
            return Map.of(keys.get(0), all(size));
        }
        Map<K, Rows> groups = new LinkedHashMap<>();
        for (K own : keys) {
            int index = groups.size();
            groups.put(own, where(size, row -> group[row] == index));
        }
        return groups;
    }

    public int size() {
        return rows.length;
    }

    /** The table's row at a position. */
    public int row(int position) {
        return rows[position];
    }

    public void forEach(IntConsumer action) {
        for (int row : rows) {
            action.accept(row);
        }
    }

    /** Writes the values of a constant term, by the table's row. */
    public void write(Term constant, double[] perRow) {
        for (int i = 0; i < rows.length; i++) {
            perRow[rows[i]] = constant.valueAt(i);
        }
    }

    /** A variable, fixed or not. Each call makes a slot of its own, so keep the term if the law uses it twice. */
    public Term variable(int[] perRow) {
        return variable(row -> perRow[row]);
    }

    public Term variable(IntUnaryOperator ofRow) {
        return Term.read(Operation.VARIABLE, indices(ofRow));
    }

    /** A mode or switch: read from the system's array, but without a derivative. */
    public Term mode(int[] perRow) {
        return mode(row -> perRow[row]);
    }

    public Term mode(IntUnaryOperator ofRow) {
        return Term.read(Operation.MODE, indices(ofRow));
    }

    public Term constant(double[] perRow) {
        return constant(row -> perRow[row]);
    }

    public Term constant(IntToDoubleFunction ofRow) {
        double[] values = new double[rows.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = ofRow.applyAsDouble(rows[i]);
        }
        return Term.constant(values);
    }

    int[] indices(IntUnaryOperator ofRow) {
        int[] indices = new int[rows.length];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = ofRow.applyAsInt(rows[i]);
        }
        return indices;
    }
}
