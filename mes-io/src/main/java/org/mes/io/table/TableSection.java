package org.mes.io.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;
import org.mes.api.schema.ElementType;
import org.mes.io.fields.Names;
import org.mes.io.geometry.CoordinateSystem;
import org.mes.io.geometry.Junctions;
import org.mes.io.geometry.OpenEnds;

/** What all tables bring to one section, with the nodes that their links name or meet at. */
final class TableSection {
    private final List<Element> nodes = new ArrayList<>();
    private final List<Element> links = new ArrayList<>();
    private final List<Element> terminals = new ArrayList<>();
    private @Nullable CoordinateSystem system;
    private double tolerance;

    void add(TableReader read, TableOptions options, UnaryOperator<Element> prefixed) {
        CoordinateSystem its = read.table.coordinates;
        if (its != null && system != null && its != system) {
            throw options.wrong(
                    "coordinates",
                    "are in " + its.word + " here and in " + system.word
                            + " in another file of the section. Export both in one system.");
        } else if (its != null) {
            system = its;
            tolerance = Math.max(tolerance, options.text("tolerance") == null ? 0 : options.tolerance());
        }
        read.elements.forEach((category, elements) -> elements.stream()
                .map(prefixed)
                .forEach(
                        (category == ElementType.Category.NODE
                                        ? nodes
                                        : category == ElementType.Category.LINK ? links : terminals)::add));
    }

    /**
     * The case's own section with these elements.
     *
     * @param elsewhere the ids of the nodes in included cases
     * @param used the ids that units and {@code set} name
     */
    Section addTo(Section own, Set<String> elsewhere, Set<String> used, Consumer<Problem> warnings) {
        List<Element> allNodes = new ArrayList<>(own.nodes());
        allNodes.addAll(nodes);
        allNodes.addAll(named(allNodes, elsewhere, warnings));
        List<Element> allLinks = new ArrayList<>(own.links());
        List<Element> allTerminals = new ArrayList<>(own.terminals());
        if (system == null) {
            allLinks.addAll(links);
            allTerminals.addAll(terminals);
        } else {
            double reach = tolerance > 0 ? tolerance : TableOptions.USUAL_TOLERANCE;
            Junctions junctions = new Junctions(system, reach, allNodes);
            links.forEach(link -> junctions.link(link).ifPresent(allLinks::add));
            terminals.forEach(terminal -> allTerminals.add(junctions.terminal(terminal)));
            allNodes.addAll(junctions.made());
            junctions.warnings().forEach(warnings);
            Set<String> inUse = new HashSet<>(used);
            own.nodes().forEach(node -> inUse.add(node.id()));
            allTerminals.forEach(terminal ->
                    inUse.add(Names.text(Objects.requireNonNullElse(Names.find(terminal.fields(), "node"), ""))));
            new OpenEnds(system, reach, allNodes, allLinks).warnings(inUse).forEach(warnings);
        }
        Section.Builder whole =
                Section.builder(own.carrier()).origin(own.origin()).settings(own.settings());
        allNodes.forEach(whole::node);
        allLinks.forEach(whole::link);
        allTerminals.forEach(whole::terminal);
        return whole.build();
    }

    /** The nodes that links name and nothing declares. */
    private List<Element> named(List<Element> declared, Set<String> elsewhere, Consumer<Problem> warnings) {
        Set<String> known = new HashSet<>(elsewhere);
        declared.forEach(node -> known.add(node.id()));
        List<Element> made = new ArrayList<>();
        for (Element link : links) {
            for (String end : List.of("from", "to")) {
                if (link.fields().get(end) instanceof String id && known.add(id)) {
                    Fields fields = link.fields().get(Junctions.ROUTE) instanceof List<?> route
                            ? Fields.EMPTY.with(
                                    Junctions.POSITION, route.get(end.equals("from") ? 0 : route.size() - 1))
                            : Fields.EMPTY;
                    made.add(Element.of(id, Element.NODE, fields, link.origin()));
                }
            }
        }
        if (!nodes.isEmpty() && !made.isEmpty()) {
            List<String> ids = made.stream().map(Element::id).toList();
            String message = "Links name nodes that are in no table of nodes, so these are added: "
                    + Problem.listed(ids) + ". Check their spelling.";
            warnings.accept(
                    Problem.warning("node-added", message, ids).at(made.get(0).origin()));
        }
        return made;
    }
}
