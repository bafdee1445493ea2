package org.mes.solver.newton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.mes.api.carrier.CarrierModel;
import org.mes.api.model.Problem;
import org.mes.api.result.Status;
import org.mes.solver.diagnosis.Shortfall;
import org.mes.solver.diagnosis.Uniqueness;
import org.mes.solver.diagnosis.UnitChecks;
import org.mes.solver.diagnosis.Wording;
import org.mes.solver.method.Method;
import org.mes.solver.system.Cell;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.Jacobian;

/** Tries ever more careful methods until one finds a physical solution, or shows why there is none. */
public final class Ladder {
    private static final int ITERATIONS = 40;

    private static final int BISECTIONS = 10;
    private static final int DISCRETE_ROUNDS = 30;
    private static final int CONTINUATION_ITERATIONS = 15;
    private static final double SMALLEST_LOAD_STEP = 5e-4;
    private static final double[] LIGHT_LOADS = {0.5, 0.1, 0.01, 1e-4};

    private final EquationSystem system;
    private final Settings settings;
    private final History history;
    private final Newton base;
    private Newton solved;

    public Ladder(EquationSystem system, Jacobian jacobian, Settings settings) {
        this.system = system;
        this.settings = settings;
        history = new History(settings.listener());
        base = new Newton(system, settings, jacobian, history);
        solved = base;
    }

    public Outcome solve() {
        double[] start = StartValues.choose(system, base.jacobian(), settings);
        Outcome best = settings.method() == Method.PLAIN_NEWTON
                ? direct(Newton.Damping.NONE, start, "newton")
                : direct(Newton.Damping.LINE_SEARCH, start, "damped-newton");
        if (settings.method() == Method.LADDER && !isFinal(best)) {
            best = better(
                    best,
                    direct(
                            Newton.Damping.LIMITS,
                            StagedStart.estimate(system, settings.linearSolver(), 1, false),
                            "limited-newton"));
        }
        if (settings.method() == Method.LADDER && !isFinal(best)) {
            best = better(best, continuation());
        }
        return withHistory(settings.method() == Method.LADDER ? explained(best) : best);
    }

    private Outcome explained(Outcome outcome) {
        List<Problem> problems = new ArrayList<>();
        if (outcome.status() == Status.NOT_CONVERGED) {
            system.carriers().forEach(carrier -> carrier.explainFailure(problems::add));
        } else if (outcome.status() == Status.INFEASIBLE && outcome.x() != null) {
            problems.addAll(outcome.problems());
            physicalShare().ifPresent(share -> problems.add(Shortfall.physicalUpTo(share)));
        }
        return problems.isEmpty()
                ? outcome
                : outcome(Status.INFEASIBLE, outcome.method(), outcome.x(), outcome.residual(), problems);
    }

