package org.mes.solver.newton;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mes.solver.jacobian.Jacobian;
import org.mes.solver.linear.SparsePattern;
import org.mes.solver.method.NonlinearMethod;
import org.mes.solver.method.NonlinearSystem;
import org.mes.solver.method.Symbol;

/** Shows a method the system at a point, for one run. */
public final class SystemView implements NonlinearSystem {
    /** What a run starts from. */
    public enum Origin {
        ESTIMATE,
        /** A solution of another topology. */
        SOLUTION,
        /** A solution whose factors may still serve. */
        FACTORED_SOLUTION
    }

    private final Newton newton;
    private final Jacobian jacobian;
    private final double[] x;
    private final Origin origin;

    /** Whether the Jacobian holds the point. Newton's method evaluates it itself, so that waits for the first use. */
    private boolean evaluated;

    /** How Newton's method ended, if nothing has moved since. */
    private @Nullable Boolean newtonConverged;

    private int iterations;

    private SystemView(Newton newton, double[] x, Origin origin) {
        this.newton = newton;
        this.x = x;
        this.origin = origin;
        jacobian = newton.jacobian();
    }

    /** Lets a method improve {@code x} in place; true if it is then a solution. */
    public static boolean solve(NonlinearMethod method, Newton newton, double[] x, Origin origin) {
        SystemView view = new SystemView(newton, x, origin);
        method.solve(view);
        if (view.newtonConverged != null) {
            return view.newtonConverged;
        }
        boolean solved = view.isSolved();
        if (solved) {
            newton.landOnLimits(x);
        }
        return solved;
    }

    /** Runs Newton's method, with the factors that earlier runs on this system left. */
    public void runNewton(Damping damping, int limit) {
        newtonConverged = origin == Origin.ESTIMATE
                ? newton.run(x, damping, limit, 1)
                : newton.resume(x, origin == Origin.FACTORED_SOLUTION, Math.min(limit, Newton.NEARBY_ITERATIONS));
        evaluated = true;
    }

    private Jacobian atPoint() {
        if (!evaluated) {
            evaluated = true;
            newton.branches().restoreWaived();
            newton.visit(x, 0, 1);
        }
        return jacobian;
    }

    private void followBranches() {
        newtonConverged = null;
        newton.followBranches(x);
    }

    @Override
    public int size() {
        return jacobian.pattern().rows();
    }

    @Override
    public Symbol equation(int row) {
        return jacobian.equation(row);
    }

    @Override
    public Symbol unknown(int column) {
        return jacobian.symbolOfColumn(column);
    }

    @Override
    public double[] unknowns() {
        double[] unknowns = new double[size()];
        Arrays.setAll(unknowns, column -> x[jacobian.unknown(column)] / jacobian.columnBase(column));
        return unknowns;
    }

    @Override
    public double[] residuals() {
        return atPoint().residuals().clone();
    }

    @Override
    public SparsePattern pattern() {
        return jacobian.pattern();
    }

    @Override
    public int[] preferredColumns() {
        return jacobian.preferredColumns().clone();
    }

    @Override
    public double[] jacobian() {
        return atPoint().values().clone();
    }

    @Override
    public void moveTo(double[] unknowns) {
        atPoint();
        toVariables(unknowns, x);
        jacobian.evaluate(x);
        followBranches();
    }

    @Override
    public double moveBy(double[] step) {
        atPoint();
        double share = newton.advance(x, toVariables(step, new double[x.length]));
        followBranches();
        return share;
    }

    private double[] toVariables(double[] perUnit, double[] variables) {
        if (perUnit.length != size()) {
            throw new IllegalArgumentException("The system has " + size() + " unknowns, not " + perUnit.length);
        }
        for (int column = 0; column < perUnit.length; column++) {
            variables[jacobian.unknown(column)] = perUnit[column] * jacobian.columnBase(column);
        }
        return variables;
    }

    @Override
    public boolean isSolved() {
        return Double.isFinite(atPoint().merit()) && newton.isBalanced(x, false);
    }

    @Override
    public void countIteration(double share) {
        Newton.stopIfInterrupted();
        atPoint();
        newton.record(++iterations, share);
    }
}
