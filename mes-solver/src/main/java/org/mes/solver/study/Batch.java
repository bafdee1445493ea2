package org.mes.solver.study;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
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
import org.mes.api.result.Result;
import org.mes.solver.PreparedModel;
import org.mes.solver.Solver;

/** Solves scenarios of one case on several threads, each from the solution of its neighbour. Immutable. */
public final class Batch {
    private static final int NEIGHBOURS = 32;

    private final Solver solver;
    private final Case base;
    private final int threads;

    /** A batch on that many threads. */
    public Batch(Solver solver, Case base, int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("A batch needs at least one thread");
        }
        this.solver = solver;
        this.base = base;
        this.threads = threads;
    }

    /**
     * Solves every scenario, holding only a few at a time. One that fails gives a result like any other. Interrupting
     * the calling thread cancels the batch.
     *
     * @param summary takes from a result what is to be kept; called on the solving threads
     * @param sink is given the summaries in the scenarios' order, on the calling thread
     */
    public <T> void run(Iterator<Scenario> scenarios, BiFunction<Scenario, Result, T> summary, Consumer<T> sink) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        Map<Thread, PreparedModel> models = new java.util.concurrent.ConcurrentHashMap<>();
        Deque<Future<List<T>>> pending = new ArrayDeque<>();
        try {
            while (scenarios.hasNext() || !pending.isEmpty()) {
                if (scenarios.hasNext() && pending.size() < 3 * threads) {
                    List<Scenario> neighbours = take(scenarios);
                    pending.add(pool.submit(() -> {
                        PreparedModel model =
                                models.computeIfAbsent(Thread.currentThread(), thread -> solver.prepare(base));
                        return neighbours.stream()
                                .map(scenario -> summary.apply(scenario, model.solve(scenario.changes())))
                                .toList();
                    }));
                } else {
                    pending.remove().get().forEach(sink);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The batch was interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e.getCause());
        } finally {
            pool.shutdownNow();
        }
    }

    private static List<Scenario> take(Iterator<Scenario> scenarios) {
        List<Scenario> taken = new ArrayList<>();
        while (scenarios.hasNext() && taken.size() < NEIGHBOURS) {
            taken.add(scenarios.next());
        }
        return taken;
    }
}
