package org.mes.solver.interior;

import java.util.Arrays;
import org.mes.solver.program.Minimum;
import org.mes.solver.program.NonlinearProgram;

/** Newton's method on the conditions of optimality, under a barrier whose weight falls whenever they nearly hold. */
final class BarrierSearch {
    static final double TOLERANCE = 1e-8;
    private static final double LEAST_WEIGHT = TOLERANCE / 10;
    private static final double USUAL_MULTIPLIER = 100;

    /** Large multipliers excuse a larger error, but only so far. */
    private static final double LARGEST_SCALE = 1e4;

    private static final int PATIENCE = 12;
    private static final int MOST_NEGLIGIBLE_STEPS = 3;
    private static final double LATE = 1e-3;

    /** A millionth of the objective's steepness. */
    private static final double FLAT = 1e-4;

    private static final double SHORT_STEP = 1e-2;
    private static final int MOST_SHORT_STEPS = 6;

    final Point point;
    final Bounds bounds;
    private final NonlinearProgram program;
    private final double[] multipliers;
    private final KktSystem system;
    private final FilterLineSearch lineSearch;

    /** The gradient of the objective and the weighted constraints, by variables and slacks. */
    private final double[] lagrangian;

    private final double[] gradient;
    private double weight;
    private int shortSteps;
    private int stepsAtWeight;
    private int negligibleSteps;
    private double dualError;
    private double multiplierScale = 1;

    /** Starts from a point inside the bounds that has been evaluated. */
    BarrierSearch(NonlinearProgram program, Bounds bounds, Point start, double weight) {
        this.program = program;
        this.bounds = bounds;
        this.weight = weight;
        point = start;
        multipliers = new double[start.residuals.length];
        system = new KktSystem(program, start, bounds);
        lineSearch = new FilterLineSearch(program, bounds, system, start);
        lagrangian = new double[start.x.length];
        gradient = new double[start.x.length];
        measure();
    }

    double weight() {
        return weight;
    }

    Filter filter() {
        return lineSearch.filter;
    }

    /** Leaves the gradient of the Lagrangian with the bounds' multipliers in {@code gradient}. */
    private void measure() {
        int variables = point.gradient.length;
        System.arraycopy(point.gradient, 0, lagrangian, 0, variables);
        int[] rows = program.jacobianTerms().rows();
        int[] columns = program.jacobianTerms().columns();
        for (int term = 0; term < rows.length; term++) {
            lagrangian[columns[term]] += point.jacobian[term] * multipliers[rows[term]];
        }
        double sum = 0;
        for (int row = 0; row < multipliers.length; row++) {
            lagrangian[variables + row] = bounds.isPoint(variables + row) ? 0 : -multipliers[row];
            sum += Math.abs(multipliers[row]);
        }
        for (double multiplier : bounds.multipliers) {
            sum += multiplier;
        }
        multiplierScale =
                Math.max(1, sum / Math.max(1, multipliers.length + bounds.multipliers.length) / USUAL_MULTIPLIER);
        multiplierScale = Math.min(multiplierScale, LARGEST_SCALE);
        System.arraycopy(lagrangian, 0, gradient, 0, gradient.length);
        bounds.addMultipliers(gradient);
        dualError = Point.largest(gradient);
    }

    /** How far the conditions of optimality are from holding, under a barrier of some weight. */
    double error(double barrierWeight) {
        return Math.max(
                Point.largest(point.residuals),
                Math.max(dualError, bounds.complementarityError(point.x, barrierWeight)) / multiplierScale);
    }

