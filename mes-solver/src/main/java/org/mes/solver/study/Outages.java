package org.mes.solver.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Element;
import org.mes.api.model.Problem;
import org.mes.api.result.Result;
import org.mes.api.result.ResultTable;
import org.mes.api.result.Status;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;

/** Makes scenarios of single failures, and judges their results against the base case. Safe to share. */
public final class Outages {
    private record Demand(String carrier, double watts) {}

    private final Map<String, Demand> demands = new HashMap<>();
    private final Map<String, Set<String>> balancedBy = new HashMap<>();

    /** Takes the demands, and what balances each carrier, from the base case's result. */
    public Outages(Result base) {
        for (ResultTable table : base.tables()) {
            ElementType.Exchange exchange = table.type().exchange();
            int energy =
                    table.quantities().stream().map(Field::dimension).toList().indexOf(Dimension.POWER);
            for (int row = 0; row < table.size() && energy >= 0; row++) {
                if (exchange == ElementType.Exchange.DRAWS
                        && table.unit(row).isEmpty()
                        && table.value(row, energy) > 0) {
                    demands.put(table.id(row), new Demand(table.section(), table.value(row, energy)));
                } else if (exchange == ElementType.Exchange.SUPPLIES && !hasFixedFlow(table, row)) {
                    balancedBy
                            .computeIfAbsent(table.unit(row).orElse(table.id(row)), id -> new TreeSet<>())
                            .add(table.section());
                }
            }
        }
    }

    private static boolean hasFixedFlow(ResultTable table, int row) {
        return IntStream.range(0, table.quantities().size())
                .anyMatch(column -> table.quantities().get(column).isFlow() && table.isFixed(row, column));
    }

    /** The ids of every link, source and unit that is in service. */
    public static List<String> candidates(Case given) {
        Stream<Element> inNetworks = given.sections().stream()
                .flatMap(section -> Stream.concat(
                        section.links().stream(),
                        section.terminals().stream()
                                .filter(terminal -> terminal.type().equalsIgnoreCase("source"))));
        return Stream.concat(inNetworks, given.couplings().stream())
                .filter(element -> !(element.fields().get("inService") instanceof Boolean on) || on)
                .map(Element::id)
                .toList();
    }

    /** The scenario in which one element is out of service. */
    public static Scenario scenario(String element) {
        return new Scenario(element, List.of(Change.outage(element)));
    }

    /** Sums up the result of a {@link #scenario}. */
    public Outage judge(Scenario scenario, Result result) {
        Map<String, Double> cutOff = new TreeMap<>();
        List<Problem> problems = new ArrayList<>();
        for (String lost : Stream.concat(Stream.of(scenario.name()), result.unsupplied().stream())
                .distinct()
                .toList()) {
            Demand demand = demands.get(lost);
            if (demand != null) {
                cutOff.merge(demand.carrier(), demand.watts(), Double::sum);
            }
            Set<String> carriers = balancedBy.get(lost);
            if (carriers != null && result.status() == Status.ILL_POSED) {
                String message = lost + " balanced the " + String.join(" and ", carriers)
                        + " network, and nothing takes that over. Leave the flow of another supply free.";
                problems.add(Problem.error("balance-lost", message, List.of(lost)));
            }
        }
        problems.addAll(result.problems());
        return new Outage(
                scenario.name(),
                result.status(),
                Collections.unmodifiableMap(cutOff),
                result.violations(),
                List.copyOf(problems));
    }
}
