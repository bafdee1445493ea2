package org.mes.io.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.mes.api.schema.ElementType;

/** The fields that an element gets from its geometry. */
public final class Shapes {
    private Shapes() {}

    /**
     * Adds a position, or a route and its length, unless the values have them.
     *
     * @throws IllegalArgumentException with a message for the user if the shape does not suit the type
     */
    public static void add(
            List<List<List<Double>>> lines,
            ElementType type,
            CoordinateSystem system,
            double tolerance,
            Map<String, Object> values) {
        boolean isLink = type.category() == ElementType.Category.LINK;
        boolean isPoint = lines.size() == 1 && lines.get(0).size() == 1;
        boolean named = isLink ? values.containsKey("from") && values.containsKey("to") : values.containsKey("node");
        if (!isLink && isPoint) {
            values.putIfAbsent(Junctions.POSITION, lines.get(0).get(0));
        } else if (isLink && !isPoint && !lines.isEmpty()) {
            List<List<Double>> route = joined(lines, system, tolerance);
            values.put(Junctions.ROUTE, route);
            if (type.field("length").isPresent()) {
                values.putIfAbsent("length", Math.rint(1e6 * system.length(route)) / 1e6);
            }
        } else if (!named) {
            throw new IllegalArgumentException("a " + type.name() + " must be drawn as a "
                    + (isLink ? "LineString" : "Point") + ". Mend the feature, or choose the features with \"where\".");
        }
    }

    /** The parts of a line follow each other, though each may run either way. */
    private static List<List<Double>> joined(
            List<List<List<Double>>> parts, CoordinateSystem system, double tolerance) {
        BiPredicate<List<Double>, List<Double>> meet =
                (one, other) -> system.point(one).distance(system.point(other)) <= tolerance;
        List<List<Double>> route = new ArrayList<>(parts.get(0));
        for (int i = 1; i < parts.size(); i++) {
            List<List<Double>> part = new ArrayList<>(parts.get(i));
            if (i == 1 && !meet.test(last(route), part.get(0)) && !meet.test(last(route), last(part))) {
                Collections.reverse(route);
            }
            if (!meet.test(last(route), part.get(0))) {
                Collections.reverse(part);
            }
            if (!meet.test(last(route), part.get(0))) {
                throw new IllegalArgumentException("its parts do not form one line. Split it into single parts.");
            }
            route.addAll(part.subList(1, part.size()));
        }
        return route;
    }

    private static List<Double> last(List<List<Double>> line) {
        return line.get(line.size() - 1);
    }
}
