package org.mes.solver.fields;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mes.api.schema.Field;

/** The values of one field in all rows. Each array is made when it is first needed, since most fields are unused. */
public final class Column {
    public final Field field;
    private final int size;

    private double @Nullable [] numbers;
    private double @Nullable [] starts;
    private int @Nullable [] nodes;
    /** What is not a number; beside a number, the field's other dimension if it was written in that. */
    private @Nullable Object @Nullable [] objects;

    public Column(Field field, int size) {
        this.field = field;
        this.size = size;
    }

    double[] numbers() {
        if (numbers == null) {
            numbers = absent(size);
        }
        return numbers;
    }

    boolean hasNumbers() {
        return numbers != null;
    }

    /** Whether a bare number needs no more than to be stored, as most values in a large case do. */
    public boolean takesAsItIs(double number) {
        return (field.kind() == Field.Kind.QUANTITY || field.kind() == Field.Kind.CONSTANT) && field.allows(number);
    }

    public double number(int row) {
        return numbers == null ? Double.NaN : numbers[row];
    }

    public int[] nodes() {
        if (nodes == null) {
            int[] none = new int[size];
            Arrays.fill(none, -1);
            nodes = none;
        }
        return nodes;
    }

    public double @Nullable [] starts() {
        return starts;
    }

    public void setStart(int row, double value) {
        if (starts == null) {
            starts = absent(size);
        }
        starts[row] = value;
    }

    @Nullable
    public Object object(int row) {
        return objects == null ? null : objects[row];
    }

    public void setObject(int row, Object value) {
        if (objects == null) {
            objects = new Object[size];
        }
        objects[row] = value;
    }

    public boolean has(int row) {
        return !Double.isNaN(number(row)) || object(row) != null;
    }

    public boolean any() {
        for (int row = 0; row < size && (numbers != null || objects != null); row++) {
            if (has(row)) {
                return true;
            }
        }
        return false;
    }

    public void copy(int from, int to) {
        if (numbers != null) {
            numbers[to] = numbers[from];
        }
        if (objects != null) {
            objects[to] = objects[from];
        }
    }

    /** A column of some rows, in which each node has its new number. */
    public Column select(int[] rows, int[] newNode) {
        Column selected = new Column(field, rows.length);
        selected.numbers = pick(numbers, rows);
        selected.starts = pick(starts, rows);
        for (int i = 0; i < rows.length && (nodes != null || objects != null); i++) {
            if (nodes != null && nodes[rows[i]] >= 0) {
                selected.nodes()[i] = newNode[nodes[rows[i]]];
            }
            Object value = object(rows[i]);
            if (value != null) {
                selected.setObject(i, value);
            }
        }
        return selected;
    }

    private static double @Nullable [] pick(double @Nullable [] values, int[] rows) {
        if (values == null) {
            return null;
        }
        double[] picked = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            picked[i] = values[rows[i]];
        }
        return picked;
    }

    static double[] absent(int size) {
        double[] values = new double[size];
        Arrays.fill(values, Double.NaN);
        return values;
    }
}
