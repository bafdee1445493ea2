package org.mes.fluid.law;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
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

    /** The rows of a table in groups of equal keys, of which there are few, such as the kinds of friction. None is empty. */
    public static List<Rows> groupedBy(int size, IntUnaryOperator key) {
        int[] keys = new int[size];
        int[] left = all(size).rows;
        for (int row = 0; row < size; row++) {
            keys[row] = key.applyAsInt(row);
        }
        List<Rows> groups = new ArrayList<>();
        int[] taken = new int[size];
        for (int count = size; count > 0; ) {
            int own = keys[left[0]];
            int members = 0;
            for (int i = 0; i < count; i++) {
                int row = left[i];
                if (keys[row] == own) {
                    taken[members++] = row;
                } else {
                    left[i - members] = row;
                }
            }
            groups.add(new Rows(Arrays.copyOf(taken, members)));
            count -= members;
        }
        return groups;
    }

    /** A key for {@link #groupedBy} that tells one more feature apart. */
    public static int key(int key, boolean feature) {
        return 2 * key + (feature ? 1 : 0);
    }

    public int size() {
        return rows.length;
    }

    /** The table's row at a position. */
    public int row(int position) {
        return rows[position];
    }

    public int[] toArray() {
        return rows.clone();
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
        return Term.read(Operation.VARIABLE, pick(perRow));
    }

    public Term variable(IntUnaryOperator ofRow) {
        return Term.read(Operation.VARIABLE, indices(ofRow));
    }

    /** A mode or switch: read from the system's array, but without a derivative. */
    public Term mode(int[] perRow) {
        return Term.read(Operation.MODE, pick(perRow));
    }

    public Term mode(IntUnaryOperator ofRow) {
        return Term.read(Operation.MODE, indices(ofRow));
    }

    public Term constant(double[] perRow) {
        double[] values = new double[rows.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = perRow[rows[i]];
        }
        return Term.constant(values);
    }

    public Term constant(IntToDoubleFunction ofRow) {
        double[] values = new double[rows.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = ofRow.applyAsDouble(rows[i]);
        }
        return Term.constant(values);
    }

    /** These rows' entries of a column. */
    public int[] pick(int[] perRow) {
        int[] picked = new int[rows.length];
        for (int i = 0; i < picked.length; i++) {
            picked[i] = perRow[rows[i]];
        }
        return picked;
    }

    private int[] indices(IntUnaryOperator ofRow) {
        int[] indices = new int[rows.length];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = ofRow.applyAsInt(rows[i]);
        }
        return indices;
    }
}
