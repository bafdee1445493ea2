package org.mes.solver.fields;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;

/**
 * Where in a case something is being read, so that a mistake can say so.
 *
 * @param problems takes the mistakes
 * @param owner the element; a section's settings stand in as one without an id
 * @param unit the id of the unit whose port the element is; empty otherwise
 * @param outer where the group around the fields stands; null for the owner's own
 * @param group the name of that group
 */
public record Location(
        List<Problem> problems,
        Element owner,
        String unit,
        Fields fields,
        @Nullable Location outer,
        String group) {
    /** Finding a field takes time in proportion to their number, so that is capped. */
    private static final int MOST_FIELDS = 5000;

    public static Location of(List<Problem> problems, Element owner, String unit) {
        return new Location(problems, owner, unit, owner.fields(), null, "");
    }

    public Location inside(String name, Fields members) {
        return new Location(problems, owner, unit, members, this, name);
    }

    public Location holding(Fields others) {
        return new Location(problems, owner, unit, others, outer, group);
    }

    /** The groups around the fields, each followed by a dot. */
    private String path() {
        return outer == null ? "" : outer.path() + group + ".";
    }

    public int lineOf(String name) {
        int own = fields.line(name);
        for (int i = 0; own == 0 && i < fields.size(); i++) {
            if (fields.name(i).equalsIgnoreCase(name)) {
                own = fields.line(fields.name(i));
            }
        }
        return own > 0
                ? own
                : outer != null ? outer.lineOf(group) : owner.origin().line();
    }

    /** Reports a mistake in a field, or with an empty name in the whole element. */
    public void mistake(String code, String name, String message) {
        report(Problem.error(code, text(name, message), elements()), name);
    }

    /** Warns of a field here and, if they are given, of the same in other elements. */
    public void warning(String code, String name, String message, List<String> others) {
        String rest = others.isEmpty() ? "" : " Check also " + Problem.listed(others) + ".";
        List<String> all = Stream.concat(elements().stream(), others.stream()).toList();
        report(Problem.warning(code, text(name, message) + rest, all), name);
    }

    private void report(Problem problem, String name) {
        problems.add(problem.inField(name.isEmpty() ? "" : path() + name)
                .at(new Origin(owner.origin().file(), lineOf(name))));
    }

    private List<String> elements() {
        String id = owner.id();
        return id.isEmpty() ? List.of() : unit.isEmpty() ? List.of(id) : List.of(id, unit);
    }

    private String text(String name, String message) {
        String id = owner.id();
        String subject = !unit.isEmpty()
                ? "port " + Spelling.quote(id) + " of unit " + Spelling.quote(unit)
                : (owner.type().isEmpty() ? "element" : owner.type()) + (id.isEmpty() ? "" : " " + Spelling.quote(id));
        String field = name.isEmpty() ? "" : path() + name;
        String end = message.endsWith(".") || message.endsWith("?") ? "" : ".";
        return subject + (field.isEmpty() ? "" : ", field " + Spelling.quote(field)) + ": " + message + end;
    }

    /** Reports, and returns true, if there are too many fields here to read. */
    public boolean refusesSize() {
        if (fields.size() <= MOST_FIELDS) {
            return false;
        }
        String path = path();
        String where = path.isEmpty() ? "it" : Spelling.quote(path.substring(0, path.length() - 1));
        mistake("too-large", "", where + " has over " + MOST_FIELDS + " fields. Check its brackets.");
        return true;
    }

    public void wrongValue(String name, String message) {
        mistake("invalid-value", name, message);
    }

    public void unknownField(String name, Collection<String> known) {
        mistake("unknown-field", name, "there is no such field. " + Spelling.advice(name, known));
    }

    public void givenTwice(String name) {
        mistake("duplicate-field", name, "it is given twice. Remove one.");
    }
}
