package org.mes.io.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the two numbers of a position mean. */
public enum CoordinateSystem {
    /** Longitude and latitude on the WGS 84 ellipsoid. */
    DEGREES("degrees"),
    METRES("m"),
    FEET("ft"),
    /** The map of web browsers, whose metres are true only at the equator. */
    WEB_MERCATOR("web-mercator");

    private static final double EQUATOR_RADIUS = 6_378_137;
    private static final double FLATTENING = 1 / 298.257_223_563;
    private static final double ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);

    /** As the user names it. */
    public final String word;

    CoordinateSystem(String word) {
        this.word = word;
    }

    /** The point in space of a position, which is a list of two Doubles. */
    public Point point(Object position) {
        double x = (Double) ((List<?>) position).get(0);
        double y = (Double) ((List<?>) position).get(1);
        return switch (this) {
            case METRES -> new Point(x, y, 0);
            case FEET -> new Point(0.3048 * x, 0.3048 * y, 0);
            case DEGREES -> onEllipsoid(Math.toRadians(x), Math.toRadians(y));
            case WEB_MERCATOR -> onEllipsoid(x / EQUATOR_RADIUS, Math.atan(Math.sinh(y / EQUATOR_RADIUS)));
        };
    }

    private static Point onEllipsoid(double longitude, double latitude) {
        double sine = Math.sin(latitude);
        double normal = EQUATOR_RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * sine * sine);
        double fromAxis = normal * Math.cos(latitude);
        return new Point(
                fromAxis * Math.cos(longitude),
                fromAxis * Math.sin(longitude),
                normal * (1 - ECCENTRICITY_SQUARED) * sine);
    }

    /** The length of a route along the ground, in metres. */
    public double length(List<?> route) {
        boolean curved = this == DEGREES || this == WEB_MERCATOR;
        double length = 0;
        Point last = point(route.get(0));
        for (int i = 1; i < route.size(); i++) {
            Point next = point(route.get(i));
            double chord = last.distance(next);
            length += curved ? 2 * EQUATOR_RADIUS * Math.asin(Math.min(1, chord / (2 * EQUATOR_RADIUS))) : chord;
            last = next;
        }
        return length;
    }

    static boolean isPosition(@Nullable Object value) {
        return value instanceof List<?> pair
                && pair.size() == 2
                && pair.get(0) instanceof Double
                && pair.get(1) instanceof Double;
    }
}
