package org.mes.solver.fields;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mes.api.schema.Field;
import org.mes.solver.lists.Lists;

/** The columns of some fields, found by name. */
public final class FieldColumns {
    private static final int REMEMBERED = 16;

    private final String[] lastNames;
    private final int[] lastPositions;
    private final List<Column> all;

    /** By the hash of a name, with open addressing: the name, and its position. A map takes far longer to fill. */
    private final @Nullable String[] names;

    private final int[] positions;

    /** The names that match no field exactly, such as those that every element may have. */
    private final Map<String, Integer> others = new HashMap<>();

    private final int size;
    private final double[] absent;

    public FieldColumns(List<Field> fields, int size) {
        this(new ArrayList<>(fields.size()), new String[slots(fields)], new int[slots(fields)], size);
        Arrays.fill(positions, -1);
        for (int position = 0; position < fields.size(); position++) {
            Field field = fields.get(position);
            all.add(new Column(field, size));
            int slot = slot(field.name());
            names[slot] = field.name();
            positions[slot] = position;
        }
    }

    private FieldColumns(List<Column> all, @Nullable String[] names, int[] positions, int size) {
        this.all = all;
        this.names = names;
        this.positions = positions;
        this.size = size;
        absent = new double[size];
        Arrays.fill(absent, Double.NaN);
        lastNames = new String[size > REMEMBERED ? REMEMBERED : 0];
        lastPositions = new int[lastNames.length];
    }

    private static int slots(List<Field> fields) {
        return 4 * Integer.highestOneBit(fields.size() + 1);
    }

    /** Of the field with exactly this name, or -1. */
    private int position(String name) {
        return positions[slot(name)];
    }

    private int slot(String name) {
        // Mixed, since the entries of a matrix have names whose hashes lie side by side.
        int slot = ((name.hashCode() * 0x9E3779B9) >>> 16) & (positions.length - 1);
        while (names[slot] != null && !name.equals(names[slot])) {
            slot = (slot + 1) & (positions.length - 1);
        }
        return slot;
    }

    public List<Column> all() {
        return all;
    }

    /** A field's column; an empty one for a field that these rows do not have. */
    public Column of(Field field) {
        int position = position(field.name());
        return position < 0 ? new Column(field, size) : all.get(position);
    }

    /** Whether any row gives a field. */
    public boolean any(Field field) {
        int position = position(field.name());
        return position >= 0 && all.get(position).any();
    }

    /** A field's numbers, to read only. All the fields that no row gives share one array. */
    public double[] numbers(Field field) {
        int position = position(field.name());
        return position >= 0 && all.get(position).hasNumbers()
                ? all.get(position).numbers()
                : absent;
    }

    /** The position of the field that a user means, in any letter case; -1 if there is none. */
    public int find(String name) {
        int exact = position(name);
        return exact >= 0 ? exact : others.computeIfAbsent(name, this::findInAnyCase);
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
        if (index >= lastNames.length) {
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
        return new FieldColumns(Lists.map(all, column -> column.select(rows, newNode)), names, positions, rows.length);
    }
}
