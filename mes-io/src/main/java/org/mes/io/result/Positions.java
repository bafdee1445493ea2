package org.mes.io.result;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;

/** Where the elements of a case lie, in the case's own coordinates. */
public final class Positions {
    /** A place on the map. */
    public record Point(double x, double y) {
        double distance(Point other) {
            return Math.hypot(x - other.x, y - other.y);
        }
    }

    private final Map<String, Point> given = new HashMap<>();

    public Positions(Case source) {
        source.elements()
                .forEach(element ->
                        point(element.fields().get("position")).ifPresent(at -> given.put(element.id(), at)));
    }

    public static Optional<Point> point(@Nullable Object value) {
        return value instanceof List<?> pair
                        && pair.size() == 2
                        && pair.get(0) instanceof Number x
                        && pair.get(1) instanceof Number y
                        && Double.isFinite(x.doubleValue() * y.doubleValue())
                ? Optional.of(new Point(x.doubleValue(), y.doubleValue()))
                : Optional.empty();
    }

    /** The points of a link's own route; none if it has none. */
    public static List<Point> route(Fields link) {
        return link.get("route") instanceof List<?> points
                ? points.stream().flatMap(each -> point(each).stream()).toList()
                : List.of();
    }

    public boolean isEmpty() {
        return given.isEmpty();
    }

    public boolean mayBeDegrees() {
        return given.values().stream().allMatch(point -> Math.abs(point.x) <= 180 && Math.abs(point.y) <= 90);
    }

    /** An element's own position, or else that of the most central of the nodes that it is connected to. */
    Optional<Point> site(Element element) {
        List<Point> ends = ends(element.fields()).toList();
        return Optional.ofNullable(given.get(element.id()))
                .or(() -> ends.stream().reduce((best, end) -> spread(end, ends) <= spread(best, ends) ? end : best));
    }

    private static double spread(Point from, List<Point> points) {
        return points.stream().mapToDouble(from::distance).sum();
    }

    private Stream<Point> ends(Fields fields) {
        Fields ports = fields.get("ports") instanceof Fields connected ? connected : Fields.EMPTY;
        return Stream.concat(
                Stream.of("node", "from", "to").flatMap(name -> at(fields.get(name))),
                IntStream.range(0, ports.size())
                        .mapToObj(ports::value)
                        .flatMap(port -> port instanceof Fields own ? ends(own) : at(port)));
    }

    private Stream<Point> at(@Nullable Object node) {
        return node == null ? Stream.empty() : Stream.ofNullable(given.get(node.toString()));
    }

    /** From a link's first node along its route to its second; none if that is not known. */
    List<Point> line(Fields link) {
        List<Point> points = new ArrayList<>(route(link));
        at(link.get("from")).filter(from -> points.indexOf(from) != 0).forEach(from -> points.add(0, from));
        at(link.get("to"))
                .filter(to -> points.size() < 2 || points.lastIndexOf(to) != points.size() - 1)
                .forEach(points::add);
        return points.size() < 2 ? List.of() : points;
    }
}
