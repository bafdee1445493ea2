package org.mes.heat.water;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mes.api.carrier.Values;
import org.mes.api.schema.Field;

/** A property of the liquid by temperature: straight segments, extended past both ends but kept above zero. */
final class Property {
    private final double[] temperatures;
    private final double[] values;
    private final double[] slopes;
    private final double floor;

    Property(Values water, Field constant, Field table) {
        double[][] given = water.matrix(table);
        double[][] points = given.length > 0 ? given : new double[][] {{0, water.number(constant)}};
        temperatures = Stream.of(points).mapToDouble(point -> point[0]).toArray();
        values = Stream.of(points).mapToDouble(point -> point[1]).toArray();
        slopes = new double[Math.max(1, points.length - 1)];
        for (int i = 0; i < points.length - 1; i++) {
            slopes[i] = (values[i + 1] - values[i]) / (temperatures[i + 1] - temperatures[i]);
        }
        floor = Arrays.stream(values).min().orElseThrow() / 100;
    }

    static boolean isTable(double[][] points) {
        return IntStream.range(0, points.length)
                .allMatch(
                        i -> points[i].length == 2 && points[i][1] > 0 && (i == 0 || points[i][0] > points[i - 1][0]));
    }

    boolean varies() {
        return values.length > 1;
    }

    double at(double temperature) {
        return Math.max(floor, extended(segment(temperature), temperature));
    }

    double slope(double temperature) {
        int segment = segment(temperature);
        return extended(segment, temperature) > floor ? slopes[segment] : 0;
    }

    double mean(double first, double second) {
        return (at(first) + at(second)) / 2;
    }

    private double extended(int segment, double temperature) {
        return values[segment] + slopes[segment] * (temperature - temperatures[segment]);
    }

    private int segment(double temperature) {
        int found = Arrays.binarySearch(temperatures, 1, slopes.length, temperature);
        return found >= 0 ? found : -found - 2;
    }
}
