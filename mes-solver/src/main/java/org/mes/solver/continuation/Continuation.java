package org.mes.solver.continuation;

import java.util.List;
import java.util.Optional;
import org.mes.solver.newton.Damping;
import org.mes.solver.newton.Newton;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.FixedFlows;

/**
 * Raises fixed flows from a solution at light load. A stall proves nothing, so there it follows the path by its length.
 * That leads past the fold, or shows a limit of the network: a potential that collapses, or that runs on while the path
 * turns back for good.
 */
public final class Continuation {
    /**
     * Where a path ended.
     *
     * @param furthest the point with the largest share, which is 1 if the path arrived
     * @param weakest the variables that show a limit of the network; none if there is no evidence of one
     */
    public record End(PathPoint furthest, List<Integer> weakest) {}

    private static final double SMALLEST_INCREMENT = 2e-3;
    private static final int MOST_ARC_STEPS = 120;
    private static final double LONGEST_ARC = 0.1;
    private static final double SHORTEST_ARC = 1e-7;

    /** A potential has collapsed at this share of its value at light load. */
    private static final double COLLAPSED = 0.02;

    /** A path has turned back for good at this share of its furthest point. */
    private static final double TURNED_BACK = 0.7;

    /** A potential that moves by this much in per unit on the way back is what folded the path. */
    private static final double RUNAWAY = 0.1;

    private final EquationSystem system;
    private final Newton newton;
    private final FixedFlows flows;
    private final Potentials potentials;
    private final ArcStep arc;
    private final PathPoint light;
    private PathPoint before;
    private PathPoint last;
    private PathPoint furthest;
    private int arcSteps;

    private Continuation(EquationSystem system, Newton newton, FixedFlows flows, PathPoint light) {
        this.system = system;
        this.newton = newton;
        this.flows = flows;
        this.light = light;
        potentials = new Potentials(system);
        arc = new ArcStep(system, newton, flows);
        before = light;
        last = light;
        furthest = light;
    }

    public static End follow(EquationSystem system, Newton newton, FixedFlows flows, PathPoint light) {
        Continuation path = new Continuation(system, newton, flows, light);
        while (!path.raiseShare()) {
            if (!path.passFold()) {
                return new End(path.furthest, path.showsLimit() ? path.weakest() : List.of());
            }
        }
        return new End(path.last, List.of());
    }

    /** Prescribes the share, in steps that grow while they succeed; true if it arrives. */
    private boolean raiseShare() {
        double increment = Math.min(0.25, last.equals(light) ? 2 * last.share() : last.share() / 20);
        while (last.share() < 1 && increment > SMALLEST_INCREMENT * last.share()) {
            double share = Math.min(1, last.share() + increment);
            double[] x = last.x().clone();
            flows.scale(x, share);
            if (newton.run(x, Damping.LINE_SEARCH, Newton.NEARBY_ITERATIONS, share) && system.isOperatingPoint(x)) {
                accept(new PathPoint(x, share));
                increment *= 1.5;
            } else {
                increment = (share - last.share()) / 3;
            }
        }
        return last.share() == 1;
    }

    /** Follows the path by its length; true once it has clearly passed the share at which it stalled. */
    private boolean passFold() {
        double wanted = last.share() * (1 + 10 * SMALLEST_INCREMENT);
        double length = Math.min(LONGEST_ARC, arc.distance(before, last));
        while (length > SHORTEST_ARC && arcSteps++ < MOST_ARC_STEPS && !showsLimit()) {
            Optional<PathPoint> next = arc.beyond(before, last, length);
            if (next.isPresent() && next.get().share() >= 1) {
                if (arrive(next.get())) {
                    return true;
                }
                next = Optional.empty();
            }
            if (next.isEmpty()) {
                length /= 4;
                continue;
            }
            accept(next.get());
            if (last.share() >= wanted && last.equals(furthest)) {
                return true;
            }
            length = Math.min(LONGEST_ARC, 2 * length);
        }
        return false;
    }

    private boolean arrive(PathPoint beyond) {
        double[] x = beyond.x();
        flows.scale(x, 1);
        boolean arrived = newton.run(x, Damping.LINE_SEARCH, Newton.NEARBY_ITERATIONS, 1);
        if (arrived) {
            accept(new PathPoint(x, 1));
        }
        return arrived;
    }

    private void accept(PathPoint point) {
        before = last;
        last = point;
        if (point.share() > furthest.share() && system.isOperatingPoint(point.x())) {
            furthest = point;
        }
    }

    private boolean showsLimit() {
        double lowest = potentials.lowestShare(light.x(), last.x());
        return lowest < COLLAPSED
                || (lowest < TURNED_BACK && !system.isOperatingPoint(last.x()))
                || (last.share() < TURNED_BACK * furthest.share()
                        && potentials.largestChange(furthest.x(), last.x()) > RUNAWAY);
    }

    private List<Integer> weakest() {
        return potentials.fastest(before.x(), last.x(), 3);
    }
}
