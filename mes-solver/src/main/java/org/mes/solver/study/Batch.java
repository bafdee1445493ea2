package org.mes.solver.study;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.mes.api.model.Case;
import org.mes.solver.PreparedModel;
import org.mes.solver.Solver;

/**
 * Works through the scenarios of one case on several threads, each with a prepared model of its own. A case with state,
 * such as a store, has its scenarios solved in order on one model, since each step starts where the last ended.
 * Immutable.
 */
public final class Batch {
    private static final int MOST_NEIGHBOURS = 128;
    private static final long NANOS_PER_RUN = 20_000_000;
    private static final int RUNS_AHEAD_PER_THREAD = 8;

    private final Solver solver;
    private final Case base;
    private final int threads;
    private final boolean independent;

    /** The outcomes of neighbouring scenarios, and the time that they took. */
    private record Run<T>(List<T> outcomes, long nanos) {
        /** Long runs keep warm starts close; short ones keep all threads busy and the output flowing. */
        int nextLength() {
            long fitting = NANOS_PER_RUN * outcomes.size() / Math.max(1, nanos);
            return (int) Math.max(1, Math.min(MOST_NEIGHBOURS, fitting));
        }
    }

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
     * @param job solves one on the model of its thread, as {@link Step#solve} and {@link Outages#solve} do
     * @param sink is given the outcomes in the scenarios' order, on the calling thread
     */
    public <S, T> void run(Iterator<S> scenarios, BiFunction<PreparedModel, S, T> job, Consumer<? super T> sink) {
        if (threads == 1 || (!independent && !solver.initialState(base).isEmpty())) {
            PreparedModel model = solver.prepare(base);
            scenarios.forEachRemaining(scenario -> {
                stopIfInterrupted();
                sink.accept(job.apply(model, scenario));
            });
            return;
        }
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            runOn(pool, scenarios, job, sink);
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

    private <S, T> void runOn(
            ExecutorService pool, Iterator<S> scenarios, BiFunction<PreparedModel, S, T> job, Consumer<? super T> sink)
            throws InterruptedException, ExecutionException {
        Map<Thread, PreparedModel> models = Collections.synchronizedMap(new IdentityHashMap<>());
        Deque<Future<Run<T>>> pending = new ArrayDeque<>();
        int length = 1;
        while (scenarios.hasNext() || !pending.isEmpty()) {
            stopIfInterrupted();
            if (scenarios.hasNext() && pending.size() < RUNS_AHEAD_PER_THREAD * threads) {
                List<S> neighbours = new ArrayList<>();
                while (scenarios.hasNext() && neighbours.size() < length) {
                    neighbours.add(scenarios.next());
                }
                pending.add(pool.submit(() -> solve(neighbours, job, modelOfThisThread(models))));
            } else {
                Run<T> run = pending.remove().get();
                run.outcomes().forEach(sink);
                length = run.nextLength();
            }
        }
    }

    // Not computeIfAbsent, which would make the threads prepare one after the other.
    private PreparedModel modelOfThisThread(Map<Thread, PreparedModel> models) {
        PreparedModel model = models.get(Thread.currentThread());
        if (model == null) {
            model = solver.prepare(base);
            models.put(Thread.currentThread(), model);
        }
        return model;
    }

    private static <S, T> Run<T> solve(List<S> neighbours, BiFunction<PreparedModel, S, T> job, PreparedModel model) {
        long start = System.nanoTime();
        List<T> outcomes = new ArrayList<>(neighbours.size());
        for (S scenario : neighbours) {
            stopIfInterrupted();
            outcomes.add(job.apply(model, scenario));
        }
        return new Run<>(outcomes, System.nanoTime() - start);
    }

    private static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The batch was interrupted");
        }
    }
}
