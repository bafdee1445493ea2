package org.mes.app.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Boxes and the flows between them, in watts. */
final class Sankey {
    enum Role {
        TERMINAL,
        NETWORK,
        UNIT,
        /** What a network or a unit loses, gains or stores. */
        BALANCE
    }

    /** Two boxes of the same name are still two. */
    static final class Box {
        final String name;
        final @Nullable String carrier;
        final Role role;
        final int members;

        Box(String name, @Nullable String carrier, Role role, int members) {
            this.name = name;
            this.carrier = carrier;
            this.role = role;
            this.members = members;
        }

        Box(String name, @Nullable String carrier, Role role) {
            this(name, carrier, role, 1);
        }

        private boolean isUnit() {
            return role == Role.UNIT;
        }
    }

    record Flow(Box from, Box to, double watts) {}

    private final List<Flow> flows = new ArrayList<>();

    List<Flow> flows() {
        return flows;
    }

    void add(Box from, Box to, double watts) {
        if (watts > 0) {
            flows.add(new Flow(from, to, watts));
        }
    }

    /**
     * A Sankey diagram runs one way, but units can pass energy round, say from gas to power and back. So a network on
     * such a loop is drawn twice: before the units and after them. Those best fed by their own sources go first.
     */
    void openLoops(Collection<Box> networks) {
        List<Box> bestFedFirst = networks.stream()
                .sorted(Comparator.comparingDouble(network -> -surplus(network)))
                .toList();
        for (Box network : bestFedFirst) {
            if (isOnLoop(network)) {
                split(network);
            }
        }
    }

    /** What comes in from outside, less what the units draw. */
    private double surplus(Box network) {
        return flows.stream()
                .mapToDouble(flow -> flow.to().equals(network) && !flow.from().isUnit()
                        ? flow.watts()
                        : flow.from().equals(network) && flow.to().isUnit() ? -flow.watts() : 0)
                .sum();
    }

    private boolean isOnLoop(Box network) {
        Set<Box> reached = new HashSet<>();
        Deque<Box> open = new ArrayDeque<>(List.of(network));
        while (!open.isEmpty()) {
            Box box = open.pop();
            for (Flow flow : flows) {
                if (flow.from().equals(box) && reached.add(flow.to())) {
                    open.push(flow.to());
                }
            }
        }
        return reached.contains(network);
    }

    private void split(Box before) {
        double surplus = surplus(before);
        Box after = new Box(before.name, before.carrier, Role.NETWORK);
        flows.replaceAll(flow -> new Flow(
                flow.from().equals(before) && !flow.to().isUnit() ? after : flow.from(),
                flow.to().equals(before) && flow.from().isUnit() ? after : flow.to(),
                flow.watts()));
        add(before, after, surplus);
        // Where the units draw more than the sources give, the rest leaves on the right and returns on the left.
        add(after, new Box(before.carrier + " back to units", before.carrier, Role.TERMINAL), -surplus);
        add(new Box(before.carrier + " back from units", before.carrier, Role.TERMINAL), before, -surplus);
    }

    ObjectNode json() {
        ObjectNode json = Json.object();
        ArrayNode boxes = json.putArray("boxes");
        ArrayNode links = json.putArray("flows");
        Map<Box, Integer> numbers = new HashMap<>();
        Function<Box, Integer> enter = box -> {
            boxes.addObject()
                    .put("name", box.name)
                    .put("carrier", box.carrier)
                    .put("role", box.role.name())
                    .put("members", box.members);
            return boxes.size() - 1;
        };
        for (Flow flow : flows) {
            links.addObject()
                    .put("source", numbers.computeIfAbsent(flow.from(), enter))
                    .put("target", numbers.computeIfAbsent(flow.to(), enter))
                    .put("value", flow.watts())
                    .put("carrier", flow.from().carrier == null ? flow.to().carrier : flow.from().carrier);
        }
        return json;
    }
}
