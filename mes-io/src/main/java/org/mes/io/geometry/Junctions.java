package org.mes.io.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.Problem;
import org.mes.api.schema.Dimension;
import org.mes.io.fields.Names;

/** Connects the drawn links and terminals of one section: ends within the tolerance of each other share a node. */
public final class Junctions {
    public static final String ROUTE = "route";
    public static final String POSITION = "position";

    private record Site(String id, Point point) {}

    private final CoordinateSystem system;
    private final double tolerance;
    private final PointGrid<Site> sites;
    private final List<Element> made = new ArrayList<>();
    private final List<Element> tooShort = new ArrayList<>();

    /** Starts from the nodes that the case has; those with a position take the ends near them. */
    public Junctions(CoordinateSystem system, double tolerance, List<Element> nodes) {
        this.system = system;
        this.tolerance = tolerance;
        sites = new PointGrid<>(tolerance);
        Set<Point> taken = new HashSet<>();
        for (Element node : nodes) {
            Object position = Names.find(node.fields(), POSITION);
            if (position != null && CoordinateSystem.isPosition(position) && taken.add(system.point(position))) {
                sites.add(system.point(position), new Site(node.id(), system.point(position)));
            }
        }
    }

    /** The link with both its nodes; empty if they would be the same. */
    public Optional<Element> link(Element link) {
        if (!(link.fields().get(ROUTE) instanceof List<?> route)
                || (link.fields().get("from") != null && link.fields().get("to") != null)) {
            return Optional.of(link);
        }
        Object from =
                Objects.requireNonNullElseGet(link.fields().get("from"), () -> node(route.get(0), link, "-start"));
        Object to = Objects.requireNonNullElseGet(
                link.fields().get("to"), () -> node(route.get(route.size() - 1), link, "-end"));
        if (from.equals(to)) {
            tooShort.add(link);
            return Optional.empty();
        }
        return Optional.of(link.withFields(
                link.fields().toBuilder().put("from", from).put("to", to).build()));
    }

    /** The terminal at its node. Call it after the links. */
    public Element terminal(Element terminal) {
        Object position = terminal.fields().get(POSITION);
        return position == null || terminal.fields().get("node") != null
                ? terminal
                : terminal.with("node", node(position, terminal, "-node"));
    }

    private String node(Object position, Element user, String suffix) {
        Point point = system.point(position);
        Site nearest = sites.around(point).stream()
                .filter(site -> site.point().distance(point) <= tolerance)
                .min(Comparator.comparingDouble(site -> site.point().distance(point)))
                .orElse(null);
        if (nearest != null) {
            return nearest.id();
        }
        String id = user.id() + suffix;
        sites.add(point, new Site(id, point));
        made.add(Element.of(id, Element.NODE, Fields.EMPTY.with(POSITION, position), user.origin()));
        return id;
    }

    /** The nodes that had to be made. */
    public List<Element> made() {
        return made;
    }

    public List<Problem> warnings() {
        if (tooShort.isEmpty()) {
            return List.of();
        }
        List<String> ids = tooShort.stream().map(Element::id).toList();
        String message = "These lines begin and end at one node, and are left out: " + Problem.listed(ids)
                + ". Split a ring in two; for a short line, give a \"tolerance\" below "
                + Dimension.LENGTH.format(tolerance) + ".";
        return List.of(Problem.warning("line-left-out", message, ids)
                .at(tooShort.get(0).origin()));
    }
}
