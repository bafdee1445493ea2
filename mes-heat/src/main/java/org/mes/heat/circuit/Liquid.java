package org.mes.heat.circuit;

import org.mes.api.schema.Curve;
import org.mes.fluid.law.Term;

/** The properties of the liquid, by temperature. */
public record Liquid(Property density, Property heatCapacity, Property viscosity, double freezing) {
    public static final double GRAVITY = 9.81;

    private static final double ROOM_TEMPERATURE = 293.15;

    /** A table that goes on past both ends, but stays above a floor. */
    public record Property(Curve table, double floor) {
        public static Property constant(double value) {
            return of(new double[][] {{0, value}});
        }

        /** From pairs of temperature and value. */
        public static Property of(double[][] points) {
            double least = Double.POSITIVE_INFINITY;
            for (double[] point : points) {
                least = Math.min(least, point[1]);
            }
            return new Property(Curve.extended(points), least / 100);
        }

        public boolean varies() {
            return table.size() > 1;
        }

        public Term at(Term temperature) {
            return temperature.lookUp(table).max(Term.of(floor));
        }

        /** The mean of the values at two temperatures. */
        public Term mean(Term first, Term second) {
            return at(first).plus(at(second)).times(0.5);
        }

        public double at(double temperature) {
            return Math.max(floor, table.at(temperature));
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
