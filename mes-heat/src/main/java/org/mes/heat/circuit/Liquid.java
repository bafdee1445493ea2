package org.mes.heat.circuit;

import java.util.Arrays;
import org.mes.api.schema.Curve;
import org.mes.fluid.law.Term;

/** The properties of the liquid, by temperature. */
public record Liquid(Property density, Property heatCapacity, Property viscosity, double freezing) {
    private static final double ROOM_TEMPERATURE = 293.15;

    /** One property as a table. */
    public record Property(Curve table) {
        /** In K. No iterate strays this far from a table. */
        private static final double REACH = 1e4;

        public static Property constant(double value) {
            return new Property(Curve.level(new double[][] {{0, value}}));
        }

        /** From pairs of temperature and value. Their lines go on past both ends, down to 1 % of the least value. */
        public static Property of(double[][] points) {
            if (points.length == 1) {
                return constant(points[0][1]);
            }
            double floor =
                    Arrays.stream(points).mapToDouble(point -> point[1]).min().orElseThrow() / 100;
            double[][] extended = points.clone();
            int last = points.length - 1;
            extended[0] = beyond(points[1], points[0], floor);
            extended[last] = beyond(points[last - 1], points[last], floor);
            return new Property(Curve.level(extended));
        }

        /** The point at which the line from an inner point through an end reaches the floor, or else far away. */
        private static double[] beyond(double[] inner, double[] end, double floor) {
            double rise = (end[1] - inner[1]) / Math.abs(end[0] - inner[0]);
            double distance = rise < 0 ? Math.min(REACH, (floor - end[1]) / rise) : REACH;
            return new double[] {end[0] + Math.copySign(distance, end[0] - inner[0]), end[1] + rise * distance};
        }

        public boolean varies() {
            return table.size() > 1;
        }

        public Term at(Term temperature) {
            return temperature.lookUp(table);
        }

        /** The mean of the values at two temperatures. */
        public Term mean(Term first, Term second) {
            return at(first).plus(at(second)).times(0.5);
        }

        public double at(double temperature) {
            return table.at(temperature);
        }

        /** The value at room temperature, for scales and estimates. */
        public double typical() {
            return at(ROOM_TEMPERATURE);
        }
    }

    public boolean varies() {
        return density.varies() || heatCapacity.varies() || viscosity.varies();
    }
}
