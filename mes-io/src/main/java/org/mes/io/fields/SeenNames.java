package org.mes.io.fields;

import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The names so far of one object's members. Most objects have so few that a set would cost more than reading them. */
final class SeenNames {
    private static final int FEW = 12;

    private final boolean inAnyCase;
    private final String[] first = new String[FEW];
    private int count;
    private @Nullable Set<String> further;

    SeenNames(boolean inAnyCase) {
        this.inAnyCase = inAnyCase;
    }

    /** False if the name has been seen. */
    boolean add(String name) {
        for (int i = 0; i < count; i++) {
            if (inAnyCase ? first[i].equalsIgnoreCase(name) : first[i].equals(name)) {
                return false;
            }
        }
        if (count < FEW) {
            first[count++] = name;
            return true;
        }
        if (further == null) {
            further = inAnyCase ? new TreeSet<>(String.CASE_INSENSITIVE_ORDER) : new HashSet<>();
        }
        return further.add(name);
    }
}
