package org.mes.io.json;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.io.fields.Names;

/** Prefixes and joins the {@code optimize} blocks of included files. */
final class OptimizeBlocks {
    private OptimizeBlocks() {}

    static Element prefixed(Element block, String prefix) {
        return block.withFields(Names.map(block.fields(), (name, value) -> {
            if (isObjective(name) && value instanceof String quantity) {
                return prefix + quantity.strip();
            } else if (value instanceof Fields entries) {
                Fields renamed = ControlReferences.prefixedBounds(entries, prefix);
                return name.equalsIgnoreCase("grow")
                        ? Names.map(renamed, (id, group) -> prefixedGroup(group, prefix))
                        : renamed;
            }
            return value;
        }));
    }

    private static Object prefixedGroup(Object group, String prefix) {
        return group instanceof Fields fields
                ? Names.map(
                        fields,
                        (name, value) -> value instanceof List<?> quantities
                                ? quantities.stream()
                                        .map(quantity -> prefix + Names.text(quantity))
                                        .toList()
                                : value)
                : group;
    }

    private static boolean isObjective(String name) {
        return name.equalsIgnoreCase("maximize") || name.equalsIgnoreCase("minimize");
    }

    /** The entries of both. Where both name a quantity, or an objective, the later block's holds. */
    static Element joined(Element earlier, Element later) {
        Fields.Builder joined = Fields.builder();
        Map<String, Fields> groups = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Fields own = later.fields();
        boolean hasObjective = IntStream.range(0, own.size()).anyMatch(i -> isObjective(own.name(i)));
        for (int i = 0; i < earlier.fields().size(); i++) {
            String name = earlier.fields().name(i);
            if (earlier.fields().value(i) instanceof Fields entries) {
                groups.put(name, withoutLines(entries));
            } else if (!hasObjective || !isObjective(name)) {
                joined.put(name, earlier.fields().value(i));
            }
        }
        for (int i = 0; i < own.size(); i++) {
            Fields before = groups.remove(own.name(i));
            Object value = own.value(i);
            if (before != null && value instanceof Fields entries) {
                Fields.Builder both = before.toBuilder();
                for (int k = 0; k < entries.size(); k++) {
                    both.put(entries.name(k), entries.value(k), entries.line(k));
                }
                value = both.build();
            }
            joined.put(own.name(i), value, own.line(i));
        }
        groups.forEach(joined::put);
        return later.withFields(joined.build());
    }

    /** The lines are those of another file. */
    private static Fields withoutLines(Fields entries) {
        Fields.Builder plain = Fields.builder();
        for (int i = 0; i < entries.size(); i++) {
            plain.put(entries.name(i), entries.value(i));
        }
        return plain.build();
    }
}
