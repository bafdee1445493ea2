package org.mes.solver.formula;

import java.util.function.DoubleSupplier;
import org.mes.api.schema.Curve;

/**
 * Steps of a formula with their kinks rounded off: each |d| becomes sqrt(d² + w²). An optimum often lies on a kink, where
 * Newton's method would jump from side to side.
 */
final class RoundedKinks {
    private RoundedKinks() {}

    /**
     * The function itself if it has no kink that can be rounded.
     *
     * @param size the typical size of its operands
     * @param share w, as a share of that size or of a curve's range
     */
    static Differentiable of(Differentiable function, double size, DoubleSupplier share) {
        if (function instanceof LookUp lookUp
                && lookUp.points().filter(points -> points.size() > 1).isPresent()) {
            return new Line(lookUp.points().orElseThrow(), share);
        } else if (size > 0 && (function == Operation.ABS || function == Operation.MIN || function == Operation.MAX)) {
            return new Extreme(function == Operation.ABS, function == Operation.MIN ? -0.5 : 0.5, size, share);
        }
        return function;
    }

    /** The mean of two values plus or minus half their distance. The absolute value is the larger of a and -a. */
    private record Extreme(boolean absolute, double half, double size, DoubleSupplier share) implements Differentiable {
        private double distance(double a, double b) {
            return absolute ? 2 * a : a - b;
        }

        private double root(double a, double b) {
            return Math.hypot(distance(a, b), size * share.getAsDouble());
        }

        @Override
        public double value(double a, double b) {
            return (absolute ? 0 : (a + b) / 2) + half * root(a, b);
        }

        @Override
        public double byFirst(double a, double b) {
            double lean = half * distance(a, b) / root(a, b);
            return absolute ? 2 * lean : 0.5 + lean;
        }

        @Override
        public double bySecond(double a, double b) {
            return absolute ? 0 : 1 - byFirst(a, b);
        }

        @Override
        public double byFirstTwice(double a, double b) {
            return (absolute ? 4 : 1) * half * Math.pow(size * share.getAsDouble(), 2) / Math.pow(root(a, b), 3);
        }

        @Override
        public double byBoth(double a, double b) {
            return -bySecondTwice(a, b);
        }

        @Override
        public double bySecondTwice(double a, double b) {
            return absolute ? 0 : byFirstTwice(a, b);
        }
    }

    /** A curve is a straight line plus, for each point, half its change of slope times the distance from it. */
    private static final class Line implements Differentiable {
        private final Curve curve;
        private final DoubleSupplier share;
        private final double range;
        private final double meanSlope;
        private final double[] halfJumps;

        Line(Curve curve, DoubleSupplier share) {
            this.curve = curve;
            this.share = share;
            int last = curve.size() - 1;
            range = curve.x(last) - curve.x(0);
            double before = curve.slope(curve.x(0) - range);
            meanSlope = (before + curve.slope(curve.x(last) + range)) / 2;
            halfJumps = new double[curve.size()];
            for (int point = 0; point <= last; point++) {
                double after = curve.slope(point == last ? curve.x(last) + range : curve.x(point));
                halfJumps[point] = (after - before) / 2;
                before = after;
            }
        }

        /** The sum over the points of the derivative of this order of what is rounded. */
        private double sum(int order, double x) {
            double width = range * share.getAsDouble();
            double sum = 0;
            for (int point = 0; point < halfJumps.length; point++) {
                double distance = x - curve.x(point);
                double root = Math.sqrt(distance * distance + width * width);
                sum += halfJumps[point]
                        * (order == 0
                                ? root - Math.abs(distance)
                                : order == 1 ? distance / root : width * width / (root * root * root));
            }
            return sum;
        }

        @Override
        public double value(double a, double b) {
            return curve.at(a) + sum(0, a);
        }

        @Override
        public double byFirst(double a, double b) {
            return meanSlope + sum(1, a);
        }

        @Override
        public double byFirstTwice(double a, double b) {
            return sum(2, a);
        }
    }
}
