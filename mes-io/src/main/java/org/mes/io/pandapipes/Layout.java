package org.mes.io.pandapipes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;
import org.mes.io.pandas.PandasTable;

/** Collects the nodes, links and terminals of one network, and leaves out what pandapipes finds no supply for. */
final class Layout {
    /** How pandapipes traces supply through a link. */
    enum Passage {
        BOTH_WAYS,
        FORWARD,
        /** The link sets its flow, and says nothing about the pressure behind it. */
        NONE
    }

    private record Hold(String inlet, double pressure) {}

    static final double BAR = 1e5;
    private static final Set<String> PASSIVE = Set.of("pipe", "valve", "resistor");

    private final PipeNet net;
    private final Map<String, Fields.Builder> nodes = new LinkedHashMap<>();
    private final List<Element> links = new ArrayList<>();
    private final List<Element> terminals = new ArrayList<>();
    private final Map<String, List<Hold>> heldPressures = new HashMap<>();
    private final Set<String> feeders = new LinkedHashSet<>();
    private final Map<String, List<String>> supplied = new HashMap<>();
    private final Map<String, List<String>> joined = new HashMap<>();

    Layout(PipeNet net) {
        this.net = net;
        Coordinates coordinates = net.coordinates();
        net.table("junction")
                .rows()
                .forEach(junction -> nodes.put(junction.id(), Fields.builder().put("inService", false)));
        net.each("junction", junction -> {
            Fields.Builder fields = junction.commonFields();
            coordinates.of(junction).ifPresent(position -> fields.put("position", position));
            if (junction.number("height_m", 0) != 0) {
                fields.put("height", junction.number("height_m"));
            }
            nodes.put(junction.id(), fields);
        });
    }

    /** The id of the junction that a column refers to. */
    String junction(PandasTable.Row row, String column, String... olderNames) {
        return row.reference(net.table("junction"), column, olderNames).id();
    }

    Fields.Builder node(String id) {
        return Objects.requireNonNull(nodes.get(id));
    }

    /** Adds a node at the place of another. */
    void copyNode(String original, String id) {
        nodes.put(id, node(original).build().toBuilder().remove("label"));
    }

    /** Holds a junction at a gauge pressure in bar and, if it is in service, traces supply from it. */
    void feedAt(String junction, double bar) {
        controlPressure(junction, junction, bar);
        if (!node(junction).has("inService")) {
            feeders.add(junction);
        }
    }

    /** Holds a junction at a gauge pressure in bar, provided that it and the control's inlet are supplied. */
    void controlPressure(String inlet, String junction, double bar) {
        heldPressures.computeIfAbsent(junction, id -> new ArrayList<>()).add(new Hold(inlet, bar * BAR));
    }

    Set<String> feeders() {
        return feeders;
    }

    /** Adds a link between a row's from_junction and to_junction. */
    void link(PandasTable.Row row, String type, Fields.Builder fields, Passage passage) {
        link(row.id(), type, junction(row, "from_junction"), junction(row, "to_junction"), fields, passage);
    }

    void link(String id, String type, String from, String to, Fields.Builder fields, Passage passage) {
        if (from.equals(to) && PASSIVE.contains(type)) {
            net.report(Problem.warning(
                    "left-out", id + " begins and ends at " + from + ", and is left out.", List.of(id)));
            return;
        }
        Fields given = fields.build();
        Fields.Builder all = Fields.builder().put("from", from).put("to", to);
        links.add(element(id, type, all, given));
        if (!Boolean.FALSE.equals(given.get("inService")) && !Boolean.FALSE.equals(given.get("open"))) {
            connect(joined, from, to);
            connect(joined, to, from);
            if (passage != Passage.NONE) {
                connect(supplied, from, to);
            }
            if (passage == Passage.BOTH_WAYS) {
                connect(supplied, to, from);
            }
        }
    }

    void terminal(String id, String type, String node, Fields.Builder fields) {
        terminals.add(element(id, type, Fields.builder().put("node", node), fields.build()));
    }

    boolean hasTerminals() {
        return !terminals.isEmpty();
    }

    Section finish(Section.Builder section) {
        Set<String> reached = reach(supplied, feeders);
        Set<String> connected = reach(joined, feeders);
        if (feeders.isEmpty()) {
            String message = "No ext_grid or circulation pump in service fixes a pressure. Add one.";
            net.report(Problem.error("no-supply", message, List.of()));
        }
        // What is cut off altogether stays in service, so that opening a valve brings it back.
        List<String> dropped = new ArrayList<>();
        nodes.forEach((id, fields) -> {
            if (reached.contains(id)) {
                fields.remove("inService");
                heldPressures.getOrDefault(id, List.of()).stream()
                        .filter(hold -> reached.contains(hold.inlet))
                        .mapToDouble(Hold::pressure)
                        .average()
                        .ifPresent(pressure -> fields.put("gaugePressure", pressure));
            } else if (connected.contains(id)) {
                fields.put("inService", false);
                dropped.add(id);
            }
            section.node(Element.of(id, Element.NODE, fields.build(), net.origin()));
        });
        links.forEach(section::link);
        for (Element terminal : terminals) {
            boolean stranded = terminal.type().equals("source")
                    && terminal.fields().get("inService") == null
                    && !connected.contains(String.valueOf(terminal.fields().get("node")));
            section.terminal(stranded ? terminal.with("inService", false) : terminal);
            if (stranded) {
                dropped.add(terminal.id());
            }
        }
        if (!dropped.isEmpty()) {
            String message =
                    "No fixed pressure reaches " + Problem.listed(dropped) + ". That is left out, as in pandapipes.";
            net.report(Problem.warning("unsupplied", message, dropped));
        }
        return section.origin(net.origin()).build();
    }

    private Element element(String id, String type, Fields.Builder ends, Fields rest) {
        for (int i = 0; i < rest.size(); i++) {
            ends.put(rest.name(i), rest.value(i));
        }
        return Element.of(id, type, ends.build(), net.origin());
    }

    private static void connect(Map<String, List<String>> neighbours, String from, String to) {
        neighbours.computeIfAbsent(from, id -> new ArrayList<>()).add(to);
    }

    /** For each node that links join to a fixed pressure, the first junction of its part that holds one. */
    Map<String, String> parts() {
        Map<String, String> parts = new HashMap<>();
        for (String feeder : feeders) {
            if (!parts.containsKey(feeder)) {
                reach(joined, Set.of(feeder)).forEach(node -> parts.put(node, feeder));
            }
        }
        return parts;
    }

    private static Set<String> reach(Map<String, List<String>> neighbours, Set<String> starts) {
        Set<String> reached = new HashSet<>(starts);
        Deque<String> open = new ArrayDeque<>(starts);
        while (!open.isEmpty()) {
            for (String next : neighbours.getOrDefault(open.remove(), List.of())) {
                if (reached.add(next)) {
                    open.add(next);
                }
            }
        }
        return reached;
    }
}
