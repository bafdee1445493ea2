package org.mes.solver.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mes.api.model.Problem;
import org.mes.api.result.Status;
import org.mes.solver.continuation.Continuation;
import org.mes.solver.continuation.PathPoint;
import org.mes.solver.diagnosis.Shortfall;
import org.mes.solver.newton.Damping;
import org.mes.solver.newton.LeastSquares;
import org.mes.solver.newton.Newton;
import org.mes.solver.newton.Settings;
import org.mes.solver.newton.SystemView;
import org.mes.solver.preset.SingleSection;
import org.mes.solver.start.StagedStart;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.FixedFlows;

/**
 * Goes on where a method has found no operating point. An unphysical or undetermined solution may be a spurious root, so
 * it is reported only if nothing finds a better one, and a case without one is infeasible only on evidence.
 */
final class Fallbacks {
    private static final int ATTEMPTS = 4;
    private static final double[] LIGHT_LOADS = {0.5, 0.1, 0.01, 1e-4};
    private static final double CLEARLY_BEYOND = 1.05;
    private static final String CONTINUATION = "continuation";

    /** Beyond a limit of the network the residuals have a least value above zero, towards which least squares creep. */
    private static final int PATIENCE_AT_A_LIMIT = 10;

    private final EquationSystem system;
    private final Settings settings;
    private final Newton newton;
    private final SolutionCheck check;
    private final int[] sectionsByName;
    private final List<double[]> starts = new ArrayList<>();
    private Outcome best;

    Fallbacks(EquationSystem system, Settings settings, Newton newton, SolutionCheck check, Outcome first) {
        this.system = system;
        this.settings = settings;
        this.newton = newton;
        this.check = check;
        sectionsByName = IntStream.range(0, system.carriers().size())
                .boxed()
                .sorted(Comparator.comparing(system::ownerName))
                .mapToInt(Integer::intValue)
                .toArray();
        best = first;
    }

