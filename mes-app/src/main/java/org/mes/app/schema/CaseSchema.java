package org.mes.app.schema;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mes.api.carrier.Carrier;
import org.mes.api.model.Fields;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.api.schema.Unit;
import org.mes.solver.Catalog;

/** The JSON Schema (draft 7) of the native format, for the carriers and units of a catalog. */
public final class CaseSchema {
    private static final String NUMBER_WITH_UNIT = "^\\s*[-+]?[0-9.]";

    private CaseSchema() {}

    public static ObjectNode of(Catalog catalog) {
        ObjectNode schema = closedObject()
                .put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", "MES case");
        schema.putArray("required").add("format");
        ObjectNode properties = schema.withObjectProperty("properties");
        properties.putObject("format").put("const", "mes/1");
        Stream.of("$schema", "name", "description").forEach(name -> properties.set(name, typed("string")));
        ObjectNode include = closedObject();
        include.putArray("required").add("file");
        include.withObjectProperty("properties")
                .setAll(Map.of("file", typed("string"), "prefix", typed("string"), "options", typed("object")));
        Stream.of("section", "type", "sheet", "decimal", "coordinates")
                .forEach(name -> include.withObjectProperty("properties").set(name, typed("string")));
        Stream.of("columns", "values", "where", "fields")
                .forEach(name -> include.withObjectProperty("properties").set(name, typed("object")));
        include.withObjectProperty("properties")
                .set(
                        "tolerance",
                        number(Field.constant("tolerance", Dimension.LENGTH, "").positive()));
        properties.set("include", listOf(include));
        properties.set(
                "catalog",
                typed("object")
                        .put("description", "Your own types by name, for an element's \"like\".")
                        .set("additionalProperties", typed("object")));
        properties.set("defaults", defaults(catalog.unitTypes()));
        properties.set("set", typed("object").set("additionalProperties", typed("object")));
        catalog.carriers().forEach(carrier -> properties.set(carrier.name(), section(carrier)));
        properties.set("couplings", elements(catalog.unitTypes(), ElementType.Category.UNIT));
        properties.set("controls", listOf(control()));
        properties.set("optimize", optimize());
        ObjectNode cost = JsonNodeFactory.instance.objectNode();
        cost.putArray("anyOf").add(typed("string")).add(typed("number")).add(group(OptimizeFields.COST));
        schema.putObject("definitions")
                .set(
                        "cost",
                        typed("object")
                                .put("description", OptimizeFields.COST_HELP)
                                .set("additionalProperties", cost));
        return schema;
    }

    private static ObjectNode defaults(List<ElementType> types) {
        ObjectNode defaults = closedObject().put("description", "By type, the fields of elements that leave them out.");
        types.forEach(type -> defaults.withObjectProperty("properties").set(type.name(), typed("object")));
        return defaults;
    }

    /** An entry may be false, which sets one of an included file aside. */
    private static ObjectNode optimize() {
        ObjectNode block = group(OptimizeFields.ALL).put("description", OptimizeFields.HELP);
        for (String name : List.of("choose", "grow", "keep")) {
            ObjectNode entries = block.withObjectProperty("properties").withObjectProperty(name);
            ObjectNode entry = entries.withObjectProperty("additionalProperties");
            entries.putObject("additionalProperties")
                    .putArray("anyOf")
                    .add(entry)
                    .addObject()
                    .put("const", false);
        }
        return block;
    }

    private static ObjectNode control() {
        ObjectNode control = group(ControlFields.ALL).put("description", ControlFields.HELP);
        control.withArrayProperty("required").add("id");
        ObjectNode properties = control.withObjectProperty("properties");
        Stream.of("id", "label").forEach(name -> properties.set(name, typed("string")));
        properties.set("inService", typed("boolean"));
        properties.putObject("notes");
        properties.set("position", listOf(typed("number")));
        properties.set(
                "move", listOf(group(ControlFields.MOVE.members())).put("description", ControlFields.MOVE.help()));
        ArrayNode forms = control.putArray("oneOf");
        forms.addObject().putArray("required").add("move");
        forms.addObject().putArray("required").add("set").add("by").add("curve");
        return control;
    }

    private static ObjectNode section(Carrier carrier) {
        ObjectNode section = group(carrier.settings());
        section.withObjectProperty("properties")
                .setAll(Map.of(
                        "limits",
                        typed("object"),
                        "bases",
                        typed("object"),
                        "defaults",
                        defaults(carrier.types()),
                        "nodes",
                        elements(carrier.types(), ElementType.Category.NODE),
                        "links",
                        elements(carrier.types(), ElementType.Category.LINK),
                        "terminals",
                        elements(carrier.types(), ElementType.Category.TERMINAL)));
        return section;
    }

