package org.mes.solver.newton;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.mes.solver.diagnosis.WeakDirection;
import org.mes.solver.jacobian.Jacobian;
import org.mes.solver.linear.Factorisation;
import org.mes.solver.linear.SparsePattern;

/**
 * The Jacobian's factors. A singular Jacobian is perturbed a little, so that Newton can step past a singular point
 * and the diagnosis can find the direction that nothing determines.
 */
public final class RegularisedFactors {
    private static final double PERTURBATION = 1e-9;

    /** Only one random vector in a thousand holds so little of the weakest direction that it misses by more. */
    private static final double FIRST_GUESS_MARGIN = 3e3;

    private final Jacobian jacobian;
    private final Factorisation factorisation;
    private final int[] branches;
    private int count;
    private boolean singular;
    private boolean usable;

    RegularisedFactors(Jacobian jacobian, Factorisation factorisation) {
        this.jacobian = jacobian;
        this.factorisation = factorisation;
        branches = new int[jacobian.limits().size()];
    }

    /** Factors the Jacobian of the last evaluation; false if not even a perturbed one can be. */
    public boolean factor() {
        count++;
        System.arraycopy(jacobian.limits().active(), 0, branches, 0, branches.length);
        double[] values = jacobian.values();
        singular = !factorisation.factor(values);
        usable = true;
        if (singular) {
            SplittableRandom random = new SplittableRandom(1);
            for (int entry = 0; entry < values.length; entry++) {
                values[entry] += PERTURBATION * (1 + random.nextDouble());
            }
            usable = factorisation.factor(values);
        }
        return usable;
    }

    /** Whether there are factors, and of the branches that were active at the last evaluation. */
    public boolean isUsable() {
        return usable && Arrays.equals(branches, jacobian.limits().active());
    }

    /** How often it has factorised, which tells whether the factors are still the same. */
    public int count() {
        return count;
    }

    public boolean wasSingular() {
        return singular;
    }

    public void solveTransposed(double[] rightHandSide) {
        factorisation.solveTransposed(rightHandSide);
    }

    public void solve(double[] rightHandSide) {
        factorisation.solve(rightHandSide);
    }

    /** The direction that the last factored Jacobian determines least, by inverse iteration; empty if it is firm. */
    public Optional<WeakDirection> directionWeakerThan(double effect) {
        SparsePattern pattern = jacobian.pattern();
        if (!usable || pattern.rows() == 0) {
            return Optional.empty();
        }
        double[] direction = new double[pattern.rows()];
        SplittableRandom random = new SplittableRandom(1);
        for (int row = 0; row < direction.length; row++) {
            direction[row] = random.nextDouble() - 0.5;
        }
        factorisation.solve(direction);
        if (normalise(direction) * FIRST_GUESS_MARGIN * Math.sqrt(direction.length) * effect < 1 && !singular) {
            return Optional.empty();
        }
        factorisation.solveTransposed(direction);
        normalise(direction);
        factorisation.solve(direction);
        double growth = normalise(direction);
        return Double.isFinite(growth) && (singular || growth * effect >= 1)
                ? Optional.of(new WeakDirection(direction, singular ? 0 : 1 / growth))
                : Optional.empty();
    }

    private static double normalise(double[] vector) {
        double largest = 0;
        for (double value : vector) {
            largest = Math.max(largest, Math.abs(value));
        }
        for (int i = 0; i < vector.length; i++) {
            vector[i] /= largest;
        }
        return largest;
    }
}
