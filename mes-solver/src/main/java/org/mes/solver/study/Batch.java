package org.mes.solver.study;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.mes.api.model.Case;
import org.mes.solver.PreparedModel;
import org.mes.solver.Solver;

/**
 * Works through the scenarios of one case on several threads. They are cut into runs of neighbours by their number
 * alone, and each run gets a newly prepared model, so the outcomes have the same digits whatever the threads. A case
 * with state, such as a store, is one run, since each step starts where the last ended. Immutable.
 */
public final class Batch {
    private static final int SHORTEST_RUN = 12;
    private static final int LONGEST_RUN = 960;

    /** A run's length times the size of the case, below which preparing its model would weigh. */
    private static final long LEAST_ELEMENT_STEPS = 100_000;

    /** The most of that product. It bounds what waiting scenarios and outcomes hold. */
    private static final long MOST_ELEMENT_STEPS = 1_000_000;

    private static final long MILLIS_BETWEEN_DELIVERIES = 20;

    private final Solver solver;
    private final Case base;
    private final int threads;
    private final boolean independent;

    /** Neighbouring scenarios that one model is solving, and the outcomes that the sink has not had yet. */
    private record Run<T>(Future<?> work, List<T> outcomes) {}

    /** A batch on that many threads. With one, all is done on the calling thread. */
    public Batch(Solver solver, Case base, int threads) {
        this(solver, base, threads, false);
    }

    private Batch(Solver solver, Case base, int threads, boolean independent) {
        if (threads < 1) {
            throw new IllegalArgumentException("A batch needs at least one thread");
        }
        this.solver = solver;
        this.base = base;
        this.threads = threads;
        this.independent = independent;
    }

    /** A copy for scenarios that carry no state to each other, such as outages. It uses all its threads on any case. */
    public Batch independent() {
        return new Batch(solver, base, threads, true);
    }

    /**
     * Solves every scenario, holding only a few at a time. Interrupting the calling thread cancels the batch with a
     * {@link CancellationException}; an exception from the sink ends it too.
     *
     * @param scenarios read on the calling thread
     * @param job solves one on the model of its run, as {@link Step#solve} and {@link Outages#solve} do
     * @param sink is given the outcomes in the scenarios' order, on the calling thread
     */
    public <S, T> void run(Iterator<S> scenarios, BiFunction<PreparedModel, S, T> job, Consumer<? super T> sink) {
        if (!independent && !solver.initialState(base).isEmpty()) {
            solve(scenarios, Long.MAX_VALUE, job, sink);
            return;
        }
        long size = base.elements().count();
        if (threads == 1) {
            for (long done = 0; scenarios.hasNext(); done += runLength(done, size)) {
                solve(scenarios, runLength(done, size), job, sink);
            }
            return;
        }
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            runOn(pool, size, scenarios, job, sink);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            stopIfInterrupted();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e.getCause());
        } finally {
            pool.shutdownNow();
        }
    }

    /**
     * Short runs let all threads share a short study. Later ones grow, so that preparing their models costs little. The
     * steps of a small case are too quick to be worth a model for a few; an outage can take as long as preparing one.
     */
    private int runLength(long scenariosBefore, long elements) {
        long wanted =
                independent ? scenariosBefore / 4 : Math.max(scenariosBefore / 2, LEAST_ELEMENT_STEPS / (elements + 1));
        long longest = Math.max(2 * SHORTEST_RUN, Math.min(LONGEST_RUN, MOST_ELEMENT_STEPS / (elements + 1)));
        return (int) Math.max(SHORTEST_RUN, Math.min(longest, wanted));
    }

    private <S, T> void runOn(
            ExecutorService pool,
            long size,
            Iterator<S> scenarios,
            BiFunction<PreparedModel, S, T> job,
            Consumer<? super T> sink)
            throws InterruptedException, ExecutionException {
        Deque<Run<T>> pending = new ArrayDeque<>();
        long dealt = 0;
        while (scenarios.hasNext() || !pending.isEmpty()) {
            stopIfInterrupted();
            if (scenarios.hasNext() && pending.size() < 1.5 * threads) {
                int length = runLength(dealt, size);
                List<S> neighbours = new ArrayList<>();
                while (scenarios.hasNext() && neighbours.size() < length) {
                    neighbours.add(scenarios.next());
                }
                dealt += length;
                List<T> outcomes = Collections.synchronizedList(new ArrayList<>());
                pending.add(new Run<>(
                        pool.submit(() -> solve(neighbours.iterator(), length, job, outcomes::add)), outcomes));
            } else if (deliver(pending.element(), sink)) {
                pending.remove();
            }
        }
    }

    /** Waits a little, and passes on what a run has so far. Returns whether that was all. */
    private static <T> boolean deliver(Run<T> run, Consumer<? super T> sink)
            throws InterruptedException, ExecutionException {
        boolean finished = true;
        try {
            run.work().get(MILLIS_BETWEEN_DELIVERIES, TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            finished = false;
        }
        while (!run.outcomes().isEmpty()) {
            sink.accept(run.outcomes().remove(0));
        }
        return finished;
    }

    /** On a new model, since a solution's last digits depend on all that its model has solved before. */
    private <S, T> void solve(
            Iterator<S> scenarios, long most, BiFunction<PreparedModel, S, T> job, Consumer<? super T> sink) {
        PreparedModel model = solver.prepare(base);
        for (long done = 0; done < most && scenarios.hasNext(); done++) {
            stopIfInterrupted();
            sink.accept(job.apply(model, scenarios.next()));
        }
    }

    private static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The batch was interrupted");
        }
    }
}
