package org.mes.io.json;

import java.util.List;
import java.util.Locale;
import org.mes.api.model.Case;
import org.mes.api.model.Fields;
import org.mes.io.fields.Names;

/** Puts a prefix before every {@code ID.QUANTITY} that a control names. */
final class ControlReferences {
    private ControlReferences() {}

    /** A curve may go by a section's setting, whose name stays as it is. */
    static Fields prefixed(Fields control, String prefix, Case part) {
        Fields renamed = prefixed(control, prefix);
        return Names.find(control, "by") instanceof String by && isSetting(by.strip(), part)
                ? Names.map(renamed, (name, value) -> name.equalsIgnoreCase("by") ? by : value)
                : renamed;
    }

    private static boolean isSetting(String name, Case part) {
        String owner = name.substring(0, Math.max(0, name.lastIndexOf('.')));
        return part.sections().stream().anyMatch(section -> section.carrier().equalsIgnoreCase(owner))
                && part.elements().noneMatch(element -> element.id().equals(owner));
    }

    private static Fields prefixed(Fields control, String prefix) {
        return Names.map(control, (name, value) -> switch (name.toLowerCase(Locale.ROOT)) {
            case "quantity", "set", "by" -> value instanceof String quantity ? prefix + quantity.strip() : value;
            case "move" ->
                value instanceof List<?> moves
                        ? moves.stream()
                                .map(move -> move instanceof Fields fields ? prefixed(fields, prefix) : move)
                                .toList()
                        : value;
            case "keep", "band" -> value instanceof Fields bounds ? prefixedBounds(bounds, prefix) : value;
            default -> value;
        });
    }

    /** For a group whose names are quantities. */
    static Fields prefixedBounds(Fields bounds, String prefix) {
        Fields.Builder renamed = Fields.builder();
        for (int i = 0; i < bounds.size(); i++) {
            int line = bounds.size() > 100 ? 0 : bounds.line(bounds.name(i));
            renamed.put(prefix + bounds.name(i).strip(), bounds.value(i), line);
        }
        return renamed.build();
    }
}
