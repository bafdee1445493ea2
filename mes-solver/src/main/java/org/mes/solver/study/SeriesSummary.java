package org.mes.solver.study;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.mes.api.model.Problem;
import org.mes.api.model.Quantity;
import org.mes.api.result.ActiveLimit;
import org.mes.api.result.EnergyBalance;
import org.mes.api.result.PortFlow;
import org.mes.api.result.Status;
import org.mes.api.result.StoreBalance;
import org.mes.api.result.Violation;

/**
 * The problems of a series, and the extremes, limit violations and energy totals of its converged steps. Its size does not grow with the
 * number of steps. Use it on one thread.
 */
public final class SeriesSummary {
    /**
     * The range of a watched quantity.
     *
     * @param quantity what was watched
     * @param minimum its lowest value in SI
     * @param minimumAt the time of the first step with that value
     * @param maximum its highest value in SI
     * @param maximumAt the time of the first step with that value
     */
    public record Extremes(Quantity quantity, double minimum, String minimumAt, double maximum, String maximumAt) {}

    /**
     * One limit that is violated at some time.
     *
     * @param worst the value that lies furthest beyond it
     * @param worstAt the time of that step
     * @param steps the number of steps that violate it
     * @param hours how long they last together
     */
    public record ViolatedLimit(Violation worst, String worstAt, long steps, double hours) {}

    /**
     * Where one carrier's energy came from and went, in joules.
     *
     * @param carrier the section's name
     * @param sources supplied by sources
     * @param fromUnits supplied by units' output ports
     * @param loads drawn by loads
     * @param toUnits drawn by units' input ports
     */
    public record Energy(String carrier, double sources, double fromUnits, double loads, double toUnits) {
        /** What was supplied and not drawn. */
        public double losses() {
            return sources + fromUnits - loads - toUnits;
        }
    }

    /**
     * An error or warning that steps have in common: the same code, field and first element.
     *
     * @param first as it first appeared
     * @param firstAt the time of that step
     * @param lastAt the time of the last step that has it
     * @param steps the number of steps that have it
     */
    public record RecurringProblem(Problem first, String firstAt, String lastAt, long steps) {}

    private static final int MOST_KINDS = 100;

    private record Kind(String code, String field, String element) {}

    /**
     * How long a control or device stood at one limit.
     *
     * @param limit which one
     * @param steps the number of steps
     * @param hours how long they last together
     */
    public record TimeAtLimit(ActiveLimit limit, long steps, double hours) {}

    /**
     * The energy that passed one port of a unit.
     *
     * @param unit the unit's id
     * @param port the port's name
     * @param carrier the section to which it is connected
     * @param output whether the unit supplies that section, and does not draw from it
     * @param joules positive in that direction
     */
    public record PortEnergy(String unit, String port, String carrier, boolean output, double joules) {}

    private record Limit(String element, String quantity, boolean upper) {}

    private final List<Quantity> watched;
    private final Map<Integer, Extremes> extremes = new TreeMap<>();
    private final Map<Status, Long> statuses = new EnumMap<>(Status.class);
    private final Map<Limit, ViolatedLimit> violations = new LinkedHashMap<>();
    private final Map<String, Energy> energy = new LinkedHashMap<>();
    private final Map<Kind, RecurringProblem> errors = new LinkedHashMap<>();
    private final Map<Kind, RecurringProblem> warnings = new LinkedHashMap<>();
    private final Map<ActiveLimit, TimeAtLimit> atLimits = new HashMap<>();
    private final Map<List<String>, PortEnergy> portEnergy = new HashMap<>();
    private final Map<String, StoreBalance> stores = new LinkedHashMap<>();
    private double hours;
    private long stepsWithUnsupplied;

    /** An empty summary of steps that watch these quantities. */
    public SeriesSummary(List<Quantity> watched) {
        this.watched = List.copyOf(watched);
    }

    /** Counts one step in. */
    public void add(Step step) {
        statuses.merge(step.status(), 1L, Long::sum);
        addProblems(step);
        if (step.status() != Status.CONVERGED) {
            return;
        }
        hours += step.hours();
        for (int i = 0; i < watched.size(); i++) {
            double value = step.values().get(i);
            if (!Double.isNaN(value)) {
                extremes.merge(
                        i, new Extremes(watched.get(i), value, step.time(), value, step.time()), SeriesSummary::widest);
            }
        }
        for (Violation each : step.violations()) {
            violations.merge(
                    new Limit(each.element(), each.quantity(), each.value() > each.limit()),
                    new ViolatedLimit(each, step.time(), 1, step.hours()),
                    SeriesSummary::joined);
        }
        step.activeLimits().forEach(limit -> addTime(limit, step.hours()));
        step.stores().forEach(store -> stores.merge(store.unit(), store, SeriesSummary::joined));
        step.portFlows().forEach(flow -> addEnergy(flow, 3600 * step.hours()));
        for (EnergyBalance balance : step.balances()) {
            addEnergy(balance, 3600 * step.hours());
        }
        for (Problem problem : step.problems()) {
            stepsWithUnsupplied += problem.code().equals("unsupplied") ? 1 : 0;
        }
    }

