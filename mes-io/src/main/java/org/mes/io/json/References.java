package org.mes.io.json;

import java.util.List;
import java.util.Set;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;
import org.mes.io.fields.Declarations;
import org.mes.io.fields.Names;

/** Puts a prefix before the ids of a case, and before every id that its elements name. */
public final class References {
    private final String prefix;
    private final Declarations declarations;

    References(String prefix, Declarations declarations) {
        this.prefix = prefix;
        this.declarations = declarations;
    }

    Case prefixed(Case part) {
        Case.Builder renamed = Case.builder();
        for (Section section : part.sections()) {
            renamed.section(section.map(element -> inSection(section.carrier(), element)));
        }
        part.couplings().forEach(unit -> renamed.coupling(unit(unit)));
        for (Element control : part.controls()) {
            renamed.control(renamed(control, prefix, ControlReferences.prefixed(control.fields(), prefix, part)));
        }
        part.optimize().ifPresent(block -> renamed.optimize(OptimizeBlocks.prefixed(block, prefix)));
        part.problems().forEach(problem -> renamed.problem(prefixed(problem, prefix)));
        return renamed.build();
    }

    Element inSection(String carrier, Element element) {
        return renamed(
                element, prefix, prefixed(element.fields(), prefix, declarations.references(carrier, element.type())));
    }

    Element unit(Element unit) {
        Fields fields = Names.map(
                prefixed(unit.fields(), prefix, declarations.outline(unit).references),
                (name, value) -> name.equalsIgnoreCase(Names.PORTS) && value instanceof Fields ports
                        ? Names.map(ports, (port, connection) -> prefixedPort(connection))
                        : value);
        return renamed(unit, prefix, fields);
    }

    /** For a node, link or terminal of a built-in type. */
    public static Element prefixed(Element element, String prefix) {
        return renamed(element, prefix, prefixed(element.fields(), prefix, Names.REFERENCES));
    }

    private static Element renamed(Element element, String prefix, Fields fields) {
        return Element.of(
                element.id().isEmpty() ? "" : prefix + element.id(), element.type(), fields, element.origin());
    }

    private Object prefixedPort(Object connection) {
        return connection instanceof Fields port
                ? prefixed(port, prefix, declarations.portReferences())
                : prefixedId(connection, prefix);
    }

    private static Fields prefixed(Fields fields, String prefix, Set<String> references) {
        return Names.map(fields, (name, value) -> references.contains(name) ? prefixedId(value, prefix) : value);
    }

    private static Object prefixedId(Object id, String prefix) {
        return id instanceof String || id instanceof Double ? prefix + Names.text(id) : id;
    }

    public static Problem prefixed(Problem problem, String prefix) {
        List<String> ids = problem.elements().stream().map(id -> prefix + id).toList();
        Problem renamed = problem.isError()
                ? Problem.error(problem.code(), problem.message(), ids)
                : Problem.warning(problem.code(), problem.message(), ids);
        return renamed.at(problem.origin()).inField(problem.field());
    }
}
