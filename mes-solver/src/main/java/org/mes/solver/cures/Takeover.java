package org.mes.solver.cures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.Symbols;

/** A unit's port put where a supply already is, with nothing to divide the flow between the two. */
public record Takeover(String port, String supply) {
    private record Supplier(String id, boolean isPort, String section, List<Integer> nodes) {}

    /** The likeliest such pair among the elements whose flows are undetermined. */
    public static Optional<Takeover> among(EquationSystem system, IntStream undetermined) {
        // By its first flow, so that a port which only lacks its reactive power is not mistaken for a rival.
        Symbols variables = system.variables();
        Set<String> open = undetermined
                .filter(system::isNamed)
                .filter(variable -> isMainFlow(variables.place(variable).type(), variables.name(variable)))
                .mapToObj(variables::element)
                .collect(Collectors.toSet());
        Map<List<Object>, String> supplies = new HashMap<>();
        List<Supplier> suppliers = suppliers(system, open);
        suppliers.stream()
                .filter(supplier -> !supplier.isPort())
                .forEach(
                        supplier -> supplies.putIfAbsent(List.of(supplier.section(), supplier.nodes()), supplier.id()));
        // Two nodes in common are less of a coincidence than one.
        return suppliers.stream()
                .filter(Supplier::isPort)
                .sorted(Comparator.comparing(port -> -port.nodes().size()))
                .flatMap(port -> Stream.ofNullable(supplies.get(List.of(port.section(), port.nodes())))
                        .map(supply -> new Takeover(port.id(), supply)))
                .findFirst();
    }

    private static boolean isMainFlow(ElementType type, String quantity) {
        return type.category() == ElementType.Category.LINK
                || type.fields().stream()
                        .filter(Field::isFlow)
                        .limit(1)
                        .anyMatch(field -> field.name().equals(quantity));
    }

    private static List<Supplier> suppliers(EquationSystem system, Set<String> open) {
        List<Supplier> suppliers = new ArrayList<>();
        for (var section : system.source().sections()) {
            for (var table : section.tables()) {
                ElementType type = table.type();
                if (type.exchange() != ElementType.Exchange.SUPPLIES) {
                    continue;
                }
                List<int[]> ends = (type.category() == ElementType.Category.LINK
                                ? Stream.of(ElementType.FROM, ElementType.TO)
                                : Stream.of(ElementType.NODE))
                        .map(table::nodes)
                        .toList();
                IntStream.range(0, table.size())
                        .filter(row -> open.contains(table.id(row)))
                        .forEach(row -> suppliers.add(new Supplier(
                                table.id(row),
                                table.isPort(row),
                                section.carrier().name(),
                                ends.stream().map(nodes -> nodes[row]).toList())));
            }
        }
        return suppliers;
    }

    public String advice() {
        return "Or, if " + port + " is to take over from " + supply + ", switch that off: \"set\": {\"" + supply
                + "\": {\"inService\": false}}.";
    }
}
