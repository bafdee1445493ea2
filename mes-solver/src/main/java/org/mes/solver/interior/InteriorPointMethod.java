package org.mes.solver.interior;

import java.util.concurrent.CancellationException;
import org.mes.solver.program.Minimum;
import org.mes.solver.program.NonlinearProgram;
import org.mes.solver.program.Optimizer;

/** The standard optimiser. Where its line search finds no step, it first restores feasibility and then goes on. */
public final class InteriorPointMethod implements Optimizer {

    /** Starts are put this far inside their ranges. Near a bound that the equations push against, steps stay short. */
    private static final double START_MARGIN = 0.1;

    private static final double SLACK_MARGIN = 0.25;
    private static final double FIRST_WEIGHT = 10;
    private static final int MOST_ITERATIONS = 600;

    /** Where round-off keeps the error above the tolerance, this much is accepted after some iterations. */
    private static final double ACCEPTABLE = 1e-6;

    private static final int ACCEPTABLE_ITERATIONS = 8;

    private static final double RESTORED_SHARE = 0.3;

    /** A variable that is this many times its typical size has left all that is physical. */
    private static final double DIVERGED = 1e9;

    @Override
    public Minimum minimize(NonlinearProgram given, Listener listener) {
        given.sharpen(FIRST_WEIGHT);
        ScaledProgram program = new ScaledProgram(given, START_MARGIN);
        return program.unscaled(new Run(program, listener).minimize());
    }

    private static final class Run {
        private final NonlinearProgram program;
        private final Listener listener;
        private int iterations;
        private double restoredTo = Double.POSITIVE_INFINITY;

        Run(NonlinearProgram program, Listener listener) {
            this.program = program;
            this.listener = listener;
        }

        Minimum minimize() {
            Bounds bounds = new Bounds(program, FIRST_WEIGHT);
            Point start = new Point(program);
            int variables = start.gradient.length;
            for (int i = 0; i < variables; i++) {
                start.x[i] = bounds.inside(i, program.start()[i], START_MARGIN);
            }
            start.evaluate(program, bounds);
            for (int i = variables; i < start.x.length; i++) {
                start.x[i] = bounds.inside(i, start.residuals[i - variables], SLACK_MARGIN);
            }
            boolean finite = start.evaluate(program, bounds);
            bounds.centre(start.x, FIRST_WEIGHT);
            BarrierSearch search = new BarrierSearch(program, bounds, start, FIRST_WEIGHT);
            Minimum.Ending ending = finite ? descend(search) : Minimum.Ending.GAVE_UP;
            return search.result(ending);
        }

        private Minimum.Ending descend(BarrierSearch search) {
            int acceptable = 0;
            while (iterations < MOST_ITERATIONS) {
                double error = search.error(0);
                acceptable = error <= ACCEPTABLE ? acceptable + 1 : 0;
                if (search.isFinished() || acceptable > ACCEPTABLE_ITERATIONS) {
                    return Minimum.Ending.FOUND;
                } else if (Point.largest(search.point.x) > DIVERGED) {
                    return search.point.objective < -DIVERGED ? Minimum.Ending.UNBOUNDED : Minimum.Ending.GAVE_UP;
                } else if (!search.isJammed() && search.iterate()) {
                    count(search.point);
                } else if (acceptable > 0) {
                    return Minimum.Ending.FOUND;
                } else if (!restore(search)) {
                    break;
                }
            }
            return Minimum.Ending.GAVE_UP;
        }

        private void count(Point point) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("The optimisation was interrupted");
            }
            listener.iterated(new Iterate(++iterations, Point.largest(point.residuals)));
        }

        /** Moves the search to a point with less violation that its filter allows; false if none is found. */
        private boolean restore(BarrierSearch search) {
            Point from = search.point;
            if (Point.largest(from.residuals) <= BarrierSearch.TOLERANCE / 100) {
                return false;
            }
            search.filter().add(new Filter.Origin(from.violation, search.merit(), 0));
            double weight = Math.max(search.weight(), Point.largest(from.residuals));
            // Each call must get well below the one before, or the search would return to where it stuck.
            double wanted = RESTORED_SHARE * Math.min(from.violation, restoredTo);
            RestorationProgram relaxed = new RestorationProgram(program, from, weight);
            Bounds bounds = new Bounds(relaxed, search.weight());
            Point start = new Point(relaxed);
            int variables = from.gradient.length;
            int rows = from.residuals.length;
            System.arraycopy(relaxed.start(), 0, start.x, 0, start.gradient.length);
            System.arraycopy(from.x, variables, start.x, start.gradient.length, rows);
            start.evaluate(relaxed, bounds);
            bounds.centre(start.x, weight);
            BarrierSearch inner = new BarrierSearch(relaxed, bounds, start, weight);
            Point reached = new Point(program);
            while (iterations < MOST_ITERATIONS && inner.error(0) > ACCEPTABLE && inner.iterate()) {
                System.arraycopy(inner.point.x, 0, reached.x, 0, variables);
                System.arraycopy(inner.point.x, start.gradient.length, reached.x, variables, rows);
                boolean finite = reached.evaluate(program, search.bounds);
                count(reached);
                if (finite
                        && reached.violation <= wanted
                        && search.filter().allows(reached.violation, reached.merit(search.weight()))) {
                    restoredTo = reached.violation;
                    search.restartAt(reached);
                    return true;
                }
            }
            return false;
        }
    }
}