    Outcome outcome() {
        tryOtherStarts();
        tryRelaxation();
        Optional<Continuation.End> limit = tryContinuation();
        if (!isSolved()) {
            tryLeastSquares(limit.isPresent() ? PATIENCE_AT_A_LIMIT : settings.iterationLimit());
        }
        if (limit.isEmpty()) {
            trySectionsFirst();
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
        return limit.filter(found -> best.status() != Status.ILL_POSED)
                .map(this::beyondCapacity)
                .orElse(best);
    }

    private boolean isSolved() {
        return best.status() == Status.CONVERGED;
    }

    private void tryOtherStarts() {
        tryStart(StagedStart.alternative(system, settings.linearSolver(), 1, 0));
        if (!isSolved()) {
            double[] x = starts.get(0).clone();
            if (newton.runLawsFirst(x, settings.iterationLimit(), 1)) {
                consider(check.ofSolution(x, "damped-newton"));
            }
        }
        for (int attempt = 1; attempt < ATTEMPTS && !isSolved(); attempt++) {
            tryStart(StagedStart.alternative(system, settings.linearSolver(), 1, attempt));
        }
        for (int section = 0; section < coupledSections() && !isSolved(); section++) {
            tryStart(StagedStart.endingWith(system, settings.linearSolver(), sectionsByName[section]));
        }
    }

    private int coupledSections() {
        return system.units().isEmpty() || sectionsByName.length < 2 ? 0 : sectionsByName.length;
    }

    private void tryStart(double[] start) {
        if (starts.stream().noneMatch(earlier -> Arrays.equals(earlier, start))) {
            // The method itself has had the first, unless the case gives start values.
            if (!starts.isEmpty() || !system.starts().isEmpty()) {
                run(start.clone(), Damping.LINE_SEARCH, "damped-newton");
            }
            run(start.clone(), Damping.STEP_LIMITS, "limited-newton");
            starts.add(start);
        }
    }

    private void tryLeastSquares(int patience) {
        LeastSquares leastSquares = new LeastSquares(newton, settings.linearSolver());
        for (int i = 0; i < starts.size() && !isSolved(); i++) {
            double[] x = starts.get(i).clone();
            leastSquares.approach(x, settings.iterationLimit(), patience);
            run(x, Damping.LINE_SEARCH, "least-squares");
        }
    }

    /** Solves each section in turn on its own, and estimates the others anew for the flows found at its ports. */
    private void trySectionsFirst() {
        for (int i = 0; i < coupledSections() && !isSolved(); i++) {
            int section = sectionsByName[i];
            double[] x = starts.get(0).clone();
            SingleSection method = new SingleSection(
                    system.ownerName(section),
                    settings.linearSolver(),
                    settings.tolerance(),
                    settings.iterationLimit());
            SystemView.solve(method, newton, x, SystemView.Origin.ESTIMATE);
            run(StagedStart.around(system, settings.linearSolver(), section, x), Damping.LINE_SEARCH, method.name());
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
            double[] x = starts.get(0).clone();
            if (Relaxation.run(system, newton, x)) {
                consider(check.ofSolution(x, "relaxation"));
            }
        }
    }

    /**
     * Raises all fixed flows, and then those of one section at a time, since a stall in one network can hide the limit
     * of another. Returns the end of a path that shows a limit.
     */
    private Optional<Continuation.End> tryContinuation() {
        Optional<Continuation.End> limit = tryContinuation(new FixedFlows(system, FixedFlows.Kind.ALL));
        for (int i = 0; i < sectionsByName.length && sectionsByName.length > 1 && limit.isEmpty(); i++) {
            limit = tryContinuation(FixedFlows.in(system, sectionsByName[i]));
        }
        return limit;
    }

    private Optional<Continuation.End> tryContinuation(FixedFlows flows) {
        for (int i = 0; i < LIGHT_LOADS.length && flows.size() > 0 && !isSolved(); i++) {
            Optional<Continuation.End> end =
                    solveAt(flows, LIGHT_LOADS[i]).map(light -> Continuation.follow(system, newton, flows, light));
            if (end.isPresent() && end.get().furthest().share() == 1) {
                consider(check.ofSolution(end.get().furthest().x(), CONTINUATION));
            }
            // A path that has not left its first point has no direction to follow.
            if (end.isPresent() && end.get().furthest().share() > LIGHT_LOADS[i]) {
                return end.filter(found -> !found.weakest().isEmpty());
            }
        }
        return Optional.empty();
    }

    private Optional<PathPoint> solveAt(FixedFlows flows, double share) {
        double[] start = StagedStart.from(system, settings.linearSolver(), flows.initial(share), 0);
        double[] x = start.clone();
        if (newton.run(x, Damping.LINE_SEARCH, settings.iterationLimit(), share) && system.isOperatingPoint(x)) {
            return Optional.of(new PathPoint(x, share));
        }
        return newton.runLawsFirst(start, settings.iterationLimit(), share) && system.isOperatingPoint(start)
                ? Optional.of(new PathPoint(start, share))
                : Optional.empty();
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
        if (served.filter(found -> refutes(found, end)).isPresent()) {
            Continuation.End next = Continuation.follow(
                    system, newton, served.get().flows(), served.get().point());
            if (next.furthest().share() == 1) {
                consider(check.ofSolution(next.furthest().x(), CONTINUATION));
            }
            if (next.weakest().isEmpty()) {
                return best;
            }
        }
        Problem problem = served.map(found -> Shortfall.beyondCapacity(
                        system, end.weakest(), found.flows(), found.point().share(), found.warnings()))
                .orElseGet(() -> Shortfall.beyondCapacity(system, end.weakest()));
        return unlessSolved(served, Outcome.of(Status.INFEASIBLE, CONTINUATION, null, Double.NaN, List.of(problem)));
    }

    /** A solution beyond the end of a path shows that the path followed another branch, so its limit says nothing. */
    private static boolean refutes(ServedShare.Found found, Continuation.End end) {
        return found.flows().kind() == FixedFlows.Kind.ALL
                && found.point().share() > CLEARLY_BEYOND * end.furthest().share();
    }

    /** The search for a share is one more path, and may arrive. */
    private Outcome unlessSolved(Optional<ServedShare.Found> served, Outcome infeasible) {
        return served.map(ServedShare.Found::point)
                .filter(point -> point.share() == 1)
                .map(point -> check.ofSolution(point.x(), CONTINUATION))
                .orElse(infeasible);
    }
}
