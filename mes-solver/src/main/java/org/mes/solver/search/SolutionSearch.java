package org.mes.solver.search;

import java.util.Arrays;
import java.util.Optional;
import org.mes.api.result.Status;
import org.mes.solver.jacobian.Jacobian;
import org.mes.solver.newton.History;
import org.mes.solver.newton.Newton;
import org.mes.solver.newton.Settings;
import org.mes.solver.newton.SystemView;
import org.mes.solver.start.StartValues;
import org.mes.solver.system.Cell;
import org.mes.solver.system.EquationSystem;

/** Solves one system with the bound method, from an estimate or from an earlier solution, and judges the result. */
public final class SolutionSearch {
    private static final String WARM_START = "warm-start";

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
        Outcome first = SystemView.solve(settings.method(), base, start, SystemView.Origin.ESTIMATE)
                ? check.ofSolution(start, name)
                : check.ofFailure(base, name);
        boolean fallsBack =
                first.status() != Status.CONVERGED && settings.method().hasFallbacks();
        return withHistory(fallsBack ? new Fallbacks(system, settings, base, check, first).outcome() : first);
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
        return Optional.of(withHistory(
                        onlyFlows ? check.ofNearbySolution(x, WARM_START) : check.ofSolution(x, WARM_START)))
                .filter(outcome -> outcome.status() == Status.CONVERGED)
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
}
