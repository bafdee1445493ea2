package org.mes.api.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Named values as a case file gives them, in order and not yet validated. A value is a {@link Double} in SI, a
 * {@link String} (text, a number with its unit, or {@link #FREE}), a {@link Boolean}, a {@link List} of values, or
 * nested {@code Fields}. Immutable.
 */
public final class Fields {
    /** The value that has a quantity solved for even though it has a default. */
    public static final String FREE = "free";

    private static final int MOST_SHARED_NAMES = 16;

    /** The elements of a case repeat a few lists of names, whose copies would be a tenth of its memory. */
    private static final AtomicReferenceArray<String @Nullable []> RECENT_NAMES = new AtomicReferenceArray<>(251);

    /** No values. */
    public static final Fields EMPTY = builder().build();

    private final String[] names;
    private final Object[] values;
    private final int @Nullable [] lines;

    private Fields(String[] names, Object[] values, int @Nullable [] lines) {
        this.names = names;
        this.values = values;
        this.lines = lines;
    }

    /** Starts an empty set of values. */
    public static Builder builder() {
        return new Builder();
    }

    /** The number of values. */
    public int size() {
        return names.length;
    }

    /** The name at a position. */
    public String name(int index) {
        return names[index];
    }

    /** The value at a position. */
    public Object value(int index) {
        return values[index];
    }

    /** The value of that exact name, or null. */
    public @Nullable Object get(String name) {
        int index = indexOf(names, names.length, name);
        return index < 0 ? null : values[index];
    }

    /** The line on which a value stands in its file, or 0 if that was not recorded. */
    public int line(String name) {
        int index = indexOf(names, names.length, name);
        return index < 0 ? 0 : line(index);
    }

    /** The line of the value at a position, or 0. */
    public int line(int index) {
        return lines == null ? 0 : lines[index];
    }

    /** A builder that holds these values. */
    public Builder toBuilder() {
        Builder builder = new Builder();
        for (int i = 0; i < names.length; i++) {
            builder.put(names[i], values[i], lines == null ? 0 : lines[i]);
        }
        return builder;
    }

    /** A copy with one value added or replaced. */
    public Fields with(String name, Object value) {
        return toBuilder().put(name, value).build();
    }

    /** A copy without one value. */
    public Fields without(String name) {
        return toBuilder().remove(name).build();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fields that && asMap().equals(that.asMap());
    }

    @Override
    public int hashCode() {
        return asMap().hashCode();
    }

    @Override
    public String toString() {
        return asMap().toString();
    }

    private Map<String, Object> asMap() {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < names.length; i++) {
            map.put(names[i], values[i]);
        }
        return map;
    }

    private static int indexOf(String[] names, int size, String name) {
        for (int i = 0; i < size; i++) {
            if (names[i].equals(name)) {
                return i;
            }
        }
        return -1;
    }

    /** Turns any number into a Double, and arrays, lists and maps into immutable lists and Fields. */
    static Object normalise(Object value) {
        if (value instanceof Double || value instanceof String || value instanceof Boolean || value instanceof Fields) {
            return value;
        } else if (value instanceof Number number) {
            return number.doubleValue();
        } else if (value instanceof double[] numbers) {
            return Arrays.stream(numbers).boxed().toList();
        } else if (value instanceof Object[] items) {
            return normalise(Arrays.asList(items));
        } else if (value instanceof List<?> items) {
            return items.stream().map(Fields::normalise).toList();
        } else if (value instanceof Map<?, ?> map) {
            Builder nested = builder();
            map.forEach((name, item) -> nested.put(name.toString(), item));
            return nested.build();
        }
        throw new IllegalArgumentException(
                "A case cannot hold a " + value.getClass().getName());
    }

    /** Collects values. */
    public static final class Builder {
        private static final int SCAN_LIMIT = 32;

        private String[] names = new String[8];
        private Object[] values = new Object[8];
        private int @Nullable [] lines;
        private int size;

        // Keeps a file with a huge object from costing quadratic time.
        private @Nullable Map<String, Integer> positions;

        private Builder() {}

        /** Adds or replaces a value. Numbers, arrays and maps are converted to the kinds that Fields holds. */
        public Builder put(String name, Object value) {
            return put(name, value, 0);
        }

        /** Adds or replaces a value, with the line on which it stands (0 for none). */
        public Builder put(String name, Object value, int line) {
            int index = find(name);
            if (index < 0) {
                if (size == names.length) {
                    names = Arrays.copyOf(names, 2 * size);
                    values = Arrays.copyOf(values, 2 * size);
                    lines = lines == null ? null : Arrays.copyOf(lines, 2 * size);
                }
                index = size++;
                names[index] = name;
                if (positions != null) {
                    positions.put(name, index);
                }
            }
            values[index] = normalise(value);
            if (line != 0 && lines == null) {
                lines = new int[names.length];
            }
            if (lines != null) {
                lines[index] = line;
            }
            return this;
        }

        /** Whether a value of that name was put. */
        public boolean has(String name) {
            return find(name) >= 0;
        }

        /** Removes a value if there is one. */
        public Builder remove(String name) {
            int index = find(name);
            if (index >= 0) {
                size--;
                System.arraycopy(names, index + 1, names, index, size - index);
                System.arraycopy(values, index + 1, values, index, size - index);
                if (lines != null) {
                    System.arraycopy(lines, index + 1, lines, index, size - index);
                }
                positions = null;
            }
            return this;
        }

        /** The values collected so far. */
        public Fields build() {
            return new Fields(
                    sharedNames(), Arrays.copyOf(values, size), lines == null ? null : Arrays.copyOf(lines, size));
        }

        private String[] sharedNames() {
            if (size > MOST_SHARED_NAMES) {
                return Arrays.copyOf(names, size);
            }
            int hash = 0;
            for (int i = 0; i < size; i++) {
                hash = 31 * hash + names[i].hashCode();
            }
            int slot = Math.floorMod(hash, RECENT_NAMES.length());
            String[] recent = RECENT_NAMES.get(slot);
            if (recent == null || !Arrays.equals(recent, 0, recent.length, names, 0, size)) {
                recent = Arrays.copyOf(names, size);
                RECENT_NAMES.set(slot, recent);
            }
            return recent;
        }

        private int find(String name) {
            if (size < SCAN_LIMIT) {
                return indexOf(names, size, name);
            }
            if (positions == null) {
                positions = new HashMap<>();
                for (int i = 0; i < size; i++) {
                    positions.put(names[i], i);
                }
            }
            return positions.getOrDefault(name, -1);
        }
    }
}
