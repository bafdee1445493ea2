package org.mes.io.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.mes.api.format.CaseSource;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;
import org.mes.io.defaults.Defaults;
import org.mes.io.fields.ValueParser;
import org.mes.io.source.CaseLoader;

/** Reads the layout of a native case in one pass. What the fields mean is the validator's business. */
final class CaseParser {
    private final JsonParser parser;
    private final ValueParser values;
    private final Composition composition;
    private final Case.Builder own = Case.builder();

    CaseParser(JsonParser parser, CaseSource source) {
        this.parser = parser;
        values = new ValueParser(parser, source.path().toString());
        composition = new Composition(source);
    }

    Case parse() throws IOException {
        if (parser.nextToken() != JsonToken.START_OBJECT) {
            throw fatal("syntax", "A case is one JSON object: it begins with {.");
        }
        values.membersInAnyCase(this::member);
        values.attribute(0, "The case", "");
        if (parser.nextToken() != null) {
            throw fatal(
                    "syntax",
                    "More follows after the case has ended. Remove it, or the } that closes the case too early.");
        }
        return composition.apply(own.build(), values.problems());
    }

    /** Reads the catalog alone. */
    void parseCatalog(Consumer<Element> entries) throws IOException {
        parser.nextToken();
        values.members((name, line) -> {
            if (name.equalsIgnoreCase("catalog") || name.equalsIgnoreCase("catalogue")) {
                catalog(entries);
            } else {
                parser.skipChildren();
            }
        });
    }

    private void member(String name, int line) throws IOException {
        switch (values.lowerCase(name)) {
            case "format" -> checkFormat(values.text(name));
            case "$schema" -> parser.skipChildren();
            case "name" -> own.name(values.text(name));
            case "description" -> own.description(values.text(name));
            case "couplings" -> elements(name, "", own::coupling);
            case "controls" -> elements(name, Element.CONTROL, own::control);
            case "optimize", "optimise" -> optimize(name);
            case "include" -> objects(name, (list, start) -> composition.include(values.fields(false), start));
            case "set" -> changes();
            case "catalog", "catalogue" -> catalog(composition::catalog);
            case Defaults.NAME -> unitDefaults();
            case "features" ->
                throw fatal(
                        "unknown-format",
                        "This is GeoJSON, and no whole case. "
                                + CaseLoader.tableAdvice(Path.of(values.here().file())));
            case "sound_speed", "gas_specific_gravity" ->
                throw fatal(
                        "unknown-format",
                        "This is a gas network in the JSON of GasModels, which cannot be read. If it was made from GasLib"
                                + " files, name the .net file. Otherwise write its junctions and pipes as the gas section"
                                + " of a native case, whose fields mes describe lists.");
            default -> section(name);
        }
    }

    private void checkFormat(String format) {
        if (format.startsWith("mes-result/")) {
            throw fatal("unknown-format", "This is a result, not a case. Name the file that was solved.");
        }
        if (!format.strip().equalsIgnoreCase(NativeReader.VERSION)) {
            throw fatal(
                    "unknown-format",
                    "The format is \"" + format + "\", but this version reads \"" + NativeReader.VERSION + "\".");
        }
    }

    private void optimize(String name) throws IOException {
        if (parser.isExpectedStartObjectToken()) {
            Origin origin = values.here();
            own.optimize(Element.of("", Element.OPTIMIZE, values.fields(false), origin));
        } else {
            values.refuse("wrong-value", name, "must be an object, like {\"choose\": {...}}.");
        }
    }

    private void catalog(Consumer<Element> entries) throws IOException {
        if (!parser.isExpectedStartObjectToken()) {
            values.refuse("wrong-value", "catalog", "must be an object, like {\"PE 110\": {\"diameter\": \"90 mm\"}}.");
            return;
        }
        values.members((name, line) -> {
            if (parser.isExpectedStartObjectToken()) {
                Element entry = element("");
                entries.accept(Element.of(name.strip(), entry.type(), entry.fields(), entry.origin()));
            } else {
                values.refuse(
                        "wrong-value",
                        name,
                        "in \"catalog\" must be an object of fields, like {\"diameter\": \"90 mm\"}.");
            }
        });
    }

    private void unitDefaults() throws IOException {
        if (parser.isExpectedStartObjectToken()) {
            composition.unitDefaults(values.fields(false));
        } else {
            values.refuse(
                    "wrong-value",
                    Defaults.NAME,
                    "must be an object by type of unit, like {\"heat-pump\": {\"cop\": 3}}.");
        }
    }

    private void changes() throws IOException {
        if (!parser.isExpectedStartObjectToken()) {
            values.refuse("wrong-value", "set", "must be an object, like {\"load-7\": {\"inService\": false}}.");
            return;
        }
        values.members((id, line) -> {
            if (parser.isExpectedStartObjectToken()) {
                int mark = values.mark();
                composition.set(id.strip(), values.fields(false), line);
                values.attribute(mark, "set", id);
            } else {
                values.refuse(
                        "wrong-value", id, "in \"set\" must be an object of fields, like {\"inService\": false}.");
            }
        });
    }

    private void section(String carrier) throws IOException {
        if (!parser.isExpectedStartObjectToken()) {
            values.refuse(
                    "unknown-field",
                    carrier,
                    "is not one of format, name, description, couplings, controls, optimize, catalog, defaults, include and set, nor a carrier's section, like \"gas\": {\"nodes\": []}.");
            return;
        }
        int mark = values.mark();
        Section.Builder section = Section.builder(carrier).origin(values.here());
        Fields.Builder settings = Fields.builder();
        values.membersInAnyCase((name, line) -> {
            switch (values.lowerCase(name)) {
                case "nodes" ->
                    elements(name, Element.NODE, node -> {
                        values.shareNodeId(node.id());
                        section.node(node);
                    });
                case "links" -> elements(name, "", section::link);
                case "terminals" -> elements(name, "", section::terminal);
                default -> settings.put(name, values.value(name), line);
            }
        });
        values.attribute(mark, "Section " + carrier, "");
        own.section(section.settings(settings.build()).build());
    }

    private void objects(String list, ValueParser.Member item) throws IOException {
        if (!parser.isExpectedStartArrayToken()) {
            values.refuse("wrong-value", list, "must be a list of objects: [{...}, {...}].");
            return;
        }
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (parser.isExpectedStartObjectToken()) {
                item.read(list, values.here().line());
            } else {
                values.refuse(
                        "wrong-value",
                        list,
                        "holds something that is not an object. Write each entry in braces: {...}.");
            }
        }
    }

    private void elements(String list, String defaultType, Consumer<Element> into) throws IOException {
        objects(list, (name, line) -> into.accept(element(defaultType)));
    }

    private Element element(String defaultType) throws IOException {
        Origin origin = values.here();
        int mark = values.mark();
        String[] idAndType = {"", defaultType};
        Fields.Builder fields = Fields.builder();
        values.membersInAnyCase((name, line) -> {
            switch (values.lowerCase(name)) {
                case "id" -> idAndType[0] = values.text(name).strip();
                case "type" -> idAndType[1] = values.shared(values.text(name).strip());
                default -> fields.put(name, values.value(name), line == origin.line() ? 0 : line);
            }
        });
        Element element = Element.of(idAndType[0], idAndType[1], fields.build(), origin);
        values.attribute(mark, element.type().isEmpty() ? "Element" : element.type(), element.id());
        return element;
    }

    private InvalidCaseException fatal(String code, String message) {
        return new InvalidCaseException(Problem.error(code, message, List.of()).at(values.here()));
    }
}
