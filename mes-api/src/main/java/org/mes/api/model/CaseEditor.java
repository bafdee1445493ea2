package org.mes.api.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mes.api.schema.Field;

/** Applies changes to a case in one pass over its elements. */
final class CaseEditor {
    private static final Pattern BOUND =
            Pattern.compile("(keep|band|limits)\\.(.+)\\.(min|max)", Pattern.CASE_INSENSITIVE);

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
        String group = spelling(edited.fields(), "ports");
        if (edited.fields().get(group) instanceof Fields ports) {
            for (int i = 0; i < ports.size(); i++) {
                String id = element.id() + "." + ports.name(i);
                if (pending.containsKey(id)) {
                    Fields port =
                            ports.value(i) instanceof Fields given ? given : Fields.EMPTY.with("node", ports.value(i));
                    Fields all = (Fields) Objects.requireNonNull(edited.fields().get(group));
                    edited = edited.with(group, all.with(ports.name(i), edit(id, port)));
                }
            }
        }
        return edited;
    }

    private Fields edit(String id, Fields fields) {
        Fields edited = fields;
        for (Change change : Objects.requireNonNull(pending.remove(id))) {
            Matcher bound = BOUND.matcher(change.field());
            edited = (Fields)
                    (bound.matches()
                            ? put(
                                    edited,
                                    bound.group(1),
                                    Fields.EMPTY.with(
                                            bound.group(2), Fields.EMPTY.with(bound.group(3), change.value())))
                            : put(edited, change.field(), change.value()));
        }
        return edited;
    }

    private static Object put(@Nullable Object container, String path, Object value) {
        boolean whole = path.startsWith(Field.FRACTION)
                || (container instanceof Fields given && given.get(spelling(given, path)) != null);
        int dot = whole ? -1 : path.indexOf('.');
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
        String written = spelling(fields, name);
        Object old = fields.get(written);
        return fields.with(written, dot < 0 ? merged(old, value) : put(old, path.substring(dot + 1), value));
    }

    /** A group keeps the members that its new value leaves out, unless that is empty. */
    private static Object merged(@Nullable Object old, Object value) {
        if (!(old instanceof Fields group && value instanceof Fields members) || members.size() == 0) {
            return value;
        }
        Map<String, Integer> positions = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (int i = 0; i < group.size(); i++) {
            positions.put(group.name(i), i);
        }
        Fields.Builder merged = group.toBuilder();
        for (int i = 0; i < members.size(); i++) {
            Integer at = positions.get(members.name(i));
            merged.put(
                    at == null ? members.name(i) : group.name(at),
                    merged(at == null ? null : group.value(at), members.value(i)));
        }
        return merged.build();
    }

    /** A name as the fields write it, since its letter case does not matter. */
    private static String spelling(Fields fields, String name) {
        String found = name;
        for (int i = 0; i < fields.size(); i++) {
            if (fields.name(i).equals(name)) {
                return name;
            }
            found = fields.name(i).equalsIgnoreCase(name) ? fields.name(i) : found;
        }
        return found;
    }
}
