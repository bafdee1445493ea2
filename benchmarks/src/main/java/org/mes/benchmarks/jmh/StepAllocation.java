package org.mes.benchmarks.jmh;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Case;
import org.mes.api.result.Iteration;
import org.mes.benchmarks.work.LoadSwing;
import org.mes.benchmarks.work.Results;
import org.mes.solver.Catalog;
import org.mes.solver.Solver;
import org.mes.solver.method.IterationListener;

/** Counts the bytes that the solving thread allocates from one Newton step to the next. */
public final class StepAllocation implements IterationListener {
    private static final int COUNTED_SOLVES = 20;

    private final ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    private long atLastStep;
    private long most = -1;

    @SuppressWarnings(
            "UnusedVariable") // Kept, so that the compiler cannot optimise the record away in some calls only.
    private @Nullable Iteration latest;

    /** The most that any step of a warm re-solve allocates, less the record that only a listener is sent. */
    public static long ofResolve(Case given, int warmUpSolves) {
        StepAllocation counter = new StepAllocation();
        long recordBytes = counter.recordBytes();
        Solver solver = Solver.custom(
                Catalog.load(), binder -> binder.bind(IterationListener.class).toInstance(counter));
        LoadSwing swing = new LoadSwing(solver, given);
        for (int solve = 0; solve < warmUpSolves; solve++) {
            swing.next();
        }
        counter.most = -1;
        for (int solve = 0; solve < COUNTED_SOLVES; solve++) {
            Results.converged(swing.next());
        }
        if (counter.most < 0) {
            throw new IllegalStateException("The listener heard of no Newton step");
        }
        return counter.most - recordBytes;
    }

    @Override
    public void stepped(Iteration iteration) {
        latest = iteration;
        long now = threads.getCurrentThreadAllocatedBytes();
        if (iteration.step() > 0) {
            most = Math.max(most, now - atLastStep);
        }
        atLastStep = now;
    }

    private long recordBytes() {
        stepped(new Iteration(0, 0, 0, 1));
        stepped(new Iteration(1, 0, 0, 1));
        return most;
    }
}
