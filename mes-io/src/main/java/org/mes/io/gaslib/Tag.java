package org.mes.io.gaslib;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.mes.api.format.CaseSource;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;
import org.mes.api.schema.Dimension;

/** An XML element by its local names, with GasLib's way of writing quantities. */
record Tag(String name, Map<String, String> attributes, List<Tag> children, Origin origin) {
    private static final int MOST_DEPTH = 32;

    private static final Map<String, String> NATIVE_UNITS = Map.of(
            "Celsius",
            "degC",
            "meter",
            "m",
            "kg_per_m_cube",
            "kg/m3",
            "MJ_per_m_cube",
            "MJ/m3",
            "m_cube_per_hour",
            "m3/h",
            "m_cube_per_s",
            "m3/s");

    static Tag read(CaseSource source) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        String file = source.path().toString();
        Deque<Tag> open = new ArrayDeque<>(List.of(new Tag("", Map.of(), new ArrayList<>(), new Origin(file, 1))));
        try (Reader text = new java.io.BufferedReader(source.open())) {
            skipBlanks(text);
            XMLStreamReader xml = factory.createXMLStreamReader(text);
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    Map<String, String> attributes = new HashMap<>();
                    for (int i = 0; i < xml.getAttributeCount(); i++) {
                        attributes.put(
                                xml.getAttributeLocalName(i),
                                xml.getAttributeValue(i).strip());
                    }
                    Tag tag = new Tag(
                            xml.getLocalName(),
                            attributes,
                            new ArrayList<>(),
                            new Origin(file, xml.getLocation().getLineNumber()));
                    open.element().children.add(tag);
                    open.push(tag);
                    if (open.size() > MOST_DEPTH) {
                        throw tag.mistake("nests deeper than " + MOST_DEPTH + " levels, which no GasLib file does");
                    }
                } else if (event == XMLStreamConstants.END_ELEMENT) {
                    open.pop();
                }
            }
        } catch (XMLStreamException e) {
            String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
            Origin origin = new Origin(
                    file, e.getLocation() == null ? 0 : e.getLocation().getLineNumber());
            throw new InvalidCaseException(Problem.error(
                            "syntax",
                            "This is not well-formed XML, or it is cut off: " + cause
                                    + " Correct it or export it again.",
                            List.of())
                    .at(origin));
        }
        return open.element().children.get(0);
    }

    // XML allows nothing before its declaration, but editors leave empty lines there.
    private static void skipBlanks(Reader text) throws IOException {
        do {
            text.mark(1);
        } while (Character.isWhitespace(text.read()));
        text.reset();
    }

    String attribute(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    String id() {
        return attribute("id");
    }

    Stream<Tag> all(String child) {
        return children.stream().filter(tag -> tag.name.equals(child));
    }

    boolean has(String child) {
        return all(child).findAny().isPresent();
    }

    Tag child(String child) {
        return all(child).findFirst().orElseThrow(() -> mistake("has no <" + child + ">. Add it"));
    }

    double quantity(String child, Dimension dimension) {
        return value(child(child), dimension);
    }

    /** The SI value of one of this element's children. */
    double value(Tag child, Dimension dimension) {
        String unit = child.attribute("unit");
        boolean thousands = unit.startsWith("1000");
        String plain = thousands ? unit.substring("1000".length()) : unit;
        try {
            if (unit.isEmpty() && !dimension.equals(Dimension.NUMBER) && !dimension.equals(Dimension.LENGTH)) {
                throw new IllegalArgumentException("it has no unit. Add one");
            }
            return dimension.parse(child.attribute("value") + " " + NATIVE_UNITS.getOrDefault(plain, plain))
                    * (thousands ? 1000 : 1);
        } catch (IllegalArgumentException e) {
            throw mistake("has a wrong <" + child.name + ">: " + e.getMessage());
        }
    }

    InvalidCaseException mistake(String what) {
        return new InvalidCaseException(Problem.error(
                        "gaslib",
                        (name + " " + id()).strip() + " " + what + ".",
                        id().isEmpty() ? List.of() : List.of(id()))
                .at(origin));
    }
}
