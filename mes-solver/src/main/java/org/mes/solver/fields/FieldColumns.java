package org.mes.solver.fields;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mes.api.schema.Field;

/** The columns of some fields, found by name. */
public final class FieldColumns {

    private static final int REMEMBERED = 16;

    public final FieldLayout layout;

    /** By position. Each is made on first use, since most fields are never given. Threads that only read may race. */
    private final @Nullable Column[] columns;

    private final String[] lastNames;
    private final int[] lastPositions;

    /** The names that match no field exactly, such as those that every element may have. */
    private final Map<String, Integer> others = new HashMap<>();

    private final int size;
    private final double[] absent;

    public FieldColumns(FieldLayout layout, int size) {
        this.layout = layout;
        this.size = size;
        columns = new Column[layout.fields.size()];
        absent = Column.absent(size);
        lastNames = new String[size > REMEMBERED ? REMEMBERED : 0];
        lastPositions = new int[lastNames.length];
    }

    Column at(int position) {
        Column column = columns[position];
        if (column == null) {
            column = new Column(layout.fields.get(position), size);
            columns[position] = column;
        }
        return column;
    }

    /** The column at a position; null if it has not been made, and so is empty. */
    @Nullable
    Column inUse(int position) {
        return position < 0 ? null : columns[position];
    }

    /** A field's column; an empty one for a field that these rows do not have. */
    public Column of(Field field) {
        int position = layout.position(field.name());
        return position < 0 ? new Column(field, size) : at(position);
    }

    /** Whether any row gives a field. */
    public boolean any(Field field) {
        Column column = inUse(layout.position(field.name()));
        return column != null && column.any();
    }

    /** A field's numbers, to read only. All the fields that no row gives share one array. */
    public double[] numbers(Field field) {
        Column column = inUse(layout.position(field.name()));
        return column != null && column.hasNumbers() ? column.numbers() : absent;
    }

    /** The position of the field that a user means, in any letter case; -1 if there is none. */
    int find(String name) {
        int exact = layout.position(name);
        return exact >= 0 ? exact : others.computeIfAbsent(name, layout::positionInAnyCase);
    }

    /** As {@link #find}, for a row's field at this index. Rows mostly give the same fields in the same order. */
    int findAt(int index, String name) {
        if (index >= lastNames.length) {
            return find(name);
        }
        if (!name.equals(lastNames[index])) {
            lastNames[index] = name;
            lastPositions[index] = find(name);
        }
        return lastPositions[index];
    }

    public FieldColumns select(int[] rows, int[] newNode) {
        FieldColumns selected = new FieldColumns(layout, rows.length);
        for (int position = 0; position < columns.length; position++) {
            Column column = columns[position];
            selected.columns[position] = column == null ? null : column.select(rows, newNode);
        }
        return selected;
    }
}
