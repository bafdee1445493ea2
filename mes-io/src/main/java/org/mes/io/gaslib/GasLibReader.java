package org.mes.io.gaslib;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mes.api.format.CaseReader;
import org.mes.api.format.CaseSource;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;
import org.mes.api.schema.Dimension;

/** Reads a GasLib network with one of its scenarios as a load flow. */
public final class GasLibReader implements CaseReader {
    @Override
    public String format() {
        return "gaslib";
    }

    @Override
    public Map<String, String> options() {
        return Map.of(
                "scenario",
                "the .scn file; by default the one of the same name",
                "scale",
                "a factor on every nominated flow",
                "heights",
                "false ignores the nodes' heights");
    }

    @Override
    public boolean recognises(String beginning) {
        return beginning.stripLeading().startsWith("<") && beginning.contains("gaslib.zib.de");
    }

    @Override
    public Case read(CaseSource source) throws IOException {
        Tag network = Tag.read(source);
        if (!network.name().equals("network")) {
            throw network.mistake("is not a network. Name the .net file, and give a scenario with -O scenario=FILE");
        }
        List<Tag> nodes = network.child("nodes").children();
        String name = String.valueOf(source.path().getFileName()).replaceFirst("\\.[^.]*$", "");
        Tag scenario = Tag.read(source.sibling(source.option("scenario").orElse(name + ".scn")))
                .child("scenario");
        Nomination nomination = new Nomination(
                scenario, nodes.stream().collect(Collectors.toMap(Tag::id, node -> node, (first, twin) -> first)));
        Section.Builder gas = Section.builder("gas").origin(network.origin());
        boolean heights = source.flag("heights", true);
        nodes.forEach(node -> gas.node(node(node, nomination, heights)));
        List<Tag> connections = network.child("connections").children();
        connections.forEach(connection -> gas.link(link(connection)));
        nomination.addTo(gas, source.number("scale", 1));
        Case.Builder read = Case.builder().name(name).section(gas.build());
        List<String> bypassed = connections.stream()
                .filter(tag ->
                        tag.name().equals("compressorStation") || tag.name().equals("controlValve"))
                .map(Tag::id)
                .toList();
        if (!bypassed.isEmpty()) {
            String message = "The " + bypassed.size()
                    + " compressor stations and control valves are in bypass, as open valves. To set one, take it out of service and add a compressor or regulator between its nodes.";
            read.problem(Problem.warning("in-bypass", message, bypassed).at(network.origin()));
        }
        return read.build();
    }

    private static Element node(Tag node, Nomination nomination, boolean heights) {
        Fields.Builder fields = Fields.builder();
        if (node.id().equals(nomination.slack())) {
            fields.put("pressure", nomination.slackPressure());
        }
        if (heights && node.has("height")) {
            fields.put("height", node.quantity("height", Dimension.LENGTH));
        }
        if (node.has("pressureMin") && node.has("pressureMax")) {
            Fields range = Fields.EMPTY
                    .with("min", node.quantity("pressureMin", Dimension.PRESSURE))
                    .with("max", node.quantity("pressureMax", Dimension.PRESSURE));
            fields.put("limits", Fields.EMPTY.with("pressure", range));
        }
        if (!node.attribute("x").isEmpty() && !node.attribute("y").isEmpty()) {
            try {
                fields.put(
                        "position",
                        List.of(
                                Dimension.NUMBER.parse(node.attribute("x")),
                                Dimension.NUMBER.parse(node.attribute("y"))));
            } catch (IllegalArgumentException e) {
                throw node.mistake("has wrong coordinates: " + e.getMessage());
            }
        }
        return element(node, Element.NODE, fields);
    }

    private static Element link(Tag link) {
        Fields.Builder fields =
                Fields.builder().put("from", link.attribute("from")).put("to", link.attribute("to"));
        switch (link.name()) {
            case "pipe" -> {
                Stream.of("length", "diameter", "roughness")
                        .forEach(name -> fields.put(name, link.quantity(name, Dimension.LENGTH)));
                return element(link, "pipe", fields);
            }
            case "resistor" -> {
                boolean drag = link.has("dragFactor");
                String loss = drag ? "dragFactor" : "pressureLoss";
                double size = link.quantity(loss, drag ? Dimension.NUMBER : Dimension.PRESSURE_DIFFERENCE);
                if (size == 0) {
                    return element(link, "valve", fields);
                } else if (drag) {
                    fields.put("diameter", link.quantity("diameter", Dimension.LENGTH));
                }
                return element(link, "resistor", fields.put(loss, size));
            }
            case "shortPipe", "valve", "controlValve", "compressorStation" -> {
                return element(link, "valve", fields);
            }
            default ->
                throw link.mistake(
                        "is a kind of connection that cannot be read. Replace it by a pipe, valve or resistor");
        }
    }

    private static Element element(Tag tag, String type, Fields.Builder fields) {
        if (!tag.attribute("alias").isEmpty()) {
            fields.put("label", tag.attribute("alias"));
        }
        return Element.of(tag.id(), type, fields.build(), tag.origin());
    }
}
