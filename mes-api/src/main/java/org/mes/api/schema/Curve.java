package org.mes.api.schema;

import java.util.Arrays;

/** Straight lines between points. A single point is a constant. Immutable; looking up allocates nothing. */
public final class Curve {
    private static final int CELLS_PER_POINT = 8;

    private final double[] xs;
    private final double[] ys;
    private final double[] slopes;
    private final boolean level;

    /** Even cells between the inner points lead to a segment without a search: the first segment that each touches. */
    private final int[] firstOfCell;

    private final double cellsPerUnit;

    private Curve(double[][] points, boolean level) {
        if (points.length == 0) {
            throw new IllegalArgumentException("give at least one point, as in [[0, 1], [2, 3]].");
        }
        this.level = level;
        xs = new double[points.length];
        ys = new double[points.length];
        slopes = new double[Math.max(1, points.length - 1)];
        for (int i = 0; i < points.length; i++) {
            if (points[i].length != 2 || !Double.isFinite(points[i][0]) || !Double.isFinite(points[i][1])) {
                throw new IllegalArgumentException("point " + (i + 1) + " must be a pair of numbers, as in [0, 1].");
            }
            xs[i] = points[i][0];
            ys[i] = points[i][1];
            if (i > 0) {
                if (xs[i] <= xs[i - 1]) {
                    throw new IllegalArgumentException("point " + (i + 1) + " does not come after point " + i
                            + ". Order the points so that their first values rise.");
                }
                slopes[i - 1] = (ys[i] - ys[i - 1]) / (xs[i] - xs[i - 1]);
            }
        }
        firstOfCell = new int[CELLS_PER_POINT * xs.length];
        cellsPerUnit = xs.length > 3 ? firstOfCell.length / (xs[xs.length - 2] - xs[1]) : 0;
        for (int segment = slopes.length - 1, cell = firstOfCell.length - 1; cell > 0; cell--) {
            while (segment > 0 && cell(xs[segment]) >= cell) {
                segment--;
            }
            firstOfCell[cell] = segment;
        }
    }

    /**
     * The curve through pairs of x and y that is level beyond its ends.
     *
     * @throws IllegalArgumentException with a message for the user, unless there are pairs whose x rises
     */
    public static Curve level(double[][] points) {
        return new Curve(points, true);
    }

    /**
     * The curve through pairs of x and y whose first and last lines go on beyond its ends.
     *
     * @throws IllegalArgumentException with a message for the user, unless there are pairs whose x rises
     */
    public static Curve extended(double[][] points) {
        return new Curve(points, false);
    }

    /** The value. */
    public double at(double x) {
        if (isLevelAt(x)) {
            return x < xs[0] ? ys[0] : ys[ys.length - 1];
        }
        int segment = segment(x);
        return ys[segment] + slopes[segment] * (x - xs[segment]);
    }

    /** The slope. At a point it is that of the line to the right, and at the last point that of the line to the left. */
    public double slope(double x) {
        return isLevelAt(x) ? 0 : slopes[segment(x)];
    }

    /** The number of points. */
    public int size() {
        return xs.length;
    }

    /** The first value of a point, counted from 0. */
    public double x(int point) {
        return xs[point];
    }

    /** The second value of a point, counted from 0. */
    public double y(int point) {
        return ys[point];
    }

    private boolean isLevelAt(double x) {
        return level && (x < xs[0] || x > xs[xs.length - 1]);
    }

    private int cell(double x) {
        return Math.max(0, Math.min(firstOfCell.length - 1, (int) ((x - xs[1]) * cellsPerUnit)));
    }

    private int segment(double x) {
        if (slopes.length == 1) {
            return 0;
        }
        int first = firstOfCell[cell(x)];
        if (x < xs[first + 1]) {
            return first;
        }
        if (first + 2 < xs.length && x < xs[first + 2]) {
            return first + 1;
        }
        int found = Arrays.binarySearch(xs, 1, slopes.length, x);
        return found >= 0 ? found : -found - 2;
    }
}
