package org.mes.io.json;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;
import org.mes.io.fields.Names;

/** A case's {@code set}. */
final class Edits {
    private static final int MOST_FIELDS = 100;
    private static final int MOST_ADVISED = 20;

    private final List<Change> changes = new ArrayList<>();
    private final Map<String, String> types = new HashMap<>();
    private final Map<String, Origin> origins = new LinkedHashMap<>();

    void add(String id, Fields fields, Origin origin) {
        if (fields.size() > MOST_FIELDS) {
            String message = "set: \"" + id + "\" has more than " + MOST_FIELDS + " fields, which no element takes.";
            throw new InvalidCaseException(
                    Problem.error("too-large", message, List.of(id)).at(origin));
        }
        origins.put(id, origin);
        for (int i = 0; i < fields.size(); i++) {
            if (fields.name(i).equalsIgnoreCase("type")) {
                types.put(id, Names.text(fields.value(i)));
            }
            changes.add(new Change(id, fields.name(i), fields.value(i)));
        }
    }

    Set<String> ids() {
        return origins.keySet();
    }

    /** A section's settings with the changes made. */
    Fields settings(Section section) {
        List<Change> its = changes.stream()
                .filter(change -> change.element().equals(section.carrier()))
                .toList();
        return Case.builder()
                .section(section)
                .build()
                .with(its)
                .sections()
                .get(0)
                .settings();
    }

    /** Changes a case that has no problems of its own. */
    Case apply(Case whole, Consumer<Problem> problems) {
        if (changes.isEmpty()) {
            return whole;
        }
        Case changed = whole.with(changes);
        int advised = 0;
        for (Problem problem : changed.problems()) {
            String id = problem.elements().get(0);
            String advice = advised++ < MOST_ADVISED ? advice(id, whole) : "";
            String message = "set: there is no element, port or section \"" + id + "\". "
                    + (advice.isEmpty() ? "Check the id: mes convert shows those of a file." : advice);
            problems.accept(Problem.error(problem.code(), message, problem.elements())
                    .at(origins.getOrDefault(id, Origin.NONE)));
        }
        Case.Builder placed = changed.toBuilder();
        changed.sections().stream()
                .filter(section -> origins.containsKey(section.carrier()))
                .forEach(section -> placed.section(section.toBuilder()
                        .origin(origins.getOrDefault(section.carrier(), section.origin()))
                        .build()));
        return placed.build().map(this::finished);
    }

    private static String advice(String typed, Case whole) {
        Stream<String> ports = whole.couplings().stream().flatMap(Edits::portIds);
        String alike = Stream.of(
                        whole.sections().stream().map(Section::carrier),
                        whole.elements().map(Element::id),
                        ports)
                .flatMap(ids -> ids)
                .filter(id -> id.regionMatches(true, id.length() - typed.length(), typed, 0, typed.length())
                        || (typed.contains(".") && id.startsWith(typed.substring(0, typed.lastIndexOf('.') + 1))))
                .limit(3)
                .collect(Collectors.joining("\" or \""));
        return alike.isEmpty() ? "" : "Did you mean \"" + alike + "\"?";
    }

    private static Stream<String> portIds(Element unit) {
        Fields ports = Names.group(unit.fields(), Names.PORTS);
        return IntStream.range(0, ports.size()).mapToObj(i -> unit.id() + "." + ports.name(i));
    }

    /** Gives a changed element its new type, and the place where a mistake in it was most likely made. */
    private Element finished(Element element) {
        Origin origin = Stream.concat(Stream.of(element.id()), portIds(element))
                .map(origins::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        if (origin == null) {
            return element;
        }
        boolean sameFile = origin.file().equals(element.origin().file());
        Fields.Builder fields = Fields.builder();
        for (int i = 0; i < element.fields().size(); i++) {
            String name = element.fields().name(i);
            if (!name.equalsIgnoreCase("type")) {
                boolean lined = sameFile && i < MOST_FIELDS;
                fields.put(
                        name,
                        element.fields().value(i),
                        lined ? element.fields().line(name) : 0);
            }
        }
        return Element.of(element.id(), types.getOrDefault(element.id(), element.type()), fields.build(), origin);
    }
}
