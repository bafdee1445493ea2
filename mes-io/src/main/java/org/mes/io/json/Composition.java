package org.mes.io.json;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.mes.api.format.CaseSource;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Fields;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;

/** A case's {@code include} and {@code set}: joins other files to its own elements, then changes the whole. */
final class Composition {
    private static final List<String> INCLUDE_FIELDS = List.of("file", "prefix", "options");

    private record Include(Fields fields, Origin origin) {}

    private final CaseSource source;
    private final List<Include> includes = new ArrayList<>();
    private final List<Change> changes = new ArrayList<>();
    private final Map<String, Origin> changeOrigins = new HashMap<>();
    private final List<Problem> problems = new ArrayList<>();

    Composition(CaseSource source) {
        this.source = source;
    }

    void include(Fields fields, int line) {
        includes.add(new Include(fields, new Origin(source.path().toString(), line)));
    }

    void set(String id, Fields fields, int line) {
        changeOrigins.put(id, new Origin(source.path().toString(), line));
        for (int i = 0; i < fields.size(); i++) {
            changes.add(new Change(id, fields.name(i), fields.value(i)));
        }
    }

    Case apply(Case own) {
        problems.addAll(own.problems());
        List<Case> parts = new ArrayList<>();
        for (Include include : includes) {
            try {
                parts.add(read(include));
            } catch (InvalidCaseException e) {
                e.problems().forEach(problem -> problems.add(placed(problem, include)));
                if (e.problems().stream().anyMatch(problem -> problem.code().equals("too-large"))) {
                    break;
                }
            }
        }
        if (parts.size() < includes.size()) {
            // Going on would report every mention of the missing elements.
            throw new InvalidCaseException(problems);
        }
        Case changed = join(own, parts).with(changes);
        for (Problem problem : changed.problems()) {
            problems.add(
                    problem.at(changeOrigins.getOrDefault(problem.elements().get(0), Origin.NONE)));
        }
        Case.Builder whole = Case.builder().name(own.name()).description(own.description());
        changed.sections().forEach(whole::section);
        changed.couplings().forEach(whole::coupling);
        problems.forEach(whole::problem);
        return whole.build();
    }

    /** What is wrong with an included file as a whole is best mended where it is included. */
    private static Problem placed(Problem problem, Include include) {
        return problem.origin().line() > 0
                ? problem
                : Problem.error(problem.code(), "Cannot include " + problem, problem.elements())
                        .at(include.origin());
    }

    private Case read(Include include) {
        Fields fields = include.fields();
        for (int i = 0; i < fields.size(); i++) {
            if (!INCLUDE_FIELDS.contains(fields.name(i))) {
                throw wrong(include, fields.name(i), "is unknown. Use " + String.join(", ", INCLUDE_FIELDS) + ".");
            }
        }
        if (!(fields.get("file") instanceof String file) || file.isBlank()) {
            throw wrong(include, "file", "must be a path relative to this case, like \"grid.m\".");
        }
        if (!(Objects.requireNonNullElse(fields.get("prefix"), "") instanceof String prefix)) {
            throw wrong(include, "prefix", "must be text, like \"grid/\".");
        }
        if (!(Objects.requireNonNullElse(fields.get("options"), Fields.EMPTY) instanceof Fields given)) {
            throw wrong(include, "options", "must be an object, like {\"encoding\": \"UTF-8\"}.");
        }
        Map<String, String> options = new LinkedHashMap<>();
        for (int i = 0; i < given.size(); i++) {
            options.put(
                    given.name(i),
                    given.value(i) instanceof Double number
                            ? NativeWriter.number(number)
                            : given.value(i).toString());
        }
        Case part = source.include(file, options);
        part.problems().forEach(problem -> problems.add(References.prefixed(problem, prefix)));
        return prefix.isEmpty() ? part : part.map(element -> References.prefixed(element, prefix));
    }

    private static InvalidCaseException wrong(Include include, String field, String text) {
        return new InvalidCaseException(Problem.error("wrong-include", "include: \"" + field + "\" " + text, List.of())
                .inField(field)
                .at(include.origin()));
    }

    private Case join(Case own, List<Case> parts) {
        Map<String, SectionJoin> joins = new LinkedHashMap<>();
        Case.Builder joined = Case.builder();
        for (Case part : parts) {
            for (Section section : part.sections()) {
                joins.computeIfAbsent(section.carrier(), SectionJoin::new).addIncluded(section);
            }
            part.couplings().forEach(joined::coupling);
        }
        for (Section section : own.sections()) {
            joins.computeIfAbsent(section.carrier(), SectionJoin::new).addOwn(section);
        }
        own.couplings().forEach(joined::coupling);
        joins.values().forEach(join -> joined.section(join.build(problems::add)));
        return joined.build();
    }
}
