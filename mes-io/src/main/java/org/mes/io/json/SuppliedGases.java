package org.mes.io.json;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.Section;
import org.mes.io.fields.Declarations;
import org.mes.io.fields.Names;

/** Keeps each source supplying its gas: one that names none means the first of its own file, not of the joined case. */
final class SuppliedGases {
    private static final String GAS = "gas";
    private static final String BUILT_IN_DEFAULT = "natural-gas";

    private final Declarations declarations;
    // By the id of a source or port that names none.
    private final Map<String, String> implied = new HashMap<>();

    SuppliedGases(Declarations declarations) {
        this.declarations = declarations;
    }

    /** Notes the sources of an included case, and returns the gases that it uses. */
    Set<String> note(Case part) {
        Set<String> used = new HashSet<>();
        Section section = section(part).orElse(null);
        // A file that only adds sources to the networks of others takes their gas.
        if (section == null || (section.nodes().isEmpty() && Names.find(section.settings(), "gases") == null)) {
            return used;
        }
        String first = first(section);
        BiConsumer<String, Fields> source = (id, fields) -> {
            Object named = Names.find(fields, GAS);
            used.add(named == null ? first : Names.text(named));
            if (named == null) {
                implied.put(id, first);
            }
        };
        section.terminals().stream()
                .filter(terminal -> terminal.type().equalsIgnoreCase("source"))
                .forEach(terminal -> source.accept(terminal.id(), terminal.fields()));
        Set<String> nodes = section.nodes().stream().map(Element::id).collect(Collectors.toSet());
        for (Element unit : part.couplings()) {
            Fields ports = Names.group(unit.fields(), Names.PORTS);
            Set<String> outputs = declarations.outline(unit).outputs;
            for (int i = 0; i < ports.size(); i++) {
                Fields port = port(ports.value(i));
                Object node = Names.find(port, "node");
                if (outputs.contains(ports.name(i)) && node != null && nodes.contains(Names.text(node))) {
                    source.accept(unit.id() + "." + ports.name(i), port);
                }
            }
        }
        return used;
    }

    /** Names the gas wherever the first of the whole case is another. */
    Case keep(Case whole) {
        implied.values()
                .removeAll(section(whole).map(SuppliedGases::first).stream().toList());
        return implied.isEmpty() ? whole : whole.map(this::keep);
    }

    private Element keep(Element element) {
        return element.withFields(Names.map(
                named(element.id(), element.fields()),
                (name, value) -> name.equalsIgnoreCase(Names.PORTS) && value instanceof Fields ports
                        ? Names.map(ports, (port, connection) -> namedPort(element.id() + "." + port, connection))
                        : value));
    }

    private Object namedPort(String id, Object connection) {
        return implied.containsKey(id) ? named(id, port(connection)) : connection;
    }

    private Fields named(String id, Fields source) {
        String gas = implied.get(id);
        return gas == null || Names.find(source, GAS) != null ? source : source.with(GAS, gas);
    }

    private static Fields port(Object connection) {
        return connection instanceof Fields fields ? fields : Fields.EMPTY.with("node", connection);
    }

    private static Optional<Section> section(Case given) {
        return given.sections().stream()
                .filter(section -> section.carrier().equalsIgnoreCase(GAS))
                .findFirst();
    }

    private static String first(Section section) {
        Fields gases = Names.group(section.settings(), "gases");
        return gases.size() > 0 ? gases.name(0) : BUILT_IN_DEFAULT;
    }
}
