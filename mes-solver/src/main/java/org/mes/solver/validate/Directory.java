package org.mes.solver.validate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Element;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;
import org.mes.api.schema.ElementType;
import org.mes.solver.fields.Location;
import org.mes.solver.fields.Spelling;

/** Finds any element of a case by its id. */
final class Directory {
    /** Searching all ids for each of very many mistakes would take quadratic time. */
    private static final int MOST_SUGGESTIONS = 50;

    /** An element. It has no table if its type or carrier is unknown, which has been reported. */
    record Entry(
            Element element,
            @Nullable SectionDraft section,
            @Nullable TableDraft table,
            int row) {
        boolean isNode() {
            return table != null && table.type.category() == ElementType.Category.NODE;
        }
    }

    private final List<Problem> problems;
    private Map<String, Entry> entries;
    private int suggestions;

    Directory(List<Problem> problems, int expected) {
        this.problems = problems;
        entries = new HashMap<>(expected + expected / 2);
    }

    Entry add(Element element, @Nullable SectionDraft section, @Nullable TableDraft table, @Nullable UnitDraft unit) {
        Entry entry = new Entry(element, section, table, table == null ? -1 : table.add(element, unit));
        if (element.id().isBlank()) {
            Location.of(problems, element, "")
                    .mistake("missing-field", "id", "it is missing. Give every element an id of its own.");
            return entry;
        }
        Entry other = entries.putIfAbsent(element.id(), entry);
        if (other != null) {
            Origin origin = other.element().origin();
            String where = origin.line() > 0 ? " at " + origin : "";
            Location.of(problems, element, unit == null ? "" : unit.id())
                    .mistake(
                            "duplicate-id",
                            "id",
                            "the " + other.element().type() + where
                                    + " has this id too. Ids are unique in the whole case: rename one.");
        }
        return entry;
    }

    /** The units' models refer to the directory, and would keep all its entries alive while the case is solved. */
    void clear() {
        entries = Map.of();
    }

    @Nullable
    Entry find(String id) {
        return entries.get(id);
    }

    /** The element with this id. Throws an IllegalArgumentException if there is none. */
    Entry element(String id) {
        Entry entry = entries.get(id);
        if (entry == null) {
            Entry unit = entries.get(id.substring(0, Math.max(0, id.lastIndexOf('.'))));
            if (unit != null && unit.table() == null) {
                // The ports of a unit that could not be defined are not known.
                return unit;
            }
            throw new IllegalArgumentException(
                    "there is no element " + Spelling.quote(id) + ". " + advice(id, any -> true));
        }
        return entry;
    }

    /**
     * The node with this id, or an element without a table. Throws an IllegalArgumentException unless it is in a
     * section that fits.
     *
     * @param carrier names the sections that fit, for the message
     */
    Entry node(String id, String carrier, Predicate<SectionDraft> fits) {
        Entry entry = entries.get(id);
        if (entry != null && (entry.table() == null || isNodeOf(entry, fits))) {
            return entry;
        }
        String wanted = carrier.isEmpty() ? "node" : carrier + " node";
        if (entry == null) {
            throw new IllegalArgumentException("there is no " + wanted + " " + Spelling.quote(id) + ". "
                    + advice(id, other -> isNodeOf(other, fits)));
        }
        SectionDraft section = entry.section();
        String found = section == null
                ? "unit"
                : section.carrier.name() + " " + entry.element().type();
        throw new IllegalArgumentException(Spelling.quote(id) + " is a " + found + ". Name a " + wanted + " here.");
    }

    private static boolean isNodeOf(Entry entry, Predicate<SectionDraft> fits) {
        SectionDraft section = entry.section();
        return entry.isNode() && section != null && fits.test(section);
    }

    private String advice(String id, Predicate<Entry> fits) {
        List<String> ids = suggestions++ >= MOST_SUGGESTIONS
                ? List.of()
                : entries.values().stream()
                        .filter(fits)
                        .map(entry -> entry.element().id())
                        .toList();
        // The prefix of an included file is easily forgotten.
        List<String> prefixed = ids.stream().filter(other -> other.endsWith(id)).toList();
        String nearest = prefixed.size() == 1 ? prefixed.get(0) : Spelling.nearest(id, ids);
        return nearest == null ? "Add it, or correct the id." : "Did you mean " + Spelling.quote(nearest) + "?";
    }
}
