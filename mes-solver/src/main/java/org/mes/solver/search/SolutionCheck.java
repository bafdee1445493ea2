package org.mes.solver.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.mes.api.model.Problem;
import org.mes.api.result.Status;
import org.mes.solver.diagnosis.Shortfall;
import org.mes.solver.diagnosis.Uniqueness;
import org.mes.solver.diagnosis.UnitChecks;
import org.mes.solver.diagnosis.UnmetLimits;
import org.mes.solver.diagnosis.Wording;
import org.mes.solver.jacobian.LimitRows;
import org.mes.solver.lists.Lists;
import org.mes.solver.newton.History;
import org.mes.solver.newton.Newton;
import org.mes.solver.newton.RegularisedFactors;
import org.mes.solver.newton.Settings;
import org.mes.solver.newton.SystemView;
import org.mes.solver.start.StagedStart;
import org.mes.solver.system.EquationSystem;

/** Takes a run of Newton's method to its outcome: settles the discrete choices, then judges what was found. */
final class SolutionCheck {
    private static final int DISCRETE_ROUNDS = 30;

    private final EquationSystem system;
    private final Settings settings;
    private final History history;
    private final Newton base;
    private Newton solved;

    /** Which of the base's factorisations passed the test of uniqueness last. */
    private int uniqueFactors = -1;

    SolutionCheck(EquationSystem system, Settings settings, History history, Newton base) {
        this.system = system;
        this.settings = settings;
        this.history = history;
        this.base = base;
        solved = base;
    }

    /** The method with the discrete choices of the solution that was judged last. */
    Newton solved() {
        return solved;
    }

    /** As {@link #ofSolution}, for a warm start in which only fixed flows and outages changed, whose last factors speak for the solution. */
    Outcome ofNearbySolution(double[] x, String method) {
        RegularisedFactors factors = base.factors();
        if (!isKnownToBeUnique(base)
                && base.hasServingFactors()
                && factors.directionWeakerThan(weakEffect(base)).isEmpty()) {
            uniqueFactors = factors.count();
        }
        return ofSolution(x, method);
    }

    private static double weakEffect(Newton newton) {
        return Uniqueness.weakEffect(newton.jacobian().pattern().columns());
    }

    Outcome ofSolution(double[] x, String method) {
        Newton newton = base;
        BitSet fixed = system.fixed();
        int fixedCount = fixed.cardinality();
        for (int round = 0; ; round++) {
            DiscreteChoices choices = new DiscreteChoices(x, fixed);
            system.models().forEach(model -> model.adjust(x, choices));
            if (!newton.branches().holdBroken(x) && choices.changed().isEmpty()) {
                return judge(newton, x, method);
            }
            if (round == DISCRETE_ROUNDS || fixed.cardinality() != fixedCount) {
                return Outcome.of(Status.NOT_CONVERGED, method, null, newton.residual(), List.of(unsettled(choices)));
            }
            if (!newton.jacobian().fixes(fixed)) {
                newton = new Newton(system, settings, base.jacobian().fixing(fixed), history);
            }
            if (!SystemView.solve(settings.method(), newton, x, SystemView.Origin.ESTIMATE)) {
                return ofFailure(newton, method);
            }
        }
    }

    private Problem unsettled(DiscreteChoices choices) {
        List<String> ids = choices.changed().stream()
                .mapToObj(system.variables()::element)
                .distinct()
                .toList();
        return Problem.error(
                "switching",
                "The limits or modes of " + Wording.list(ids) + " do not settle. Check their set points and limits.",
                ids);
    }

    private Outcome judge(Newton newton, double[] x, String method) {
        solved = newton;
        if (!system.isOperatingPoint(x)) {
            Problem spurious = Shortfall.spuriousRoot(physicalProblems(newton, x));
            return Outcome.of(Status.NOT_CONVERGED, method, null, newton.residual(), List.of(spurious));
        }
        List<Problem> problems = new ArrayList<>();
        if (!isKnownToBeUnique(newton)) {
            uniqueness(newton).ifPresent(problems::add);
            uniqueFactors =
                    problems.isEmpty() && newton.equals(base) ? base.factors().count() : -1;
        }
        if (!problems.isEmpty() && problems.get(0).isError()) {
            return Outcome.of(Status.ILL_POSED, method, x, newton.residual(), problems);
        }
        problems.addAll(physicalProblems(newton, x));
        Status status = Lists.any(problems, Problem::isError) ? Status.INFEASIBLE : Status.CONVERGED;
        return Outcome.of(status, method, x, newton.residual(), problems);
    }

    /** Has the next solution tested for uniqueness, whatever the factors. */
    void forgetUniqueness() {
        uniqueFactors = -1;
    }

    /** Factors that passed the test, and that still serve at other fixed flows, need no new one. */
    private boolean isKnownToBeUnique(Newton newton) {
        return newton.equals(base)
                && base.factors().count() == uniqueFactors
                && base.factors().isUsable();
    }

    /** What is odd or unphysical in the solution that a method found last. */
    private List<Problem> physicalProblems(Newton newton, double[] x) {
        List<Problem> problems = new ArrayList<>();
        system.models().forEach(model -> model.check(x, problems::add));
        UnitChecks.check(system, x, problems::add);
        LimitRows rows = newton.jacobian().limits();
        for (int row = 0; row < rows.size(); row++) {
            int unmet = newton.branches().unmet(row);
            if (unmet >= 0 && !blames(problems, system.equations().element(rows.equation(row)))) {
                problems.add(UnmetLimits.describe(system, rows, row, unmet));
            }
        }
        return problems;
    }

    private static boolean blames(List<Problem> problems, String element) {
        return problems.stream()
                .anyMatch(problem -> problem.isError() && problem.elements().contains(element));
    }

    private Optional<Problem> uniqueness(Newton newton) {
        newton.factors().factor();
        return newton.factors()
                .directionWeakerThan(weakEffect(newton))
                .flatMap(direction -> Uniqueness.judge(system, newton.jacobian(), direction));
    }

    Outcome ofFailure(Newton newton, String method) {
        Problem worst = Shortfall.worstEquations(system, newton.jacobian().residuals());
        double residual = newton.residual();
        // A Jacobian that is singular at the start as well as at the end points to the conditions, not to the path.
        if (newton.factors().wasSingular()) {
            base.evaluate(StagedStart.alternative(system, settings.linearSolver(), 1, 0));
            Optional<Problem> open = uniqueness(base).filter(Problem::isError);
            if (open.isPresent()) {
                return Outcome.of(Status.ILL_POSED, method, null, residual, List.of(open.get()));
            }
        }
        return Outcome.of(Status.NOT_CONVERGED, method, null, residual, List.of(worst));
    }
}
