package org.mes.io.defaults;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.mes.api.model.Fields;
import org.mes.api.schema.Field;
import org.mes.io.fields.Names;

/** Adds to an element's fields those that it leaves out and does not give in another way. */
public final class Inheritance {
    private final Map<String, Set<String>> alternatives = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** For elements that have these fields. */
    public Inheritance(List<Field> declared) {
        for (Field field : declared) {
            for (String other : field.alternatives()) {
                alternativesOf(field.name()).add(other);
                alternativesOf(other).add(field.name());
            }
        }
    }

    private Set<String> alternativesOf(String name) {
        return alternatives.computeIfAbsent(name, any -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER));
    }

    /** Lines are kept only from the element's own file, as they would mislead in another. */
    public Fields merge(Fields own, Fields inherited, boolean sameFile) {
        if (inherited.size() == 0) {
            return own;
        }
        Map<String, Integer> given = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (int i = 0; i < own.size(); i++) {
            given.put(own.name(i), i);
        }
        Fields.Builder merged = own.toBuilder();
        for (int i = 0; i < inherited.size(); i++) {
            String name = inherited.name(i);
            Integer at = given.get(name);
            if (at == null && alternatives.getOrDefault(name, Set.of()).stream().noneMatch(given::containsKey)) {
                merged.put(name, inherited.value(i), sameFile ? inherited.line(i) : 0);
            } else if (at != null
                    && inherited.value(i) instanceof Fields more
                    && own.value(at) instanceof Fields group
                    && group.size() > 0) {
                Fields kept = name.equalsIgnoreCase(Names.PORTS) ? inFull(group) : group;
                merged.put(own.name(at), merge(kept, more, sameFile), own.line(at));
            }
        }
        return merged.build();
    }

    private static Fields inFull(Fields ports) {
        return Names.map(ports, (name, port) -> port instanceof Fields ? port : Fields.EMPTY.with("node", port));
    }
}
