package org.mes.solver.continuation;

import java.util.Arrays;
import java.util.Optional;
import org.mes.solver.jacobian.Jacobian;
import org.mes.solver.newton.Newton;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.FixedFlows;

/**
 * One step along the path of solutions that can pass a fold. It prescribes the unknown that changed fastest, and solves
 * for the share of the flows in its place (Rheinboldt and Burkardt, 1983).
 */
final class ArcStep {
    private static final int CORRECTIONS = 10;
    private static final double SHARE_DIFFERENCE = 1e-6;

    private final EquationSystem system;
    private final Newton newton;
    private final Jacobian jacobian;
    private final FixedFlows flows;

    ArcStep(EquationSystem system, Newton newton, FixedFlows flows) {
        this.system = system;
        this.newton = newton;
        this.flows = flows;
        jacobian = newton.jacobian();
    }

    /** The largest change of an unknown between two points, against its size. */
    double distance(PathPoint from, PathPoint to) {
        return change(fastestColumn(from, to), from, to);
    }

    /** Goes on by a distance in the direction of two points; empty if the path is not found there. */
    Optional<PathPoint> beyond(PathPoint before, PathPoint last, double distance) {
        double[] x = last.x().clone();
        double[] step = new double[x.length];
        double stretch = distance / distance(before, last);
        for (int column = 0; column < jacobian.pattern().columns(); column++) {
            int variable = jacobian.unknown(column);
            step[variable] = stretch * (x[variable] - before.x()[variable]);
        }
        double share = last.share() + move(x, step) * stretch * (last.share() - before.share());
        return correct(x, share, fastestColumn(before, last));
    }

    private Optional<PathPoint> correct(double[] x, double firstShare, int prescribed) {
        double share = firstShare;
        double[] step = new double[x.length];
        for (int iteration = 0; iteration <= CORRECTIONS && share > 0; iteration++) {
            flows.scale(x, share);
            if (newton.visit(x, iteration, share)) {
                return Optional.of(new PathPoint(x, share));
            }
            double[] correction = jacobian.residuals().clone();
            if (!Double.isFinite(jacobian.merit()) || !newton.factors().factor()) {
                break;
            }
            double[] byShare = residualsByShare(x, share, correction);
            newton.factors().solve(correction);
            newton.factors().solve(byShare);
            double shareStep = -correction[prescribed] / byShare[prescribed];
            for (int column = 0; column < correction.length; column++) {
                step[jacobian.unknown(column)] =
                        -(correction[column] + shareStep * byShare[column]) * jacobian.columnBase(column);
            }
            share += move(x, step) * shareStep;
        }
        return Optional.empty();
    }

    private double[] residualsByShare(double[] x, double share, double[] residuals) {
        double[] nearby = x.clone();
        flows.scale(nearby, share * (1 + SHARE_DIFFERENCE));
        newton.evaluate(nearby);
        double[] slopes = new double[residuals.length];
        Arrays.setAll(slopes, row -> (jacobian.residuals()[row] - residuals[row]) / (share * SHARE_DIFFERENCE));
        return slopes;
    }

    private double move(double[] x, double[] step) {
        double length = system.models().stream()
                .mapToDouble(model -> model.stepLimit(x, step))
                .reduce(1, Math::min);
        Arrays.setAll(x, variable -> x[variable] + length * step[variable]);
        return length;
    }

    private int fastestColumn(PathPoint from, PathPoint to) {
        int fastest = 0;
        for (int column = 1; column < jacobian.pattern().columns(); column++) {
            fastest = change(column, from, to) > change(fastest, from, to) ? column : fastest;
        }
        return fastest;
    }

    private double change(int column, PathPoint from, PathPoint to) {
        int variable = jacobian.unknown(column);
        double size = Math.max(system.variables().base(variable), Math.abs(to.x()[variable]));
        return Math.abs(to.x()[variable] - from.x()[variable]) / size;
    }
}
