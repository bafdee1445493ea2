package org.mes.solver.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.mes.api.model.Problem;
import org.mes.api.result.Status;
import org.mes.solver.continuation.Continuation;
import org.mes.solver.continuation.PathPoint;
import org.mes.solver.diagnosis.Shortfall;
import org.mes.solver.newton.Damping;
import org.mes.solver.newton.LeastSquares;
import org.mes.solver.newton.Newton;
import org.mes.solver.newton.Settings;
import org.mes.solver.start.StagedStart;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.FixedFlows;

/**
 * Goes on where a method has found no operating point. An unphysical or undetermined solution may be a spurious root, so
 * it is reported only if nothing finds a better one, and a case without one is infeasible only on evidence.
 */
final class Fallbacks {
    private static final int STARTS = 4;
    private static final double[] LIGHT_LOADS = {0.5, 0.1, 0.01, 1e-4};
    private static final String CONTINUATION = "continuation";

    private final EquationSystem system;
    private final Settings settings;
    private final Newton newton;
    private final SolutionCheck check;
    private final FixedFlows flows;
    private final List<double[]> starts = new ArrayList<>();
    private Outcome best;

    Fallbacks(EquationSystem system, Settings settings, Newton newton, SolutionCheck check, Outcome first) {
        this.system = system;
        this.settings = settings;
        this.newton = newton;
        this.check = check;
        flows = new FixedFlows(system, FixedFlows.Kind.ALL);
        best = first;
    }

    Outcome outcome() {
        tryOtherStarts();
        tryRelaxation();
        Optional<Continuation.End> end = isSolved() ? Optional.empty() : tryContinuation();
        if (!isSolved()) {
            tryLeastSquares();
        }
        if (isSolved() || (best.status() == Status.ILL_POSED && best.x() != null)) {
            return best;
        }
        if (best.status() == Status.INFEASIBLE) {
            return withServedShare();
        }
        List<Problem> contradictions = new ArrayList<>();
        system.models().forEach(model -> model.explainFailure(contradictions::add));
        if (!contradictions.isEmpty()) {
            return Outcome.of(Status.INFEASIBLE, best.method(), null, best.residual(), contradictions);
        }
        return end.filter(found -> !found.weakest().isEmpty() && best.status() != Status.ILL_POSED)
                .map(this::beyondCapacity)
                .orElse(best);
    }

    private boolean isSolved() {
        return best.status() == Status.CONVERGED;
    }

    private void tryOtherStarts() {
        for (int attempt = 0; attempt < STARTS && !isSolved(); attempt++) {
            double[] start = StagedStart.alternative(system, settings.linearSolver(), 1, attempt);
            if (starts.stream().noneMatch(earlier -> Arrays.equals(earlier, start))) {
                starts.add(start);
                if (attempt > 0 || !system.starts().isEmpty()) {
                    run(start.clone(), Damping.LINE_SEARCH, "damped-newton");
                }
                run(start.clone(), Damping.STEP_LIMITS, "limited-newton");
            }
        }
    }

    private void tryLeastSquares() {
        LeastSquares leastSquares = new LeastSquares(newton, settings.linearSolver());
        for (int i = 0; i < starts.size() && !isSolved(); i++) {
            double[] x = starts.get(i).clone();
            leastSquares.approach(x, settings.iterationLimit());
            run(x, Damping.LINE_SEARCH, "least-squares");
        }
    }

    private void run(double[] x, Damping damping, String method) {
        if (!isSolved()) {
            consider(
                    newton.run(x, damping, settings.iterationLimit(), 1)
                            ? check.ofSolution(x, method)
                            : check.ofFailure(newton, method));
        }
    }

    private void consider(Outcome outcome) {
        if (weight(outcome) > weight(best)) {
            best = outcome;
        }
    }

    /** How much an outcome says about the case. */
    private static int weight(Outcome outcome) {
        return switch (outcome.status()) {
            case CONVERGED -> 4;
            case ILL_POSED -> outcome.x() == null ? 1 : 3;
            case INFEASIBLE -> 2;
            default -> 0;
        };
    }

    private void tryRelaxation() {
        if (!isSolved()) {
            double[] x = StagedStart.alternative(system, settings.linearSolver(), 1, 0);
            if (Relaxation.run(system, newton, x)) {
                consider(check.ofSolution(x, "relaxation"));
            }
        }
    }

    private Optional<Continuation.End> tryContinuation() {
        for (int i = 0; i < LIGHT_LOADS.length && flows.size() > 0; i++) {
            double share = LIGHT_LOADS[i];
            double[] x = StagedStart.from(system, settings.linearSolver(), flows.initial(share), 0);
            if (newton.run(x, Damping.LINE_SEARCH, settings.iterationLimit(), share) && system.isOperatingPoint(x)) {
                Continuation.End end = Continuation.follow(system, newton, flows, new PathPoint(x, share));
                if (end.furthest().share() == 1) {
                    consider(check.ofSolution(end.furthest().x(), CONTINUATION));
                }
                // A path that has not left its first point has no direction to follow.
                if (end.furthest().share() > share) {
                    return Optional.of(end);
                }
            }
        }
        return Optional.empty();
    }

    private Outcome withServedShare() {
        Optional<ServedShare.Found> served = new ServedShare(system, settings, newton, check).find(Optional.empty());
        if (served.isEmpty()) {
            return best;
        }
        List<Problem> problems = new ArrayList<>(best.problems());
        Problem cause = problems.stream().filter(Problem::isError).findFirst().orElseThrow();
        problems.set(
                problems.indexOf(cause),
                Shortfall.withShare(
                        cause, served.get().flows(), served.get().point().share()));
        return unlessSolved(served, Outcome.of(Status.INFEASIBLE, best.method(), best.x(), best.residual(), problems));
    }

    private Outcome beyondCapacity(Continuation.End end) {
        Optional<ServedShare.Found> served =
                new ServedShare(system, settings, newton, check).find(Optional.of(end.furthest()));
        Problem problem = served.map(found -> Shortfall.beyondCapacity(
                        system, end.weakest(), found.flows(), found.point().share()))
                .orElseGet(() -> Shortfall.beyondCapacity(system, end.weakest()));
        return unlessSolved(served, Outcome.of(Status.INFEASIBLE, CONTINUATION, null, Double.NaN, List.of(problem)));
    }

    /** The search for a share is one more path, and may arrive. */
    private Outcome unlessSolved(Optional<ServedShare.Found> served, Outcome infeasible) {
        return served.map(ServedShare.Found::point)
                .filter(point -> point.share() == 1)
                .map(point -> check.ofSolution(point.x(), CONTINUATION))
                .orElse(infeasible);
    }
}
