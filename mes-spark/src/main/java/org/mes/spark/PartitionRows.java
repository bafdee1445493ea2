package org.mes.spark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.sql.Row;
import org.mes.api.model.Case;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Quantity;
import org.mes.api.model.Scenario;
import org.mes.api.result.Status;
import org.mes.solver.OptimalFlow;
import org.mes.solver.PreparedModel;
import org.mes.solver.Solver;
import org.mes.solver.optimum.Optimum;
import org.mes.solver.optimum.Plan;
import org.mes.solver.optimum.PlannedStep;
import org.mes.solver.study.Step;

/** The rows of one partition, solved as Spark asks for them. */
final class PartitionRows implements Iterator<Row> {
    private static final Scenario AS_IT_STANDS = new Scenario("", List.of());

    private final Job job;
    private final Job.Study study;
    private final Solver solver = Solver.create();
    private final Case base;
    private final List<Quantity> watched;
    private final Columns columns;
    private final Consumer<Status> tally;
    private final long end;
    private long next;
    private Iterator<Columns.Solved> pending = Collections.emptyIterator();

    PartitionRows(Job job, int partition, Consumer<Status> tally) {
        this.job = job;
        this.tally = tally;
        study = job.study().value().open();
        base = study.base().unpack();
        watched = watched(solver, base, study.layout().watched());
        columns = new Columns(study.layout());
        next = job.start(partition);
        end = job.start(partition + 1);
    }

    /** A missing plugin must fail the job here, or every row would call the case invalid. */
    private static List<Quantity> watched(Solver solver, Case base, List<String> names) {
        try {
            return names.stream()
                    .map(solver.quantities(base)::reportedInOptimum)
                    .toList();
        } catch (InvalidCaseException e) {
            throw new IllegalStateException("An executor lacks a plugin that the driver has. Pass its jar with"
                    + " --plugins, or with --jars of spark-submit. "
                    + e.problems().get(0));
        }
    }

    @Override
    public boolean hasNext() {
        return next < end;
    }

    @Override
    public Row next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        if (TaskContext.get().isInterrupted()) {
            throw new TaskKilledException();
        }
        if (!pending.hasNext()) {
            pending = study.outages().isEmpty() ? series(job.stretch(next, end)) : outages();
        }
        // A row is made only now, and takes its number from the position that has been reached.
        Columns.Solved solved = pending.next();
        next++;
        tally.accept(solved.status());
        return columns.row(solved);
    }

    private Iterator<Columns.Solved> series(Job.Stretch stretch) {
        Scenario variant = study.variants().isEmpty()
                ? AS_IT_STANDS
                : study.variants().get(stretch.variant()).unpack();
        Case given = base.with(variant.changes());
        Columns.Names names =
                new Columns.Names(variant.name(), stretch.profile().name(), "");
        Stream<Scenario> steps = LongStream.range(stretch.first(), stretch.end())
                .mapToObj(stretch.profile().reader());
        if (!study.layout().optimised()) {
            PreparedModel model = solver.prepare(given);
            return steps.map(step -> new Columns.Solved(
                            next, names, Step.solve(model, step, watched), Optional.empty(), Double.NaN))
                    .iterator();
        }
        OptimalFlow optimiser = solver.optimalFlow();
        if (!job.whole()) {
            return steps.map(step -> row(next, names, step, optimiser.optimize(given.with(step.changes()))))
                    .iterator();
        }
        return plan(optimiser, given, names, steps.toList());
    }

    /** A plan that is refused as a whole hands over no steps, and each of its rows then says why. */
    private Iterator<Columns.Solved> plan(
            OptimalFlow optimiser, Case given, Columns.Names names, List<Scenario> steps) {
        List<Columns.Solved> rows = new ArrayList<>();
        Plan plan = optimiser.plan(
                given,
                steps.iterator(),
                study.horizon(),
                study.advance(),
                step -> rows.add(row(next + rows.size(), names, steps.get(rows.size()), step.optimum())));
        for (Scenario step : steps.subList(rows.size(), steps.size())) {
            List<Double> none = Collections.nCopies(watched.size(), Double.NaN);
            Step failed =
                    new Step(step.name(), step.hours(), plan.status(), none, plan.problems(), List.of(), List.of());
            rows.add(new Columns.Solved(next + rows.size(), names, failed, Optional.empty(), Double.NaN));
        }
        return rows.iterator();
    }

    private Columns.Solved row(long number, Columns.Names names, Scenario step, Optimum optimum) {
        return new Columns.Solved(
                number,
                names,
                Step.of(new PlannedStep(step.name(), step.hours(), optimum), watched),
                Optional.empty(),
                optimum.costPerHour().orElse(Double.NaN));
    }

    private Iterator<Columns.Solved> outages() {
        LongFunction<Scenario> steps = job.profiles().isEmpty()
                ? number -> AS_IT_STANDS
                : job.profiles().get(0).reader();
        long stepCount = job.scenarios() / study.outages().size();
        OutageWindows windows =
                new OutageWindows(base, solver.prepare(base), study.outages(), watched, steps, stepCount);
        return LongStream.range(next, end).mapToObj(windows::solve).iterator();
    }
}
