package org.mes.spark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Quantity;
import org.mes.api.model.Scenario;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.solver.PreparedModel;
import org.mes.solver.study.Outage;
import org.mes.solver.study.Outages;
import org.mes.solver.study.Step;

/**
 * Solves outages at steps, a window of neighbouring steps at a time. One outage goes through all steps of the window
 * before the next begins, so that only its first step may need a new assembly and a cold start.
 */
final class OutageWindows {
    private static final int MOST_STEPS = 48;
    // The intact solution of each step in the window stays in memory, so large cases get short windows.
    private static final int MOST_ELEMENTS_HELD = 300_000;

    /** A step, and its outages unless it has no solution to compare them with. */
    private record Intact(Scenario step, Optional<Outages> outages) {}

    private final Case base;
    private final PreparedModel model;
    private final List<String> elements;
    private final List<Quantity> watched;
    private final LongFunction<Scenario> steps;
    private final long stepCount;
    private final long width;
    private final Map<Long, Intact> window = new HashMap<>();
    private long windowStart;

    OutageWindows(
            Case base,
            PreparedModel model,
            List<String> elements,
            List<Quantity> watched,
            LongFunction<Scenario> steps,
            long stepCount) {
        this.base = base;
        this.model = model;
        this.elements = elements;
        this.watched = watched;
        this.steps = steps;
        this.stepCount = stepCount;
        width = Math.min(MOST_STEPS, 1 + MOST_ELEMENTS_HELD / base.elements().count());
    }

    /** Solves the scenario that has this position in the order of solving. */
    Columns.Solved solve(long position) {
        long start = position / (width * elements.size()) * width;
        if (start != windowStart) {
            window.clear();
            windowStart = start;
        }
        long length = Math.min(width, stepCount - start);
        long within = position - start * elements.size();
        long step = start + within % length;
        int index = (int) (within / length);
        String element = elements.get(index);
        Intact intact = window.computeIfAbsent(step, this::solveIntact);
        Optional<Outage> outage = intact.outages().map(outages -> outages.solve(model, element));
        Step end = outage.isPresent() ? endOf(outage.get(), intact.step()) : alone(element, intact.step());
        return new Columns.Solved(
                step * elements.size() + index, new Columns.Names("", "", element), end, outage, Double.NaN);
    }

    private Intact solveIntact(long number) {
        Scenario step = steps.apply(number);
        Result result = model.solve(step.changes());
        return new Intact(
                step,
                result.status() == Status.CONVERGED
                        ? Optional.of(new Outages(base, step.changes(), result))
                        : Optional.empty());
    }

    /** The model still holds the result that the outage ended with. */
    private Step endOf(Outage outage, Scenario step) {
        Result result = model.result();
        List<Double> values = watched.stream()
                .map(quantity -> outage.finalStatus() == Status.CONVERGED
                        ? result.find(quantity.element(), quantity.field().name())
                                .orElse(Double.NaN)
                        : Double.NaN)
                .toList();
        return new Step(
                step.name(),
                step.hours(),
                outage.finalStatus(),
                values,
                outage.problems(),
                outage.violations(),
                List.of());
    }

    /** Without an intact solution there is no knock-on to follow, but the scenario has a status all the same. */
    private Step alone(String element, Scenario step) {
        List<Change> changes = new ArrayList<>(step.changes());
        changes.add(Change.outage(element));
        return Step.solve(model, new Scenario(step.name(), changes, step.hours()), watched);
    }
}
