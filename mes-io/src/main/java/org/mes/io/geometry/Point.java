package org.mes.io.geometry;

/** A point in space, in metres. */
public record Point(double x, double y, double z) {
    public double distance(Point other) {
        return Math.sqrt(dot(other, other));
    }

    double distanceToSegment(Point start, Point end) {
        double squared = start.dot(end, end);
        return distance(
                squared == 0 ? start : start.towards(end, Math.max(0, Math.min(1, start.dot(this, end) / squared))));
    }

    Point towards(Point end, double share) {
        return new Point(x + share * (end.x - x), y + share * (end.y - y), z + share * (end.z - z));
    }

    /** The product of the vectors from here to two points. */
    private double dot(Point one, Point other) {
        return (one.x - x) * (other.x - x) + (one.y - y) * (other.y - y) + (one.z - z) * (other.z - z);
    }
}
