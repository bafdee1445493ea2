package org.mes.solver.fields;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mes.api.schema.Field;
import org.mes.solver.lists.Lists;

/** Where each of some declared fields stands, and which of them need more than reading. Safe to share between threads. */
public final class FieldLayout {

    final List<Field> fields;

    /** The positions of the fields that are required or have a default. */
    final int[] neverAbsent;

    private final List<Field> reported;

    /** The names that hold a dot, and so may be given as the members of a group. */
    final List<String> dotted = new ArrayList<>();

    /** By the hash of a name, with open addressing: the name, and its position plus 1. A map takes far longer to fill. */
    private final @Nullable String[] names;

    private final int[] positions;

    /** Made on first use. Its fields are final, so threads may race. */
    private final @Nullable FieldLayout[] members;

    public FieldLayout(List<Field> fields) {
        this.fields = List.copyOf(fields);
        names = new String[4 * Integer.highestOneBit(fields.size() + 1)];
        positions = new int[names.length];
        members = new FieldLayout[fields.size()];
        int[] found = new int[fields.size()];
        int count = 0;
        for (int position = 0; position < fields.size(); position++) {
            Field field = fields.get(position);
            int slot = slot(field.name());
            names[slot] = field.name();
            positions[slot] = position + 1;
            if (field.isRequired() || field.defaultValue().isPresent()) {
                found[count++] = position;
            }
            if (field.name().indexOf('.') >= 0) {
                dotted.add(field.name());
            }
        }
        neverAbsent = Arrays.copyOf(found, count);
        reported = Lists.filter(fields, Field::isReported);
    }

    public List<Field> fields() {
        return fields;
    }

    /** Those that results list. */
    public List<Field> reported() {
        return reported;
    }

    /** Of the field with exactly this name, or -1. */
    public int position(String name) {
        return positions[slot(name)] - 1;
    }

    private int slot(String name) {
        // Mixed, since the entries of a matrix have names whose hashes lie side by side.
        int slot = ((name.hashCode() * 0x9E3779B9) >>> 16) & (positions.length - 1);
        while (names[slot] != null && !name.equals(names[slot])) {
            slot = (slot + 1) & (positions.length - 1);
        }
        return slot;
    }

    /** Of the field with this name in any letter case, or -1. */
    public int positionInAnyCase(String name) {
        for (int position = 0; position < fields.size(); position++) {
            if (fields.get(position).name().equalsIgnoreCase(name)) {
                return position;
            }
        }
        return -1;
    }

    /** The layout of a group's members. */
    FieldLayout members(Field group) {
        int position = position(group.name());
        if (position < 0) {
            return new FieldLayout(group.members());
        }
        FieldLayout layout = members[position];
        if (layout == null) {
            layout = new FieldLayout(fields.get(position).members());
            members[position] = layout;
        }
        return layout;
    }
}