    private static ObjectNode elements(List<ElementType> all, ElementType.Category category) {
        List<ElementType> types =
                all.stream().filter(type -> type.category() == category).toList();
        if (types.isEmpty()) {
            return typed("array").put("maxItems", 0);
        } else if (category == ElementType.Category.NODE) {
            return listOf(element(types.get(0)));
        }
        ObjectNode item = typed("object");
        ArrayNode named = item.putArray("anyOf");
        Stream.of("type", "like")
                .forEach(name -> named.addObject().putArray("required").add(name));
        ArrayNode names = item.putObject("properties").putObject("type").putArray("enum");
        ArrayNode branches = item.putArray("allOf");
        for (ElementType type : types) {
            names.add(type.name());
            ObjectNode branch = branches.addObject();
            branch.putObject("if").putObject("properties").putObject("type").put("const", type.name());
            branch.withObjectProperty("if").putArray("required").add("type");
            branch.set("then", element(type));
        }
        return listOf(item);
    }

    private static ObjectNode element(ElementType type) {
        ObjectNode element = group(type.fields()).put("description", type.help());
        // Any other field may come from the defaults or the catalog.
        ArrayNode required = element.putArray("required").add("id");
        type.fields().stream()
                .filter(field -> field.isRequired() && field.kind() == Field.Kind.NODE)
                .forEach(field -> required.add(field.name()));
        ObjectNode properties = element.withObjectProperty("properties");
        Stream.of("id", "type", "label", "like").forEach(name -> properties.set(name, typed("string")));
        properties.setAll(Map.of(
                "inService",
                typed("boolean"),
                "position",
                listOf(typed("number")),
                "start",
                typed("object"),
                "limits",
                typed("object")));
        properties.putIfAbsent("notes", properties.objectNode());
        properties.putIfAbsent("route", listOf(listOf(typed("number"))));
        properties.putIfAbsent("cost", properties.objectNode().put("$ref", "#/definitions/cost"));
        if (type.category() == ElementType.Category.UNIT) {
            // A port's fields depend on the carrier of its node, and a hub's user names its ports.
            ObjectNode ports = properties.putObject("ports").put("type", "object");
            ports.putObject("additionalProperties")
                    .putArray("type")
                    .add("string")
                    .add("object");
            type.field("ports").stream()
                    .flatMap(field -> field.members().stream())
                    .filter(port -> !port.name().startsWith("<"))
                    .forEach(port -> ports.withObjectProperty("properties")
                            .putObject(port.name())
                            .put("description", port.help())
                            .putArray("type")
                            .add("string")
                            .add("object"));
        }
        return element;
    }

    private static ObjectNode group(List<Field> fields) {
        ObjectNode group = closedObject();
        for (Field field : fields) {
            String name = field.name();
            if (field.kind() == Field.Kind.RESULT) {
                continue;
            }
            ObjectNode value = value(field);
            group.withObjectProperty("properties").set(name, value);
            int dot = name.indexOf('.');
            if (dot > 0) {
                group.withObjectProperty("properties")
                        .withObjectProperty(name.substring(0, dot))
                        .put("type", "object")
                        .withObjectProperty("properties")
                        .set(name.substring(dot + 1), value);
                // Such names may depend on the case, as the fractions of its own gases do.
                group.withObjectProperty("patternProperties").putObject("^" + name.substring(0, dot) + "\\.");
            } else if (field.isRequired()) {
                group.withArrayProperty("required").add(name);
            }
        }
        return group;
    }

    private static ObjectNode value(Field field) {
        ObjectNode value = switch (field.kind()) {
            case QUANTITY, RESULT, CONSTANT -> number(field);
            case TEXT, NODE, ELEMENT -> field.choices().isEmpty() ? typed("string") : oneOf(field.choices());
            case FLAG -> typed("boolean");
            case TEXTS -> listOf(typed("string"));
            case NUMBERS -> listOf(number(field));
            case MATRIX -> listOf(typed("array"));
            case GROUP -> group(field.members());
            case NAMED_GROUPS -> typed("object").<ObjectNode>set("additionalProperties", group(field.members()));
        };
        String units = field.dimension().units().stream()
                .map(Unit::symbol)
                .filter(symbol -> !symbol.isEmpty())
                .collect(Collectors.joining(", "));
        return value.put(
                "description",
                field.help() + (field.dimension().equals(Dimension.NUMBER) ? "" : " Units: " + units + "."));
    }

    private static ObjectNode number(Field field) {
        ObjectNode bare = typed("number");
        if (Double.isFinite(field.minimum())) {
            bare.put(field.isMinimumExcluded() ? "exclusiveMinimum" : "minimum", field.minimum());
        }
        if (Double.isFinite(field.maximum())) {
            bare.put("maximum", field.maximum());
        }
        ObjectNode number = JsonNodeFactory.instance.objectNode();
        ArrayNode forms = number.putArray("anyOf").add(bare).add(typed("string").put("pattern", NUMBER_WITH_UNIT));
        List<String> words = field.kind() == Field.Kind.QUANTITY ? List.of(Fields.FREE) : field.choices();
        if (!words.isEmpty()) {
            forms.add(oneOf(words));
        }
        return number;
    }

    private static ObjectNode oneOf(List<String> words) {
        ObjectNode text = typed("string");
        words.forEach(text.putArray("enum")::add);
        return text;
    }

    private static ObjectNode listOf(ObjectNode item) {
        return typed("array").set("items", item);
    }

    private static ObjectNode closedObject() {
        return typed("object").put("additionalProperties", false);
    }

    private static ObjectNode typed(String type) {
        return JsonNodeFactory.instance.objectNode().put("type", type);
    }
}
