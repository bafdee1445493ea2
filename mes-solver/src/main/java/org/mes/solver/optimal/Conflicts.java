package org.mes.solver.optimal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mes.api.model.Problem;
import org.mes.api.model.Quantity;
import org.mes.api.result.Status;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Unit;
import org.mes.solver.step.Restriction;
import org.mes.solver.step.StepFormulation.Active;

/** Names the bounds that cannot all hold, from the values that pass them least. */
final class Conflicts {
    /** A bound at the very edge of what is possible would leave the search no room. */
    private static final double ROOM = 1e-4;

    private static final int MOST_LISTED = 20;
    private static final int MOST_OPPOSING = 8;

    private record Found(Active bound, String time) {
        double excess() {
            return bound.restriction().excess(bound.value());
        }

        Quantity quantity() {
            return bound.restriction().quantity();
        }

        String end() {
            Restriction restriction = bound.restriction();
            if (restriction.kind() == Restriction.Kind.DEVICE) {
                return "its limit";
            }
            return "its " + (bound.upper() ? "max" : "min") + " of "
                    + quantity().field().dimension().format(bound.bound());
        }

        String name() {
            return bound.restriction().kind() == Restriction.Kind.DEVICE
                    ? quantity().element() + " (" + quantity().field().name() + ")"
                    : quantity().name();
        }
    }

    private final Map<String, Found> passed = new LinkedHashMap<>();
    private final Map<String, Found> opposing = new LinkedHashMap<>();

    Conflicts(Window window, Window.Run nearest) {
        for (int i = 0; i < window.steps.size(); i++) {
            for (Active bound :
                    nearest.formulations().get(i).active(nearest.points().get(i), 1)) {
                Found found = new Found(
                        bound,
                        window.steps.size() > 1 ? window.steps.get(i).scenario().name() : "");
                (bound.isPassed() ? passed : opposing)
                        .merge(
                                found.name() + bound.upper(),
                                found,
                                (one, other) -> one.excess() >= other.excess() ? one : other);
            }
        }
    }

    boolean isEmpty() {
        return passed.isEmpty();
    }

    /** The sum of the amounts by which bounds are passed, in per unit. */
    double total() {
        return passed.values().stream().mapToDouble(Found::excess).sum();
    }

    NoOptimum refusal() {
        NoOptimum refusal = new NoOptimum(Status.INFEASIBLE, problems());
        passed.values().stream()
                .map(Found::bound)
                .filter(bound -> bound.restriction().kind() == Restriction.Kind.FINAL)
                .forEach(bound -> refusal.reachable.put(
                        bound.restriction().quantity().element(),
                        bound.value() - ROOM * bound.restriction().base()));
        return refusal;
    }

    private List<Problem> problems() {
        List<Problem> problems = new ArrayList<>(passed.values().stream()
                .sorted(Comparator.comparingDouble(found -> -found.excess()))
                .limit(MOST_LISTED)
                .map(Conflicts::passed)
                .toList());
        if (passed.size() > MOST_LISTED) {
            problems.add(Problem.error(
                    "bounds-conflict",
                    passed.size() - MOST_LISTED + " more bounds are passed by less.",
                    Failures.elements(
                            passed.values().stream().map(Found::quantity).toList())));
        }
        if (!opposing.isEmpty()) {
            problems.add(opposing(opposing.values()));
        }
        return problems;
    }

    private static Problem passed(Found found) {
        Active bound = found.bound;
        Dimension dimension = found.quantity().field().dimension();
        Unit shown = dimension.shown();
        double amount = Math.abs(bound.value() - bound.bound());
        String by = shown.offset() == 0
                ? dimension.format(amount)
                : Dimension.NUMBER.format(amount / shown.factor()) + " "
                        + dimension.units().get(0).symbol();
        String id = found.quantity().element();
        if (bound.restriction().kind() == Restriction.Kind.FINAL) {
            return Problem.error(
                    "final-out-of-reach",
                    id + " cannot end with the " + found.quantity().field().name() + " of "
                            + dimension.format(bound.bound())
                            + " that is asked for: it reaches " + dimension.format(bound.value()) + " at most, " + by
                            + " less. Ask for less at the end, or let it charge faster or for longer.",
                    List.of(id));
        }
        return Problem.error(
                        "bounds-conflict",
                        "The bounds cannot all hold" + (found.time.isEmpty() ? "" : " at " + found.time) + ". At best, "
                                + found.name() + " is " + dimension.format(bound.value()) + ", which is " + by
                                + (bound.upper() ? " above " : " below ") + found.end() + ".",
                        List.of(id))
                .inField(found.quantity().field().name());
    }

    private static Problem opposing(Collection<Found> bounds) {
        List<Found> ranked = bounds.stream()
                .sorted(Comparator.comparingDouble(found ->
                        -found.bound.worth() * found.bound.restriction().base()))
                .toList();
        return Problem.error(
                "bounds-conflict",
                "These bounds stand against that: "
                        + Problem.listed(
                                ranked.stream()
                                        .map(found -> found.name() + " at " + found.end())
                                        .toList(),
                                MOST_OPPOSING)
                        + ". Widen one, where the plant allows it.",
                Failures.elements(
                        ranked.stream().limit(MOST_LISTED).map(Found::quantity).toList()));
    }
}
