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
import java.util.stream.Collectors;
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

    static final double BAR = 1e5;

    private final PipeNet net;
    private final Map<String, Fields.Builder> nodes = new LinkedHashMap<>();
    private final List<Element> links = new ArrayList<>();
    private final List<Element> terminals = new ArrayList<>();
    private final Map<String, List<Double>> heldPressures = new HashMap<>();
    private final Set<String> feeders = new LinkedHashSet<>();
    private final Map<String, List<String>> supplied = new HashMap<>();
    private final Map<String, List<String>> joined = new HashMap<>();

    Layout(PipeNet net) {
        this.net = net;
        PandasTable places = net.table("junction_geodata");
        for (PandasTable.Row junction : net.table("junction").rows()) {
            Fields.Builder fields = junction.commonFields();
            PandasTable.Row place = places.row(junction.index());
            if (place != null && !place.get("x").isMissing() && !place.get("y").isMissing()) {
                fields.put("position", List.of(place.number("x"), place.number("y")));
            }
            if (junction.number("height_m", 0) != 0) {
                fields.put("height", junction.number("height_m"));
            }
            nodes.put(junction.id(), fields);
        }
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

    /** Fixes a junction at the mean of all gauge pressures, in bar, that it is given. */
    void holdPressure(String junction, double bar) {
        heldPressures.computeIfAbsent(junction, id -> new ArrayList<>()).add(bar * BAR);
    }

    /** Marks a junction from which supply is traced. */
    void feedAt(String junction) {
        feeders.add(junction);
    }

    Set<String> feeders() {
        return feeders;
    }

    void link(String id, String type, String from, String to, Fields.Builder fields, Passage passage) {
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
        Set<String> reached = reach(supplied);
        Set<String> connected = reach(joined);
        if (feeders.isEmpty()) {
            String message = "No ext_grid or circulation pump in service fixes a pressure. Add one.";
            net.report(Problem.error("no-supply", message, List.of()));
        }
        // What is cut off altogether stays in service, so that opening a valve brings it back.
        List<String> dropped = new ArrayList<>();
        nodes.forEach((id, fields) -> {
            List<Double> held = heldPressures.get(id);
            if (held != null) {
                fields.put("gaugePressure", held.stream().collect(Collectors.averagingDouble(pressure -> pressure)));
            }
            if (reached.contains(id)) {
                fields.remove("inService");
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
            String more = dropped.size() > 1 ? " and " + (dropped.size() - 1) + " more" : "";
            String message =
                    "No fixed pressure reaches " + dropped.get(0) + more + ". That is left out, as in pandapipes.";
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

    private Set<String> reach(Map<String, List<String>> neighbours) {
        Set<String> reached = new HashSet<>(feeders);
        Deque<String> open = new ArrayDeque<>(feeders);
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