    private void addProblems(Step step) {
        Set<Kind> counted = new HashSet<>();
        for (Problem problem : step.problems()) {
            // More is kept of limits: how long each was violated, and how far.
            if (problem.code().equals("limit")) {
                continue;
            }
            Map<Kind, RecurringProblem> known = problem.isError() ? errors : warnings;
            Kind kind = new Kind(
                    problem.code(),
                    problem.field(),
                    problem.elements().isEmpty() ? "" : problem.elements().get(0));
            if (known.size() >= MOST_KINDS && !known.containsKey(kind)) {
                kind = new Kind(problem.code(), "", "");
            }
            if (counted.add(kind)) {
                known.merge(
                        kind,
                        new RecurringProblem(problem, step.time(), step.time(), 1),
                        (sofar, next) ->
                                new RecurringProblem(sofar.first(), sofar.firstAt(), next.lastAt(), sofar.steps() + 1));
            }
        }
    }

    private static Extremes widest(Extremes sofar, Extremes next) {
        Extremes low = next.minimum() < sofar.minimum() ? next : sofar;
        Extremes high = next.maximum() > sofar.maximum() ? next : sofar;
        return new Extremes(sofar.quantity(), low.minimum(), low.minimumAt(), high.maximum(), high.maximumAt());
    }

    private static ViolatedLimit joined(ViolatedLimit sofar, ViolatedLimit next) {
        ViolatedLimit worse = Outage.excess(next.worst()) > Outage.excess(sofar.worst()) ? next : sofar;
        return new ViolatedLimit(worse.worst(), worse.worstAt(), sofar.steps() + 1, sofar.hours() + next.hours());
    }

    private static StoreBalance joined(StoreBalance sofar, StoreBalance next) {
        return new StoreBalance(
                sofar.unit(),
                sofar.seconds() + next.seconds(),
                sofar.before(),
                next.after(),
                sofar.drawn() + next.drawn(),
                sofar.supplied() + next.supplied());
    }

    private void addTime(ActiveLimit limit, double length) {
        TimeAtLimit sofar = atLimits.getOrDefault(limit, new TimeAtLimit(limit, 0, 0));
        atLimits.put(limit, new TimeAtLimit(limit, sofar.steps() + 1, sofar.hours() + length));
    }

    private void addEnergy(PortFlow flow, double seconds) {
        portEnergy.compute(
                List.of(flow.unit(), flow.port()),
                (port, sofar) -> new PortEnergy(
                        flow.unit(),
                        flow.port(),
                        flow.carrier(),
                        flow.output(),
                        (sofar == null ? 0 : sofar.joules()) + seconds * flow.watts()));
    }

    private void addEnergy(EnergyBalance watts, double seconds) {
        Energy sofar = energy.computeIfAbsent(watts.carrier(), carrier -> new Energy(carrier, 0, 0, 0, 0));
        energy.put(
                watts.carrier(),
                new Energy(
                        watts.carrier(),
                        sofar.sources() + seconds * watts.sources(),
                        sofar.fromUnits() + seconds * watts.fromUnits(),
                        sofar.loads() + seconds * watts.loads(),
                        sofar.toUnits() + seconds * watts.toUnits()));
    }

    /** The number of steps that ended with each status that occurred. */
    public Map<Status, Long> statuses() {
        return Collections.unmodifiableMap(new EnumMap<>(statuses));
    }

    /** How long the converged steps last together. */
    public double hours() {
        return hours;
    }

    /** The number of converged steps in which a part of the case had no supply. */
    public long stepsWithUnsupplied() {
        return stepsWithUnsupplied;
    }

    /** The range of each watched quantity that had a value in any step. */
    public List<Extremes> extremes() {
        return List.copyOf(extremes.values());
    }

    /** The violated limits, the longest violated first. */
    public List<ViolatedLimit> violations() {
        return violations.values().stream()
                .sorted(Comparator.comparingDouble(limit -> -limit.hours()))
                .toList();
    }

    /**
     * The errors, then the warnings other than violated limits, each with the most frequent first. Beyond a hundred of
     * either, further ones are told apart by their code alone.
     */
    public List<RecurringProblem> problems() {
        return Stream.of(errors, warnings)
                .flatMap(known -> known.values().stream().sorted(Comparator.comparingLong(each -> -each.steps())))
                .toList();
    }

    /** The time at each limit at which a control or device stood, by element and then the longest first. */
    public List<TimeAtLimit> timeAtLimits() {
        return atLimits.values().stream()
                .sorted(Comparator.comparing((TimeAtLimit each) -> each.limit().element())
                        .thenComparingDouble(each -> -each.hours())
                        .thenComparing(each -> each.limit().limit()))
                .toList();
    }

    /** The totals of each unit's ports, by unit and with its inputs first. */
    public List<PortEnergy> portEnergy() {
        return portEnergy.values().stream()
                .sorted(Comparator.comparing(PortEnergy::unit)
                        .thenComparing(PortEnergy::output)
                        .thenComparing(PortEnergy::port))
                .toList();
    }

    /** The totals of each carrier. */
    public List<Energy> energy() {
        return List.copyOf(energy.values());
    }

    /** The totals of each store. */
    public List<StoreBalance> stores() {
        return List.copyOf(stores.values());
    }
}
