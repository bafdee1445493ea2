package org.mes.io.gaslib;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;
import org.mes.api.schema.Dimension;
import org.mes.io.foreign.FileTerms;

/** Turns a network and its scenario into a gas section. */
final class GasLibTranslation {
    private static final Set<String> STATIONS = Set.of("compressorStation", "controlValve");

    private final Tag network;
    private final List<Tag> nodes;
    private final List<Tag> connections;
    private final Nomination nomination;
    private final boolean heights;
    private final List<Problem> mistakes = new ArrayList<>();

    GasLibTranslation(Tag network, Tag scenario, boolean heights) {
        this.network = network;
        this.heights = heights;
        nodes = members("nodes");
        connections = members("connections");
        nomination = new Nomination(
                scenario,
                nodes.stream().collect(Collectors.toMap(Tag::id, node -> node, (first, twin) -> first)),
                connections);
    }

    private List<Tag> members(String list) {
        if (!network.has(list)) {
            throw network.mistake("has no <" + list + ">. Add it");
        }
        return network.all(list).flatMap(tag -> tag.children().stream()).toList();
    }

    Case.Builder translate(double scale) {
        Section.Builder gas = Section.builder("gas").origin(network.origin());
        // Only one pair of axes gives a drawing.
        boolean plane = nodes.stream()
                                .map(node -> node.attribute("x") + " " + node.attribute("y"))
                                .distinct()
                                .count()
                        > 1
                || nodes.stream()
                        .allMatch(node -> node.attribute("geoWGS84Long").isEmpty());
        List<String> axes = plane ? List.of("x", "y") : List.of("geoWGS84Long", "geoWGS84Lat");
        nodes.forEach(node -> noting(() -> gas.node(node(node, axes))));
        connections.forEach(connection -> noting(() -> gas.link(link(connection))));
        noting(() -> nomination.addTo(gas, scale));
        if (!mistakes.isEmpty()) {
            throw new InvalidCaseException(mistakes);
        }
        Case.Builder read = Case.builder().section(gas.build()).provenance(new FileTerms(GasLibTranslation::place));
        List<String> stations = connections.stream()
                .filter(tag -> STATIONS.contains(tag.name()))
                .map(Tag::id)
                .toList();
        if (!stations.isEmpty()) {
            String message = "Compressor stations and control valves (" + stations.size()
                    + " here) are in bypass, as open valves, until a case that includes this file sets them, as in"
                    + " {\"type\": \"compressor\", \"ratio\": 1.2} or {\"type\": \"regulator\", \"outletPressure\": \"40 bar\"}.";
            read.problem(Problem.warning("in-bypass", message, stations).at(network.origin()));
        }
        return read;
    }

    private static String place(String id, String field) {
        return switch (field) {
            case "length", "diameter", "roughness", "height", "dragFactor", "pressureLoss" ->
                "<" + field + "> of " + id;
            case "from", "to" -> "The attribute " + field + " of " + id;
            case "pressure" -> "<pressureMax> of " + id;
            case "massFlow" -> "<flow> of " + id.replaceFirst("-(entry|exit)$", "") + " in the scenario";
            default -> "";
        };
    }

    private void noting(Runnable step) {
        try {
            step.run();
        } catch (InvalidCaseException e) {
            mistakes.addAll(e.problems());
        }
    }

    private Element node(Tag node, List<String> axes) {
        Fields.Builder fields = Fields.builder();
        if (nomination.isSlack(node)) {
            fields.put("pressure", nomination.slackPressure(node));
        }
        if (heights && node.has("height")) {
            fields.put("height", node.quantity("height", Dimension.LENGTH));
        }
        Fields.Builder range = Fields.builder();
        OptionalDouble highest = nomination.highest(node);
        // Bounds that contradict each other are for an optimiser to refuse: a load flow has its answer all the same.
        nomination.lowest(node).stream()
                .filter(lowest -> lowest > 0)
                .forEach(lowest -> range.put("min", Math.min(lowest, highest.orElse(lowest))));
        highest.ifPresent(pressure -> range.put("max", pressure));
        if (range.has("min") || range.has("max")) {
            fields.put("limits", Fields.EMPTY.with("pressure", range.build()));
        }
        if (axes.stream().noneMatch(axis -> node.attribute(axis).isEmpty())) {
            try {
                fields.put(
                        "position",
                        axes.stream()
                                .map(node::attribute)
                                .map(Dimension.NUMBER::parse)
                                .toList());
            } catch (IllegalArgumentException e) {
                throw node.mistake("has wrong coordinates: " + e.getMessage());
            }
        }
        return element(node, Element.NODE, fields);
    }

    private static Element link(Tag link) {
        Fields.Builder fields =
                Fields.builder().put("from", link.attribute("from")).put("to", link.attribute("to"));
        String type = switch (link.name()) {
            case "pipe" -> pipe(link, fields);
            case "resistor" -> resistor(link, fields);
            case "shortPipe", "valve", "controlValve", "compressorStation" -> "valve";
            default ->
                throw link.mistake(
                        "is a kind of connection that cannot be read. Replace it by a pipe, valve or resistor");
        };
        return element(link, type, fields);
    }

    private static String pipe(Tag pipe, Fields.Builder fields) {
        if (pipe.quantity("length", Dimension.LENGTH) == 0) {
            return "valve";
        }
        Stream.of("length", "diameter", "roughness")
                .forEach(name -> fields.put(name, pipe.quantity(name, Dimension.LENGTH)));
        return "pipe";
    }

    private static String resistor(Tag resistor, Fields.Builder fields) {
        double drag = resistor.has("dragFactor") ? resistor.quantity("dragFactor", Dimension.NUMBER) : 0;
        if (drag != 0) {
            fields.put("dragFactor", drag).put("diameter", resistor.quantity("diameter", Dimension.LENGTH));
        }
        if (resistor.has("pressureLoss") || !resistor.has("dragFactor")) {
            double loss = resistor.quantity("pressureLoss", Dimension.PRESSURE_DIFFERENCE);
            if (loss != 0) {
                fields.put("pressureLoss", loss);
            }
        }
        return fields.has("dragFactor") || fields.has("pressureLoss") ? "resistor" : "valve";
    }

    private static Element element(Tag tag, String type, Fields.Builder fields) {
        if (!tag.attribute("alias").isEmpty()) {
            fields.put("label", tag.attribute("alias"));
        }
        return Element.of(tag.id(), type, fields.build(), tag.origin());
    }
}
