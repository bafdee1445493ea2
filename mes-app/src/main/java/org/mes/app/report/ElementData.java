package org.mes.app.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.Section;
import org.mes.api.result.Result;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.api.unit.UnitDefinition;
import org.mes.io.result.Positions;
import org.mes.solver.Catalog;

/** The elements as the page's scripts read them. They come from the case, so that one without values has a graph. */
final class ElementData {
    private static final List<String> NAMES = List.of("label", "from", "to", "node", UnitDefinition.DRIVES);

    private final ArrayNode elements = Json.array();
    private final Map<String, Integer> files = new HashMap<>();
    private final Set<String> unsupplied;

    private ElementData(Result result) {
        unsupplied = Set.copyOf(result.unsupplied());
    }

    static ArrayNode of(Case given, Result result, Catalog catalog) {
        ElementData data = new ElementData(result);
        for (Section section : given.sections()) {
            List<ElementType> types = catalog.carriers().stream()
                    .filter(carrier -> carrier.name().equals(section.carrier()))
                    .flatMap(carrier -> carrier.types().stream())
                    .toList();
            section.nodes().forEach(node -> data.add(node, "node", types).put("carrier", section.carrier()));
            section.links().forEach(link -> data.add(link, "link", types).put("carrier", section.carrier()));
            section.terminals().forEach(end -> data.add(end, "terminal", types).put("carrier", section.carrier()));
        }
        List<ElementType> unitTypes = catalog.unitTypes();
        given.couplings().forEach(unit -> data.addUnit(unit, unitTypes));
        return data.elements;
    }

    private void addUnit(Element unit, List<ElementType> types) {
        ObjectNode json = add(unit, "unit", types);
        Fields ports = unit.fields().get("ports") instanceof Fields given ? given : Fields.EMPTY;
        for (int i = 0; i < ports.size(); i++) {
            Fields fields = ports.value(i) instanceof Fields port ? port : Fields.EMPTY.with("node", ports.value(i));
            Element port = Element.of(unit.id() + "." + ports.name(i), "port", fields, unit.origin());
            ObjectNode added = add(port, "port", List.of()).put("unit", unit.id());
            if (json.has("off")) {
                added.set("off", json.get("off"));
            }
        }
    }

    private ObjectNode add(Element element, String kind, List<ElementType> types) {
        ObjectNode json = elements.addObject()
                .put("id", element.id())
                .put("type", element.type())
                .put("kind", kind);
        Optional<ElementType> type = types.stream()
                .filter(known -> known.name().equals(element.type()))
                .findFirst();
        if (type.filter(known -> known.exchange() == ElementType.Exchange.SUPPLIES)
                .isPresent()) {
            json.put("supplies", true);
        }
        if (unsupplied.contains(element.id())) {
            json.put("off", "unsupplied");
        }
        Fields fields = element.fields();
        for (int i = 0; i < fields.size(); i++) {
            String name = fields.name(i);
            Object value = fields.value(i);
            if (name.equals("position")) {
                Positions.point(value).ifPresent(point -> position(element, point, json));
            } else if (name.equals("route")) {
                ArrayNode route = json.putArray("route");
                Positions.route(fields)
                        .forEach(point -> route.addArray().add(point.x()).add(point.y()));
            } else if (name.equals("inService")) {
                if (value.equals(false)) {
                    json.put("off", "out of service");
                }
            } else if (NAMES.contains(name.toLowerCase(Locale.ROOT))) {
                json.put(name.toLowerCase(Locale.ROOT), value.toString());
            } else if (value instanceof Number number) {
                Dimension dimension = type.flatMap(known -> known.field(name))
                        .map(Field::dimension)
                        .orElse(Dimension.NUMBER);
                json.withObjectProperty("given").put(name, dimension.format(number.doubleValue()));
            } else if (value instanceof String || value instanceof Boolean) {
                json.withObjectProperty("given").put(name, value.toString());
            }
        }
        metres(fields.get("length")).ifPresent(length -> json.put("metres", length));
        return json;
    }

    /** Lengths tell the scale of a map whose coordinates have no unit. */
    private static OptionalDouble metres(@Nullable Object length) {
        try {
            return length instanceof String text
                    ? OptionalDouble.of(Dimension.LENGTH.parse(text))
                    : length instanceof Number number
                            ? OptionalDouble.of(number.doubleValue())
                            : OptionalDouble.empty();
        } catch (IllegalArgumentException e) {
            return OptionalDouble.empty();
        }
    }

    /** Each file may have a coordinate system of its own, so a position says which file it is from. */
    private void position(Element element, Positions.Point point, ObjectNode json) {
        json.putArray("position").add(point.x()).add(point.y());
        json.put("file", files.computeIfAbsent(element.origin().file(), file -> files.size()));
    }
}
