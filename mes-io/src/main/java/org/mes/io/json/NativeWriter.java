package org.mes.io.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.Section;
import org.mes.io.fields.Names;

/** Writes the native format with one element a line, so that a file can be read, searched and compared. */
public final class NativeWriter {
    private static final Map<String, String> IMPLIED_TYPES = Map.of("nodes", Element.NODE, "controls", Element.CONTROL);

    private final Writer out;

    public NativeWriter(Writer out) {
        this.out = out;
    }

    public void write(Case given) throws IOException {
        out.write("{\n  " + member("format", NativeReader.VERSION));
        if (!given.name().isEmpty()) {
            out.write(",\n  " + member("name", given.name()));
        }
        if (!given.description().isEmpty()) {
            out.write(",\n  " + member("description", given.description()));
        }
        for (Section section : given.sections()) {
            section(section);
        }
        if (!given.couplings().isEmpty()) {
            out.write(",\n");
            elements("  ", "couplings", given.couplings());
        }
        if (!given.controls().isEmpty()) {
            out.write(",\n");
            elements("  ", "controls", given.controls());
        }
        if (given.optimize().isPresent()) {
            out.write(",\n  \"optimize\": ");
            byLine("  ", given.optimize().get().fields(), 2);
        }
        out.write("\n}\n");
    }

    /** Writes a group with one member a line, down to some depth. */
    private void byLine(String indent, Object value, int depth) throws IOException {
        if (depth == 0 || !(value instanceof Fields fields) || fields.size() == 0) {
            out.write(json(value));
            return;
        }
        for (int i = 0; i < fields.size(); i++) {
            out.write((i == 0 ? "{\n  " : ",\n  ") + indent + json(fields.name(i)) + ": ");
            byLine(indent + "  ", fields.value(i), depth - 1);
        }
        out.write("\n" + indent + "}");
    }

    private void section(Section section) throws IOException {
        String indent = "    ";
        out.write(",\n  " + json(section.carrier()) + ": {\n");
        Fields settings = section.settings();
        for (int i = 0; i < settings.size(); i++) {
            out.write(indent + member(settings.name(i), settings.value(i)) + ",\n");
        }
        elements(indent, "nodes", section.nodes());
        out.write(",\n");
        elements(indent, "links", section.links());
        out.write(",\n");
        elements(indent, "terminals", section.terminals());
        out.write("\n  }");
    }

    private void elements(String indent, String name, List<Element> elements) throws IOException {
        out.write(indent + json(name) + ": [");
        String separator = "\n";
        for (Element element : elements) {
            out.write(separator + indent + "  {" + member("id", element.id()));
            if (!element.type().equals(IMPLIED_TYPES.get(name))) {
                out.write(", " + member("type", element.type()));
            }
            out.write(element.fields().size() == 0 ? "}" : ", " + members(element.fields()) + "}");
            separator = ",\n";
        }
        out.write(elements.isEmpty() ? "]" : "\n" + indent + "]");
    }

    private static String members(Fields fields) {
        return IntStream.range(0, fields.size())
                .mapToObj(i -> member(fields.name(i), fields.value(i)))
                .collect(Collectors.joining(", "));
    }

    private static String member(String name, Object value) {
        return json(name) + ": " + json(value);
    }

    public static String json(Object value) {
        if (value instanceof Fields fields) {
            return "{" + members(fields) + "}";
        } else if (value instanceof List<?> items) {
            return items.stream().map(NativeWriter::json).collect(Collectors.joining(", ", "[", "]"));
        } else if (value instanceof Double number && Double.isFinite(number)) {
            return Names.text(number);
        } else if (value instanceof Boolean) {
            return value.toString();
        }
        return '"' + String.valueOf(JsonStringEncoder.getInstance().quoteAsString(value.toString())) + '"';
    }
}
