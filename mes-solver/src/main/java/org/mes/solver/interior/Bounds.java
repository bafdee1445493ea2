package org.mes.solver.interior;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mes.solver.program.NonlinearProgram;

/** The finite ends of the ranges of the variables and slacks, each with its multiplier. */
final class Bounds {
    /**
     * Ranges are widened in proportion to the barrier's weight. Early on that lets the objective, and not the nearest
     * feasible point, decide which local minimum is approached. And where bounds leave no room, as for a store that must
     * end full, there is still an interior, and their multipliers stay of a usual size.
     */
    private static final double WIDENING_PER_WEIGHT = 2e-3;

    private static final double LEAST_WIDENING = 1e-10;

    /** A slight pull towards a single end keeps the barrier from pushing its variable to infinity. */
    private static final double PULL = 1e-5;

    private static final double MOST_DRIFT = 1e10;
    private static final double LARGEST_FIRST_MULTIPLIER = 1e3;

    final double[] multipliers;
    private final double[] lower;
    private final double[] upper;

    /** Per end: its variable, its value, 1 for a lower end or -1 for an upper one, and its pull. */
    private final int[] index;

    private final double[] value;
    private final double[] sign;
    private final double[] pull;

    private double widening;

    Bounds(NonlinearProgram program, double weight) {
        widening = wideningFor(weight);
        lower = joined(program.variables().lower(), program.constraints().lower());
        upper = joined(program.variables().upper(), program.constraints().upper());
        int[] ends = IntStream.range(0, 2 * lower.length)
                .filter(end -> !isPoint(end / 2) && Double.isFinite((end % 2 == 0 ? lower : upper)[end / 2]))
                .toArray();
        index = new int[ends.length];
        value = new double[ends.length];
        sign = new double[ends.length];
        pull = new double[ends.length];
        for (int k = 0; k < ends.length; k++) {
            int i = ends[k] / 2;
            index[k] = i;
            sign[k] = ends[k] % 2 == 0 ? 1 : -1;
            value[k] = widened(k);
            pull[k] = Double.isFinite(upper[i] - lower[i]) ? 0 : PULL;
        }
        multipliers = new double[ends.length];
    }

    private static double wideningFor(double weight) {
        return Math.max(LEAST_WIDENING, WIDENING_PER_WEIGHT * weight);
    }

    private double widened(int k) {
        double end = sign[k] > 0 ? lower[index[k]] : upper[index[k]];
        return end - sign[k] * widening * Math.max(1, Math.abs(end));
    }

    /** Follows a lower weight, and takes along what would be left outside. Returns whether any variable was moved. */
    boolean narrow(double weight, double[] x) {
        double share = Math.min(1, wideningFor(weight) / widening);
        widening *= share;
        boolean moved = false;
        for (int k = 0; share < 1 && k < index.length; k++) {
            double least = share * distance(k, x);
            value[k] = widened(k);
            if (distance(k, x) < least) {
                x[index[k]] = value[k] + sign[k] * Math.max(least, 4 * Math.ulp(value[k]));
                moved = true;
            }
        }
        return moved;
    }

    private static double[] joined(double[] first, double[] second) {
        double[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }

    /** Whether a range is one value, as that of an equation's slack is. */
    boolean isPoint(int i) {
        return lower[i] == upper[i];
    }

    /** The nearest value that keeps a margin from the ends of a range. */
    double inside(int i, double wanted, double margin) {
        double most = margin * (upper[i] - lower[i]);
        double result = wanted;
        if (Double.isFinite(lower[i])) {
            result = Math.max(result, lower[i] + Math.min(most, margin * Math.max(1, Math.abs(lower[i]))));
        }
        if (Double.isFinite(upper[i])) {
            result = Math.min(result, upper[i] - Math.min(most, margin * Math.max(1, Math.abs(upper[i]))));
        }
        return result;
    }

    private double distance(int k, double[] x) {
        return sign[k] * (x[index[k]] - value[k]);
    }

    double barrier(double[] x) {
        double sum = 0;
        double product = 1;
        for (int k = 0; k < index.length; k++) {
            double distance = distance(k, x);
            if (distance <= 0) {
                return Double.NaN;
            }
            sum += pull[k] * distance;
            // One logarithm serves many ends.
            product *= distance;
            if (product < 1e-100 || product > 1e100) {
                sum -= Math.log(product);
                product = 1;
            }
        }
        return sum - Math.log(product);
    }

    void addBarrierGradient(double[] x, double weight, double[] gradient) {
        for (int k = 0; k < index.length; k++) {
            gradient[index[k]] += weight * sign[k] * (pull[k] - 1 / distance(k, x));
        }
    }

    /** Adds the multipliers, with those of upper ends positive. */
    void addMultipliers(double[] gradient) {
        for (int k = 0; k < index.length; k++) {
            gradient[index[k]] -= sign[k] * multipliers[k];
        }
    }

    /** The primal-dual form of the barrier's second derivatives. */
    void curvature(double[] x, double[] diagonal) {
        Arrays.fill(diagonal, 0);
        for (int k = 0; k < index.length; k++) {
            diagonal[index[k]] += multipliers[k] / distance(k, x);
        }
    }

    /** How far the products of distance and multiplier are from the barrier's weight. */
    double complementarityError(double[] x, double weight) {
        double largest = 0;
        for (int k = 0; k < index.length; k++) {
            double error = Math.abs(distance(k, x) * multipliers[k] - weight);
            largest = error > largest ? error : largest;
        }
        return largest;
    }

    /** The longest share of a step, up to 1, that uses no more than a given share of any distance. */
    double longestStep(double[] x, double[] step, double share) {
        double length = 1;
        for (int k = 0; k < index.length; k++) {
            double approach = -sign[k] * step[index[k]];
            if (length * approach > share * distance(k, x)) {
                length = share * distance(k, x) / approach;
            }
        }
        return length;
    }

    /** Takes the multipliers' Newton step that goes with a step from x, as far as they stay positive. */
    void stepMultipliers(double[] x, double[] step, double weight, double share) {
        double length = 1;
        for (int k = 0; k < index.length; k++) {
            double fall = -multiplierStep(k, x, step, weight);
            if (length * fall > share * multipliers[k]) {
                length = share * multipliers[k] / fall;
            }
        }
        for (int k = 0; k < index.length; k++) {
            multipliers[k] += length * multiplierStep(k, x, step, weight);
        }
    }

    private double multiplierStep(int k, double[] x, double[] step, double weight) {
        return (weight - multipliers[k] * sign[k] * step[index[k]]) / distance(k, x) - multipliers[k];
    }

    void limitDrift(double[] x, double weight) {
        for (int k = 0; k < index.length; k++) {
            double central = weight / distance(k, x);
            if (multipliers[k] > MOST_DRIFT * central) {
                multipliers[k] = MOST_DRIFT * central;
            } else if (multipliers[k] < central / MOST_DRIFT) {
                multipliers[k] = central / MOST_DRIFT;
            }
        }
    }

    /** Puts the multipliers on the central path, as far as that is not absurdly high. */
    void centre(double[] x, double weight) {
        Arrays.setAll(multipliers, k -> Math.min(LARGEST_FIRST_MULTIPLIER, weight / distance(k, x)));
    }
}