    /** The largest share of the load with a physical solution, by bisection; empty if light load has none either. */
    private OptionalDouble physicalShare() {
        double low = 0;
        double high = 1;
        double share = LIGHT_LOADS[2];
        for (int halving = 0; halving <= BISECTIONS; halving++) {
            double[] x = StagedStart.estimate(system, settings.linearSolver(), share, false);
            if (base.run(x, Newton.Damping.LINE_SEARCH, ITERATIONS, share)
                    && physicalProblems(x).stream().noneMatch(Problem::isError)) {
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

    private List<Problem> physicalProblems(double[] x) {
        List<Problem> problems = new ArrayList<>();
        system.carriers().forEach(carrier -> carrier.check(x, problems::add));
        UnitChecks.check(system, x, problems::add);
        return problems;
    }

    /** Solves again from a solution, with some fixed variables changed from the case's values; empty on failure. */
    public Optional<Outcome> resume(double[] last, Map<Integer, Double> fixedValues) {
        double[] x = system.initial(1);
        for (int column = 0; column < base.jacobian().pattern().columns(); column++) {
            x[base.jacobian().unknown(column)] = last[base.jacobian().unknown(column)];
        }
        fixedValues.forEach((variable, value) -> x[variable] = value);
        history.clear();
        if (!base.run(x, Newton.Damping.LINE_SEARCH, CONTINUATION_ITERATIONS, 1)) {
            return Optional.empty();
        }
        return Optional.of(withHistory(finish(x, "warm-start")))
                .filter(outcome -> outcome.status() == Status.CONVERGED && isFinal(outcome));
    }

    /** The derivative of a quantity by each fixed variable, at the solution that was found last. */
    public double[] derivatives(Cell of, double[] x) {
        Jacobian jacobian = solved.jacobian();
        solved.evaluate(x);
        solved.factors().factor();
        double[] derivatives = new double[x.length];
        of.binding().formula().evaluate(of.row(), x, (variable, slope) -> derivatives[variable] += slope);
        double[] adjoint = new double[jacobian.pattern().columns()];
        Arrays.setAll(adjoint, column -> derivatives[jacobian.unknown(column)] * jacobian.columnBase(column));
        solved.factors().solveTransposed(adjoint);
        jacobian.subtractTransposed(adjoint, derivatives);
        return derivatives;
    }

    private Outcome withHistory(Outcome outcome) {
        return new Outcome(
                outcome.status(),
                outcome.method(),
                outcome.x(),
                outcome.residual(),
                outcome.problems(),
                history.toList());
    }

    // An unphysical solution may be a spurious root, so the later steps still get their turn.
    private boolean isFinal(Outcome outcome) {
        double[] x = outcome.x();
        return x != null
                && outcome.status() != Status.INFEASIBLE
                && system.carriers().stream().allMatch(carrier -> carrier.isOperatingPoint(x));
    }

    private Outcome better(Outcome first, Outcome second) {
        return isFinal(second) || (first.status() == Status.NOT_CONVERGED && second.status() != Status.NOT_CONVERGED)
                ? second
                : first;
    }

    private Outcome direct(Newton.Damping damping, double[] x, String method) {
        return base.run(x, damping, ITERATIONS, 1) ? finish(x, method) : failed(base, method);
    }

    private Outcome continuation() {
        for (double light : LIGHT_LOADS) {
            double[] x = StagedStart.estimate(system, settings.linearSolver(), light, false);
            if (base.run(x, Newton.Damping.LINE_SEARCH, ITERATIONS, light)) {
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
            if (base.run(x, Newton.Damping.LINE_SEARCH, CONTINUATION_ITERATIONS, next)) {
                before = reached;
                reached = x;
                share = next;
                increment *= 1.5;
            } else {
                increment = (next - share) / 3;
            }
        }
        if (share < 1) {
            return outcome(
                    Status.INFEASIBLE,
                    "continuation",
                    null,
                    Double.NaN,
                    List.of(Shortfall.beyondCapacity(system, before, reached, share)));
        }
        return finish(reached, "continuation");
    }

    /** Settles the discrete choices, then judges the solution. */
    private Outcome finish(double[] x, String method) {
        Newton newton = base;
        BitSet fixed = system.fixed();
        for (int round = 0; ; round++) {
            Choices choices = new Choices(x, fixed);
            system.carriers().forEach(carrier -> carrier.adjust(x, choices));
            if (choices.changed.isEmpty()) {
                return judge(newton, x, method);
            }
            if (round == DISCRETE_ROUNDS
                    || fixed.cardinality() != system.fixed().cardinality()) {
                List<String> ids = choices.changed.stream()
                        .mapToObj(system.variables()::element)
                        .distinct()
                        .toList();
                Problem problem = Problem.error(
                        "switching",
                        "The limits or modes of " + Wording.list(ids)
                                + " do not settle. Check their set points and limits.",
                        ids);
                return outcome(Status.NOT_CONVERGED, method, null, newton.residual(), List.of(problem));
            }
            newton = new Newton(system, settings, new Jacobian(system, fixed, settings.scaled()), history);
            if (!newton.run(x, Newton.Damping.LINE_SEARCH, ITERATIONS, 1)) {
                return failed(newton, method);
            }
        }
    }

    private Outcome judge(Newton newton, double[] x, String method) {
        solved = newton;
        List<Problem> problems = new ArrayList<>();
        newton.factors().factor();
        uniqueness(newton).ifPresent(problems::add);
        if (problems.stream().anyMatch(Problem::isError)) {
            return outcome(Status.ILL_POSED, method, x, newton.residual(), problems);
        }
        problems.addAll(physicalProblems(x));
        return outcome(
                problems.stream().anyMatch(Problem::isError) ? Status.INFEASIBLE : Status.CONVERGED,
                method,
                x,
                newton.residual(),
                problems);
    }

    private Optional<Problem> uniqueness(Newton newton) {
        return newton.factors()
                .weakestDirection()
                .flatMap(direction -> Uniqueness.judge(system, newton.jacobian(), direction));
    }

    private Outcome failed(Newton newton, String method) {
        Problem worst = Shortfall.worstEquations(system, newton.jacobian().residuals());
        double residual = newton.residual();
        // A Jacobian that is singular at the start as well as at the end points to the conditions, not to the path.
        if (newton.factors().wasSingular()) {
            base.evaluate(StagedStart.estimate(system, settings.linearSolver(), 1, false));
            base.factors().factor();
            Optional<Problem> open = uniqueness(base).filter(Problem::isError);
            if (open.isPresent()) {
                return outcome(Status.ILL_POSED, method, null, residual, List.of(open.get()));
            }
        }
        return outcome(Status.NOT_CONVERGED, method, null, residual, List.of(worst));
    }

    private static Outcome outcome(
            Status status, String method, double @Nullable [] x, double residual, List<Problem> problems) {
        return new Outcome(status, method, x, residual, problems, List.of());
    }

    private static final class Choices implements CarrierModel.Controls {
        private final double[] x;
        private final BitSet fixed;
        private final BitSet changed = new BitSet();

        Choices(double[] x, BitSet fixed) {
            this.x = x;
            this.fixed = fixed;
        }

        @Override
        public void fix(int variable, double value) {
            if (!fixed.get(variable) || x[variable] != value) {
                changed.set(variable);
            }
            fixed.set(variable);
            x[variable] = value;
        }

        @Override
        public void free(int variable) {
            if (fixed.get(variable)) {
                changed.set(variable);
            }
            fixed.clear(variable);
        }
    }
}
