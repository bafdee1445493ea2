package org.mes.solver.fields;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.mes.api.schema.Field;

/** The columns of some fields, found by name. */
public final class FieldColumns {
    private static final int REMEMBERED = 16;

    private final String[] lastNames = new String[REMEMBERED];
    private final int[] lastPositions = new int[REMEMBERED];
    private final List<Column> all;
    private final Map<String, Integer> positions;
    /** The names that match no field exactly, such as those that every element may have. */
    private final Map<String, Integer> others = new HashMap<>();

    private final int size;

    public FieldColumns(List<Field> fields, int size) {
        this(new ArrayList<>(fields.size()), new HashMap<>(2 * fields.size()), size);
        for (Field field : fields) {
            positions.put(field.name(), all.size());
            all.add(new Column(field, size));
        }
    }

    private FieldColumns(List<Column> all, Map<String, Integer> positions, int size) {
        this.all = all;
        this.positions = positions;
        this.size = size;
    }

    public List<Column> all() {
        return all;
    }

    /** A field's column; an empty one for a field that these rows do not have. */
    public Column of(Field field) {
        Integer position = positions.get(field.name());
        return position == null ? new Column(field, size) : all.get(position);
    }

    /** The position of the field that a user means, in any letter case; -1 if there is none. */
    public int find(String name) {
        Integer exact = positions.get(name);
        if (exact != null) {
            return exact;
        }
        return others.computeIfAbsent(name, this::findInAnyCase);
    }

    private int findInAnyCase(String name) {
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).field.name().equalsIgnoreCase(name)) {
                return i;
            }
        }
        return -1;
    }

    /** As {@link #find}, for a row's field at this index. Rows mostly give the same fields in the same order. */
    public int findAt(int index, String name) {
        if (index >= REMEMBERED) {
            return find(name);
        }
        if (!name.equals(lastNames[index])) {
            lastNames[index] = name;
            lastPositions[index] = find(name);
        }
        return lastPositions[index];
    }

    public List<String> names(Predicate<Field> wanted) {
        return all.stream()
                .map(column -> column.field)
                .filter(wanted)
                .map(Field::name)
                .toList();
    }

    public FieldColumns select(int[] rows, int[] newNode) {
        return new FieldColumns(
                all.stream().map(column -> column.select(rows, newNode)).toList(), positions, rows.length);
    }
}
