package org.mes.solver.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.mes.api.model.Problem;
import org.mes.api.result.Status;
import org.mes.solver.diagnosis.Shortfall;
import org.mes.solver.newton.Damping;
import org.mes.solver.newton.History;
import org.mes.solver.newton.Newton;
import org.mes.solver.newton.Settings;
import org.mes.solver.newton.SystemView;
import org.mes.solver.start.StagedStart;
import org.mes.solver.start.StartValues;
import org.mes.solver.system.Cell;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.Jacobian;

/** Tries ever more careful methods until one finds a physical solution, or shows why there is none. */
public final class SolutionSearch {

    private static final int STARTS = 4;
    private static final int BISECTIONS = 10;
    private static final int CONTINUATION_ITERATIONS = 15;
    private static final double SMALLEST_LOAD_STEP = 5e-4;
    private static final double[] LIGHT_LOADS = {0.5, 0.1, 0.01, 1e-4};

    private final EquationSystem system;
    private final Settings settings;
    private final History history;
    private final Newton base;
    private final SolutionCheck check;

    public SolutionSearch(EquationSystem system, Jacobian jacobian, Settings settings) {
        this.system = system;
        this.settings = settings;
        history = new History(settings.listener());
        base = new Newton(system, settings, jacobian, history);
        check = new SolutionCheck(system, settings, history, base);
    }

    public Outcome solve() {
        double[] start = StartValues.choose(system, base.jacobian(), settings);
        String name = settings.method().name();
        Outcome best = SystemView.solve(settings.method(), base, start, SystemView.Origin.ESTIMATE)
                ? check.ofSolution(start, name)
                : check.ofFailure(base, name);
        List<double[]> tried = new ArrayList<>();
        for (int attempt = 0; settings.method().hasFallbacks() && !isFinal(best) && attempt < STARTS; attempt++) {
            double[] x = StagedStart.alternative(system, settings.linearSolver(), 1, attempt);
            if (tried.stream().noneMatch(earlier -> Arrays.equals(earlier, x))) {
                tried.add(x);
                if (attempt > 0) {
                    best = better(best, direct(Damping.LINE_SEARCH, x.clone(), "damped-newton"));
                }
                if (!isFinal(best)) {
                    best = better(best, direct(Damping.STEP_LIMITS, x.clone(), "limited-newton"));
                }
            }
        }
        if (settings.method().hasFallbacks() && !isFinal(best)) {
            best = better(best, continuation());
        }
        return withHistory(settings.method().hasFallbacks() ? explained(best) : best);
    }

    private Outcome explained(Outcome outcome) {
        List<Problem> problems = new ArrayList<>();
        if (outcome.status() == Status.NOT_CONVERGED) {
            system.models().forEach(model -> model.explainFailure(problems::add));
        } else if (outcome.status() == Status.INFEASIBLE && outcome.x() != null) {
            problems.addAll(outcome.problems());
            physicalShare().ifPresent(share -> problems.add(Shortfall.physicalUpTo(share)));
        }
        return problems.isEmpty()
                ? outcome
                : Outcome.of(Status.INFEASIBLE, outcome.method(), outcome.x(), outcome.residual(), problems);
    }

    /** The largest share of the load with a physical solution, by bisection; empty if light load has none either. */
    private OptionalDouble physicalShare() {
        double low = 0;
        double high = 1;
        double share = LIGHT_LOADS[2];
        for (int halving = 0; halving <= BISECTIONS; halving++) {
            double[] x = StagedStart.estimate(system, settings.linearSolver(), share, false);
            if (base.run(x, Damping.LINE_SEARCH, settings.iterationLimit(), share)
                    && check.physicalProblems(base, x).stream().noneMatch(Problem::isError)) {
                low = share;
            } else if (low == 0) {
                return OptionalDouble.empty();
            } else {
                high = share;
            }
            share = (low + high) / 2;
        }
        return OptionalDouble.of(low);
    }

