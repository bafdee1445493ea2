package org.mes.solver.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mes.api.carrier.Carrier;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Element;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.api.result.Violation;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.solver.Catalog;
import org.mes.solver.PreparedModel;
import org.mes.solver.checked.ColumnTable;
import org.mes.solver.checked.ValidCase;
import org.mes.solver.checked.ValidSection;
import org.mes.solver.fields.CommonFields;
import org.mes.solver.fields.Spelling;
import org.mes.solver.kit.MinimalCarrier;
import org.mes.solver.lazy.Lazy;
import org.mes.solver.result.SolveResult;
import org.mes.solver.topology.GivenFlows;
import org.mes.solver.topology.Supply;

/** Solves single failures, follows their knock-on, and compares the end with the state before. Safe to share. */
public final class Outages {
    private record Demand(String carrier, double watts) {}

    private final List<Change> step;
    private final Result intact;
    private final Set<String> knownWarnings;
    private final Lazy<Map<String, Demand>> demands = new Lazy<>(this::findDemands);
    private final Lazy<Supply> supply;

    /**
     * Outages of a case as it stands.
     *
     * @param intact its result, which must have converged
     */
    public Outages(Case base, Result intact) {
        this(base, List.of(), intact);
    }

    /**
     * Outages during one step of a series. Cheap enough to make for every step.
     *
     * @param step the step's changes to the base case
     * @param intact the result with these changes, which must have converged
     */
    public Outages(Case base, List<Change> step, Result intact) {
        if (intact.status() != Status.CONVERGED) {
            throw new IllegalArgumentException("Outages need a solution to compare with, and the case is "
                    + intact.status().word());
        }
        this.step = List.copyOf(step);
        this.intact = intact;
        knownWarnings = intact.problems().stream().map(Problem::message).collect(Collectors.toSet());
        supply = new Lazy<>(() -> Supply.of(inOperation()));
    }

    /** The ids of every link, source and unit that is in service, in the order of the case. */
    public static List<String> candidates(Case given) {
        return candidates(given, Catalog.load());
    }

    /** As {@link #candidates(Case)}, with the sources as the carriers of this catalog declare them. */
    public static List<String> candidates(Case given, Catalog catalog) {
        Stream<Element> inNetworks = given.sections().stream().flatMap(section -> {
            Set<String> sources = sourceTypes(section.carrier(), catalog);
            return Stream.concat(
                    section.links().stream(),
                    section.terminals().stream().filter(terminal -> sources.contains(terminal.type())));
        });
        return Stream.concat(inNetworks, given.couplings().stream())
                .filter(element -> CommonFields.isInService(element.fields()))
                .map(Element::id)
                .toList();
    }

    private static Set<String> sourceTypes(String section, Catalog catalog) {
        Carrier carrier = catalog.carriers().stream()
                .filter(known -> known.name().equalsIgnoreCase(section))
                .findFirst()
                .orElseGet(() -> new MinimalCarrier(section, section, List.of(), List.of()));
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        carrier.portType(ElementType.Exchange.SUPPLIES, ElementType.Category.TERMINAL)
                .ifPresent(names::add);
        carrier.types().stream()
                .filter(type -> type.exchange() == ElementType.Exchange.SUPPLIES)
                .forEach(type -> names.add(type.name()));
        return names;
    }

    /**
     * A given list of elements, each once.
     *
     * @throws InvalidCaseException naming each id that the case lacks
     */
    public static List<String> chosen(Case given, List<String> elements) {
        Set<String> known = given.elements().map(Element::id).collect(Collectors.toSet());
        List<String> distinct = elements.stream().distinct().toList();
        List<Problem> unknown = distinct.stream()
                .filter(id -> !known.contains(id))
                .map(id -> Problem.error(
                        "unknown-element",
                        "There is no element " + Spelling.quote(id) + " to take out. Write its id as in the case.",
                        List.of(id)))
                .toList();
        if (!unknown.isEmpty()) {
            throw new InvalidCaseException(unknown);
        }
        return distinct;
    }

    /**
     * Takes one element out, on the calling thread.
     *
     * @param model prepared from the base case, without the step's changes
     */
    public Outage solve(PreparedModel model, String element) {
        KnockOn knockOn = new KnockOn(intact, supply, element);
        Result alone = solveWith(model, knockOn.changes());
        Result end = alone;
        while (knockOn.follow(end)) {
            Result next = solveWith(model, knockOn.changes());
            if (next.status() == Status.INVALID) {
                knockOn.retract();
            } else {
                end = next;
            }
        }
        Map<String, Double> cutOff = new TreeMap<>();
        List<String> consumers = new ArrayList<>();
        for (String lost : knockOn.lost(end)) {
            Demand demand = demands.get().get(lost);
            if (demand != null) {
                cutOff.merge(demand.carrier(), demand.watts(), Double::sum);
                consumers.add(lost);
            }
        }
        List<Change> changes = knockOn.changes();
        return new Outage(
                element,
                alone.status(),
                List.copyOf(changes.subList(1, changes.size())),
                end.status(),
                Collections.unmodifiableMap(cutOff),
                List.copyOf(consumers),
                end.status() == Status.CONVERGED ? furthestFirst(end.violations()) : List.of(),
                problems(knockOn.notes(), alone, end));
    }

    private Result solveWith(PreparedModel model, List<Change> changes) {
        List<Change> all = new ArrayList<>(step);
        all.addAll(changes);
        return model.solve(all);
    }

    private static List<Violation> furthestFirst(List<Violation> violations) {
        return violations.stream()
                .sorted(Comparator.comparingDouble(violation -> -Outage.excess(violation)))
                .toList();
    }

    private List<Problem> problems(List<Problem> notes, Result alone, Result end) {
        Set<String> said = new HashSet<>();
        return Stream.of(
                        notes.stream(),
                        SolveResult.untriedProblems(alone).stream().filter(Problem::isError),
                        SolveResult.untriedProblems(end).stream())
                .flatMap(problems -> problems)
                .filter(problem -> !knownWarnings.contains(problem.message()) && said.add(problem.message()))
                .toList();
    }

    private ValidCase inOperation() {
        return ((SolveResult) intact).inOperation();
    }

    private Map<String, Demand> findDemands() {
        Map<String, Demand> found = new HashMap<>();
        for (ValidSection section : inOperation().sections()) {
            for (ColumnTable table : section.tables()) {
                if (table.type().exchange() != ElementType.Exchange.DRAWS
                        || GivenFlows.fields(table.type()).isEmpty()) {
                    continue;
                }
                List<Field> matter = table.type().fields().stream()
                        .filter(field -> field.isReported() && field.dimension().equals(Dimension.MASS_FLOW))
                        .toList();
                for (int row = 0; row < table.size(); row++) {
                    String id = table.id(row);
                    double watts =
                            intact.find(id, section.carrier().energyQuantity()).orElse(0);
                    // Gas without a heating value, and cold water, are demand without energy.
                    boolean draws = watts > 0
                            || matter.stream()
                                    .anyMatch(
                                            flow -> intact.find(id, flow.name()).orElse(0) > 0);
                    if (draws && !table.isPort(row)) {
                        found.put(id, new Demand(section.carrier().name(), Math.max(0, watts)));
                    }
                }
            }
        }
        return found;
    }
}
