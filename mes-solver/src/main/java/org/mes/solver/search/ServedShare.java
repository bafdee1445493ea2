package org.mes.solver.search;

import java.util.List;
import java.util.Optional;
import org.mes.api.model.Problem;
import org.mes.api.result.Status;
import org.mes.solver.continuation.PathPoint;
import org.mes.solver.newton.Damping;
import org.mes.solver.newton.Newton;
import org.mes.solver.newton.Settings;
import org.mes.solver.start.StagedStart;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.FixedFlows;

/**
 * Finds which fixed flows make a case infeasible, by lowering one kind at a time with the others as given. The share
 * that it reports is one at which it has found an operating point that passes every check.
 */
final class ServedShare {
    /** The largest share of some flows that was solved, and the warnings there. */
    record Found(FixedFlows flows, PathPoint point, List<Problem> warnings) {}

    private static final double[] TRIAL_SHARES = {0.5, 0.05, 1e-3};
    private static final double COARSE = 1.02;
    private static final double PRECISION = 2e-4;

    private final EquationSystem system;
    private final Settings settings;
    private final Newton newton;
    private final SolutionCheck check;

    /** Those of the latest sound point, which is also the largest. */
    private List<Problem> warnings = List.of();

    ServedShare(EquationSystem system, Settings settings, Newton newton, SolutionCheck check) {
        this.system = system;
        this.settings = settings;
        this.newton = newton;
        this.check = check;
    }

    /** The limit is where continuation of all fixed flows ended, if that was at a limit of the network. */
    Optional<Found> find(Optional<PathPoint> limit) {
        int all = new FixedFlows(system, FixedFlows.Kind.ALL).size();
        for (FixedFlows.Kind kind : FixedFlows.Kind.values()) {
            FixedFlows flows = new FixedFlows(system, kind);
            Optional<PathPoint> sound = flows.size() == 0 ? Optional.empty() : anySound(flows, limit);
            if (sound.isPresent() || flows.size() == all) {
                return sound.map(point -> new Found(flows, largestSound(flows, point), warnings));
            }
        }
        return Optional.empty();
    }

    private Optional<PathPoint> anySound(FixedFlows flows, Optional<PathPoint> limit) {
        Optional<PathPoint> sound = limit.flatMap(point -> fromEstimate(flows, 0.9 * point.share()));
        for (int i = 0; i < TRIAL_SHARES.length && sound.isEmpty(); i++) {
            sound = fromEstimate(flows, TRIAL_SHARES[i]);
        }
        return sound;
    }

    private Optional<PathPoint> fromEstimate(FixedFlows flows, double share) {
        double[] x = StagedStart.from(system, settings.linearSolver(), flows.initial(share), 0);
        return solved(x, share, settings.iterationLimit());
    }

    private PathPoint largestSound(FixedFlows flows, PathPoint sound) {
        PathPoint low = sound;
        double high = 1;
        while (high - low.share() > PRECISION * low.share()) {
            double share = Math.sqrt(low.share() * high);
            // A long way can fail for a change of direction on it, which a new estimate does not have to cross.
            boolean isCoarse = high > COARSE * low.share();
            Optional<PathPoint> trial =
                    fromNearby(flows, low, share).or(() -> isCoarse ? fromEstimate(flows, share) : Optional.empty());
            low = trial.orElse(low);
            high = trial.isPresent() ? high : share;
        }
        return high == 1 ? fromNearby(flows, low, 1).orElse(low) : low;
    }

    private Optional<PathPoint> fromNearby(FixedFlows flows, PathPoint nearby, double share) {
        double[] x = system.initial(1);
        flows.scale(x, share);
        newton.jacobian().copyState(nearby.x(), x);
        return solved(x, share, Newton.NEARBY_ITERATIONS);
    }

    private Optional<PathPoint> solved(double[] x, double share, int iterations) {
        if (!newton.run(x, Damping.LINE_SEARCH, iterations, share)) {
            return Optional.empty();
        }
        Outcome outcome = check.ofSolution(x, "");
        if (outcome.status() != Status.CONVERGED) {
            return Optional.empty();
        }
        warnings = outcome.problems();
        return Optional.of(new PathPoint(x, share));
    }
}
