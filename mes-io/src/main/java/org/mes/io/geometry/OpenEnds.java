package org.mes.io.geometry;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Element;
import org.mes.api.model.Problem;
import org.mes.api.schema.Dimension;
import org.mes.io.fields.Names;

/** Finds the flaws of a drawing: ends that nearly meet another line, and ends that lead nowhere. */
public final class OpenEnds {
    private static final double NEAR_TOLERANCES = 10;
    private static final int MOST_NAMED = 20;

    /** A node from which at most one link leads away. */
    private static final class End {
        final Element node;
        final Point point;
        /** Its own node, and that at the far end of its link. */
        final Set<Object> joined = new HashSet<>();

        @Nullable
        Element missed;

        double gap = Double.POSITIVE_INFINITY;

        End(Element node, Point point) {
            this.node = node;
            this.point = point;
            joined.add(node.id());
        }
    }

    private final CoordinateSystem system;
    private final double tolerance;
    private final Map<Object, End> ends = new LinkedHashMap<>();

    /** Looks at these nodes, in a section with these links. */
    public OpenEnds(CoordinateSystem system, double tolerance, List<Element> nodes, List<Element> links) {
        this.system = system;
        this.tolerance = tolerance;
        Map<Object, Integer> degrees = new HashMap<>();
        links.forEach(link -> nodesOf(link).forEach(id -> degrees.merge(id, 1, Integer::sum)));
        for (Element node : nodes) {
            Object position = Names.find(node.fields(), Junctions.POSITION);
            if (position != null && CoordinateSystem.isPosition(position) && degrees.getOrDefault(node.id(), 0) < 2) {
                ends.put(node.id(), new End(node, system.point(position)));
            }
        }
        for (Element link : links) {
            List<Object> pair = nodesOf(link);
            pair.stream().map(ends::get).filter(Objects::nonNull).forEach(end -> end.joined.addAll(pair));
        }
        measure(links.stream().filter(link -> route(link).size() > 1).toList());
    }

    private static List<Object> nodesOf(Element link) {
        return Stream.of("from", "to")
                .map(name -> Names.find(link.fields(), name))
                .filter(Objects::nonNull)
                .toList();
    }

    private static List<?> route(Element link) {
        return link.fields().get(Junctions.ROUTE) instanceof List<?> route
                        && route.stream().allMatch(CoordinateSystem::isPosition)
                ? route
                : List.of();
    }

    /** Walks along the lines in strides of their mean segment, so that the work grows only with their number. */
    private void measure(List<Element> links) {
        double near = NEAR_TOLERANCES * tolerance;
        double length =
                links.stream().mapToDouble(link -> system.length(route(link))).sum();
        double segments =
                links.stream().mapToDouble(link -> route(link).size() - 1).sum();
        double stride = Math.max(near, length / Math.max(1, segments));
        PointGrid<End> grid = new PointGrid<>(near + stride / 2);
        ends.values().forEach(end -> grid.add(end.point, end));
        for (Element link : links) {
            List<Object> pair = nodesOf(link);
            List<Point> points = route(link).stream().map(system::point).toList();
            for (int i = 1; i < points.size(); i++) {
                Point start = points.get(i - 1);
                int strides = (int) Math.ceil(start.distance(points.get(i)) / stride);
                for (int step = 0; step < strides; step++) {
                    for (End end : grid.around(start.towards(points.get(i), (step + 0.5) / strides))) {
                        double gap = end.point.distanceToSegment(start, points.get(i));
                        if (gap <= near && gap < end.gap && Collections.disjoint(end.joined, pair)) {
                            end.gap = gap;
                            end.missed = link;
                        }
                    }
                }
            }
        }
    }

    /** A node is no loose end if it is {@code used}: by a terminal, by a unit, or for values of its own. */
    public List<Problem> warnings(Set<String> used) {
        List<Problem> warnings = new ArrayList<>();
        List<End> unnamed = new ArrayList<>();
        List<End> loose = new ArrayList<>();
        Set<Object> reported = new HashSet<>();
        for (End end : ends.values()) {
            Element missed = end.missed;
            if (missed == null) {
                if (!used.contains(end.node.id()) || end.joined.size() == 1) {
                    loose.add(end);
                }
            } else if (!reported.contains(end.node.id())) {
                // Two ends that miss each other are one flaw.
                nodesOf(missed).stream()
                        .filter(id -> ends.containsKey(id)
                                && ends.get(id).point.distance(end.point) <= NEAR_TOLERANCES * tolerance)
                        .forEach(reported::add);
                if (warnings.size() < MOST_NAMED) {
                    warnings.add(nearMiss(end, missed));
                } else {
                    unnamed.add(end);
                }
            }
        }
        summary("near-miss", "More nodes lie near a line that they do not join: ", "", unnamed)
                .ifPresent(warnings::add);
        summary(
                        "loose-end",
                        "These nodes are loose ends, with nothing beyond them: ",
                        " Check that no line or consumer is missing there.",
                        loose)
                .ifPresent(warnings::add);
        return warnings;
    }

    private Problem nearMiss(End end, Element missed) {
        List<?> route = route(missed);
        boolean atItsEnd = Stream.of(route.get(0), route.get(route.size() - 1))
                .anyMatch(tip -> system.point(tip).distance(end.point) <= NEAR_TOLERANCES * tolerance);
        String message = "The node \"" + end.node.id() + "\" at " + place(end) + " lies "
                + (end.gap < 1e-3 ? "on" : Dimension.LENGTH.format(end.gap) + " from") + " the line \"" + missed.id()
                + "\", and is not joined to it. Lines join only at their ends, within the \"tolerance\" of "
                + Dimension.LENGTH.format(tolerance) + ". If these meet, "
                + (atItsEnd
                        ? "raise that, or mend the drawing."
                        : "split that line there, and let this one end at the split.");
        return Problem.warning("near-miss", message, List.of(end.node.id(), missed.id()))
                .at(end.node.origin());
    }

    private static String place(End end) {
        return ((List<?>) Objects.requireNonNull(Names.find(end.node.fields(), Junctions.POSITION)))
                .stream()
                        .map(number -> BigDecimal.valueOf((Double) number)
                                .stripTrailingZeros()
                                .toPlainString())
                        .collect(Collectors.joining(", ", "[", "]"));
    }

    private static Optional<Problem> summary(String code, String opening, String cure, List<End> found) {
        List<String> ids = found.stream().map(end -> end.node.id()).toList();
        return found.stream()
                .findFirst()
                .map(first -> Problem.warning(code, opening + Problem.listed(ids) + "." + cure, ids)
                        .at(first.node.origin()));
    }
}
