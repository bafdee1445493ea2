package org.mes.io.geometry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the things near a point in constant time. */
final class PointGrid<T> {
    private record Cube(long x, long y, long z) {
        // The hash of a record would give neighbouring cubes the same few values.
        @Override
        public int hashCode() {
            return Long.hashCode((x * 0x9E3779B97F4A7C15L + y) * 0xC2B2AE3D27D4EB4FL + z);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Cube that && x == that.x && y == that.y && z == that.z;
        }
    }

    /** Keeps the numbers of cubes far from overflow. */
    private static final double FARTHEST = 1e15;

    private final Map<Cube, List<T>> cubes = new HashMap<>();
    private final double reach;

    PointGrid(double reach) {
        this.reach = reach;
    }

    void add(Point point, T thing) {
        cubes.computeIfAbsent(new Cube(index(point.x()), index(point.y()), index(point.z())), any -> new ArrayList<>(2))
                .add(thing);
    }

    /** All within reach, and some beyond. */
    List<T> around(Point point) {
        List<T> found = new ArrayList<>();
        for (long x = index(point.x() - reach); x <= index(point.x() + reach); x++) {
            for (long y = index(point.y() - reach); y <= index(point.y() + reach); y++) {
                for (long z = index(point.z() - reach); z <= index(point.z() + reach); z++) {
                    found.addAll(cubes.getOrDefault(new Cube(x, y, z), List.of()));
                }
            }
        }
        return found;
    }

    private long index(double coordinate) {
        return (long) Math.max(-FARTHEST, Math.min(FARTHEST, Math.floor(coordinate / (2 * reach))));
    }
}
