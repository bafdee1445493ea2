package org.mes.api.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Applies changes to a case in one pass over its elements. */
final class CaseEditor {
    // These names hold a dot themselves, so a dot after them does not lead into a group.
    private static final String FRACTION = "fraction.";

    private final Map<String, List<Change>> pending = new LinkedHashMap<>();

    CaseEditor(List<Change> changes) {
        changes.forEach(change -> pending.computeIfAbsent(change.element(), id -> new ArrayList<>())
                .add(change));
    }

    Case apply(Case original) {
        Case changed = original.map(this::edit);
        Case.Builder builder = changed.toBuilder();
        for (Section section : changed.sections()) {
            if (pending.containsKey(section.carrier())) {
                builder.section(section.toBuilder()
                        .settings(edit(section.carrier(), section.settings()))
                        .build());
            }
        }
        for (String id : pending.keySet()) {
            builder.problem(Problem.error(
                    "unknown-element", "There is no element \"" + id + "\" to change. Check the id.", List.of(id)));
        }
        return builder.build();
    }

    private Element edit(Element element) {
        Element edited =
                pending.containsKey(element.id()) ? element.withFields(edit(element.id(), element.fields())) : element;
        if (edited.fields().get("ports") instanceof Fields ports) {
            for (int i = 0; i < ports.size(); i++) {
                String id = element.id() + "." + ports.name(i);
                if (pending.containsKey(id)) {
                    Fields port =
                            ports.value(i) instanceof Fields given ? given : Fields.EMPTY.with("node", ports.value(i));
                    edited = edited.withPort(ports.name(i), edit(id, port));
                }
            }
        }
        return edited;
    }

    private Fields edit(String id, Fields fields) {
        Fields edited = fields;
        for (Change change : Objects.requireNonNull(pending.remove(id))) {
            edited = (Fields) put(edited, change.field(), change.value());
        }
        return edited;
    }

    private static Object put(@Nullable Object container, String path, Object value) {
        int dot = path.startsWith(FRACTION) ? -1 : path.indexOf('.');
        String name = dot < 0 ? path : path.substring(0, dot);
        if (container instanceof List<?> list
                && name.matches("[1-9]\\d{0,5}")
                && Integer.parseInt(name) <= list.size()) {
            List<Object> items = new ArrayList<>(list);
            int index = Integer.parseInt(name) - 1;
            items.set(index, dot < 0 ? value : put(items.get(index), path.substring(dot + 1), value));
            return items;
        }
        Fields fields = container instanceof Fields given ? given : Fields.EMPTY;
        return fields.with(name, dot < 0 ? value : put(fields.get(name), path.substring(dot + 1), value));
    }
}