    /**
     * Solves again from a solution; empty on failure.
     *
     * @param x holds that solution and the new fixed values, and takes the result
     * @param oldFactors whether the last factors may still serve
     * @param onlyFlows whether fixed flows are all that changed
     */
    Optional<Outcome> resume(double[] x, boolean oldFactors, boolean onlyFlows) {
        history.clear();
        if (!onlyFlows) {
            // Two temperatures that become equal, say, leave the solution open without slowing the old factors.
            check.forgetUniqueness();
        }
        SystemView.Origin origin = oldFactors ? SystemView.Origin.FACTORED_SOLUTION : SystemView.Origin.SOLUTION;
        if (!SystemView.solve(settings.method(), base, x, origin)) {
            return Optional.empty();
        }
        return Optional.of(withHistory(check.ofSolution(x, "warm-start")))
                .filter(outcome -> outcome.status() == Status.CONVERGED && isFinal(outcome))
                .filter(outcome -> system.models().stream().noneMatch(model -> model.dependsOnStart(x)));
    }

    /** Solves in place from near a solution, with the fixed values that {@code x} holds, and judges nothing. */
    public boolean converge(double[] x) {
        return SystemView.solve(settings.method(), base, x, SystemView.Origin.FACTORED_SOLUTION);
    }

    /** Judges a solution of the equations, which need not be the one found last. */
    public Outcome judge(double[] x, String method) {
        base.evaluate(x);
        check.forgetUniqueness();
        return withHistory(check.ofSolution(x, method));
    }

    /** The derivative of a quantity by each fixed variable, at the solution that was found last. */
    public double[] derivatives(Cell of, double[] x) {
        Newton solved = check.solved();
        Jacobian jacobian = solved.jacobian();
        solved.evaluate(x);
        solved.factors().factor();
        double[] derivatives = new double[x.length];
        of.binding().formula().evaluate(of.row(), x, (variable, slope) -> derivatives[variable] += slope);
        double[] adjoint = new double[jacobian.pattern().columns()];
        // With limits the factors hold a droop, which a second pass takes out.
        for (int pass = jacobian.limits().size() > 0 ? 2 : 1; pass > 0; pass--) {
            Arrays.setAll(adjoint, column -> derivatives[jacobian.unknown(column)] * jacobian.columnBase(column));
            solved.factors().solveTransposed(adjoint);
            jacobian.subtractTransposed(adjoint, derivatives);
        }
        return derivatives;
    }

    private Outcome withHistory(Outcome outcome) {
        return outcome.withHistory(history.toList());
    }

    // An unphysical solution may be a spurious root, so the later steps still get their turn.
    private boolean isFinal(Outcome outcome) {
        double[] x = outcome.x();
        return x != null
                && outcome.status() != Status.INFEASIBLE
                && system.models().stream().allMatch(model -> model.isOperatingPoint(x));
    }

    private Outcome better(Outcome first, Outcome second) {
        return isFinal(second) || (first.status() == Status.NOT_CONVERGED && second.status() != Status.NOT_CONVERGED)
                ? second
                : first;
    }

    private Outcome direct(Damping damping, double[] x, String method) {
        return base.run(x, damping, settings.iterationLimit(), 1)
                ? check.ofSolution(x, method)
                : check.ofFailure(base, method);
    }

    private Outcome continuation() {
        for (double light : LIGHT_LOADS) {
            double[] x = StagedStart.estimate(system, settings.linearSolver(), light, false);
            if (base.run(x, Damping.LINE_SEARCH, settings.iterationLimit(), light)) {
                return raiseLoad(x, light);
            }
        }
        return Outcome.unsolved(Status.NOT_CONVERGED, List.of());
    }

    private Outcome raiseLoad(double[] light, double lightShare) {
        double[] reached = light;
        double[] before = light;
        double share = lightShare;
        double increment = Math.min(0.25, 2 * share);
        while (share < 1 && increment > SMALLEST_LOAD_STEP * share) {
            double next = Math.min(1, share + increment);
            double[] x = reached.clone();
            system.setLoad(x, next);
            if (base.run(x, Damping.LINE_SEARCH, CONTINUATION_ITERATIONS, next)) {
                before = reached;
                reached = x;
                share = next;
                increment *= 1.5;
            } else {
                increment = (next - share) / 3;
            }
        }
        if (share < 1) {
            return Outcome.of(
                    Status.INFEASIBLE,
                    "continuation",
                    null,
                    Double.NaN,
                    List.of(Shortfall.beyondCapacity(system, before, reached, share)));
        }
        return check.ofSolution(reached, "continuation");
    }
}