    /**
     * Whether the conditions hold under the present barrier. On a kink, as where a flow stops, the gradient never quite
     * vanishes. There it is enough that it is all but flat, or that Newton's steps have vanished.
     */
    private boolean isSolved() {
        double others = Math.max(
                Point.largest(point.residuals), bounds.complementarityError(point.x, weight) / multiplierScale);
        boolean settled = (stepsAtWeight > PATIENCE && dualError <= FLAT * multiplierScale)
                || negligibleSteps >= MOST_NEGLIGIBLE_STEPS;
        // Only the last barriers decide the result, so an earlier one may be left where the search is caught.
        boolean caught = weight > LATE && shortSteps >= PATIENCE;
        return error(weight) <= 10 * weight || ((settled || caught) && others <= 10 * weight);
    }

    boolean isFinished() {
        return error(0) <= TOLERANCE || (weight == LEAST_WEIGHT && isSolved());
    }

    /** Late in the search, steps that get nowhere are damped ever more, so that they stay where the equations hold. */
    private double damping() {
        return weight > LATE || stepsAtWeight <= PATIENCE
                ? 0
                : Math.min(1, 1e-6 * Math.pow(2, stepsAtWeight - PATIENCE));
    }

    /** Takes one step; false if no acceptable one is found. */
    boolean iterate() {
        while (weight > LEAST_WEIGHT && isSolved()) {
            weight = Math.max(LEAST_WEIGHT, Math.min(0.2 * weight, Math.pow(weight, 1.5)));
            filter().clear();
            lineSearch.penalty.noteNewWeight();
            stepsAtWeight = 0;
            negligibleSteps = 0;
            shortSteps = 0;
            boolean moved = bounds.narrow(weight, point.x);
            if (program.sharpen(weight) || moved) {
                point.evaluate(program, bounds);
                measure();
            }
            point.barrier = bounds.barrier(point.x);
        }
        program.hessian(point.x, 1, multipliers, system.hessian);
        bounds.curvature(point.x, system.curvature);
        System.arraycopy(lagrangian, 0, gradient, 0, gradient.length);
        bounds.addBarrierGradient(point.x, weight, gradient);
        if (!system.findStep(point, gradient, weight, damping())) {
            return false;
        }
        Filter.Origin origin = new Filter.Origin(point.violation, merit(), slope());
        if (lineSearch.penalty.isInCharge()) {
            lineSearch.penalty.begin(point, origin, multipliers, system.multiplierStep);
        }
        double length = lineSearch.search(point, origin, gradient, weight);
        if (length == 0) {
            return false;
        }
        shortSteps = length < SHORT_STEP ? shortSteps + 1 : 0;
        stepsAtWeight++;
        negligibleSteps = lineSearch.isNegligible(point) && !system.isHeavilyShifted() ? negligibleSteps + 1 : 0;
        bounds.stepMultipliers(point.x, system.step, weight, FilterLineSearch.reach(weight));
        for (int row = 0; row < multipliers.length; row++) {
            multipliers[row] += length * system.multiplierStep[row];
        }
        lineSearch.penalty.noteStep(point, lineSearch.trial);
        point.copy(lineSearch.trial);
        bounds.limitDrift(point.x, weight);
        measure();
        return true;
    }

    /** Whether it creeps along bounds while the constraints are missed, with multipliers that only grow. */
    boolean isJammed() {
        return shortSteps >= MOST_SHORT_STEPS && Point.largest(point.residuals) > Math.sqrt(TOLERANCE);
    }

    double merit() {
        return point.merit(weight);
    }

    private double slope() {
        double slope = 0;
        for (int i = 0; i < gradient.length; i++) {
            slope += (gradient[i] - lagrangian[i] + (i < point.gradient.length ? point.gradient[i] : 0))
                    * system.step[i];
        }
        return slope;
    }

    /** Goes on from a point that was found by other means. */
    void restartAt(Point other) {
        point.copy(other);
        bounds.centre(point.x, weight);
        Arrays.fill(multipliers, 0);
        shortSteps = 0;
        measure();
    }

    Minimum result(Minimum.Ending ending) {
        return new Minimum(ending, Arrays.copyOf(point.x, point.gradient.length), multipliers.clone());
    }
}
