package org.mes.io.foreign;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;

/** Other tools solve a branch with both ends on one bus, where our links need two nodes. */
public final class SelfLoops {
    private SelfLoops() {}

    /** A power section in which each such branch ends on a node of its own, which a switch joins to the bus. */
    public static Section withOwnEnds(Section power, Consumer<Problem> warnings) {
        List<Element> loops = power.links().stream().filter(SelfLoops::isLoop).toList();
        if (loops.isEmpty()) {
            return power;
        }
        Map<Object, Element> buses = new HashMap<>();
        power.nodes().forEach(node -> buses.put(node.id(), node));
        Section.Builder section =
                power.map(element -> isLoop(element) ? element.with("to", end(element)) : element).toBuilder();
        List<String> running = new ArrayList<>();
        for (Element loop : loops) {
            Element bus = buses.get(loop.fields().get("from"));
            if (bus != null) {
                Fields node = Fields.EMPTY.with(
                        "nominalVoltage", Objects.requireNonNull(bus.fields().get("nominalVoltage")));
                Fields ends = Fields.EMPTY.with("from", bus.id()).with("to", end(loop));
                section.node(Element.of(end(loop), Element.NODE, node, loop.origin()))
                        .link(Element.of(loop.id() + "-tie", "switch", ends, loop.origin()));
            }
            if (loop.fields().get("inService") == null) {
                running.add(loop.id());
            }
        }
        if (!running.isEmpty()) {
            String message =
                    "Both ends are on one bus in " + Problem.listed(running) + ". That is solved as it is given.";
            warnings.accept(Problem.warning("on-one-bus", message, running)
                    .at(loops.get(0).origin()));
        }
        return section.build();
    }

    private static boolean isLoop(Element element) {
        return element.fields().get("from") instanceof String from
                && from.equals(element.fields().get("to"));
    }

    private static String end(Element loop) {
        return loop.id() + "-end";
    }
}
