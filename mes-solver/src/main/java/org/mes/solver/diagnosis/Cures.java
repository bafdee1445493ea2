package org.mes.solver.diagnosis;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mes.api.model.Suggestion;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.Symbols;

/** Ranks the quantities that could be fixed or freed, physical choices first. */
final class Cures {
    private static final int MOST = 8;
    private static final int MOST_OF_A_KIND = 3;

    private final EquationSystem system;
    private final Symbols variables;
    private final Set<String> balancedNodes = new HashSet<>();
    private final Set<String> portNodes = new HashSet<>();
    private final Set<String> withFixedFlow = new HashSet<>();

    Cures(EquationSystem system) {
        this.system = system;
        variables = system.variables();
        IntStream.range(0, variables.size())
                .filter(system::isDemand)
                .mapToObj(variables::element)
                .forEach(withFixedFlow::add);
        for (var section : system.source().sections()) {
            for (var table : section.tables()) {
                if (table.type().category() == ElementType.Category.TERMINAL) {
                    int[] nodes = table.nodes(ElementType.NODE);
                    for (int row = 0; row < table.size(); row++) {
                        if (table.isPort(row)) {
                            portNodes.add(section.nodes().id(nodes[row]));
                        } else if (table.type().exchange() == ElementType.Exchange.SUPPLIES) {
                            balancedNodes.add(section.nodes().id(nodes[row]));
                        }
                    }
                }
            }
        }
    }

    List<Suggestion> rank(Suggestion.Action action, IntStream candidates) {
        Map<String, Integer> perKind = new HashMap<>();
        BitSet needed = soleReferences();
        return candidates
                .filter(variable -> system.isNamed(variable) && !needed.get(variable))
                .filter(variable -> !system.isAdded(variables.owner(variable)))
                .boxed()
                .sorted(Comparator.comparingInt(
                        variable -> action == Suggestion.Action.FIX ? rankToFix(variable) : rankToFree(variable)))
                .filter(variable -> perKind.merge(
                                variables.place(variable).section() + " " + variables.name(variable), 1, Integer::sum)
                        <= MOST_OF_A_KIND)
                .limit(MOST)
                .map(variable -> new Suggestion(action, variables.element(variable), variables.name(variable)))
                .toList();
    }

    /** The fixed values without which an island would have no reference. */
    private BitSet soleReferences() {
        BitSet sole = new BitSet();
        for (EquationSystem.Reference reference : system.references()) {
            var section = system.source().sections().get(reference.section());
            IntStream.range(0, section.nodes().size())
                    .filter(node -> system.isPinned(reference.variables().at(node)))
                    .boxed()
                    .collect(Collectors.groupingBy(section::island))
                    .values()
                    .stream()
                    .filter(nodes -> nodes.size() == 1)
                    .forEach(nodes -> sole.set(reference.variables().at(nodes.get(0))));
        }
        Map<Integer, List<EquationSystem.Condition>> forms = system.conditions().stream()
                .collect(Collectors.groupingBy(condition -> condition.cell().main()));
        forms.forEach((main, conditions) -> {
            if (main >= 0 && sole.get(main)) {
                boolean givenTwice = conditions.size() > 1 || system.isFixed(main);
                sole.set(givenTwice ? main : conditions.get(0).variable(), !givenTwice);
            }
        });
        return sole;
    }

    // What was most likely forgotten comes first: a parameter, a demand, a supply, then the state at a supply.
    private int rankToFix(int variable) {
        ElementType type = variables.place(variable).type();
        String element = variables.element(variable);
        int kind = switch (type.category()) {
            case UNIT -> 0;
            case TERMINAL ->
                isPort(variable)
                        ? (type.exchange() == ElementType.Exchange.SUPPLIES || withFixedFlow.contains(element) ? 2 : 4)
                        : withFixedFlow.contains(element) ? 6 : type.exchange() == ElementType.Exchange.DRAWS ? 1 : 2;
            case NODE -> portNodes.contains(element) || balancedNodes.contains(element) ? 3 : 6;
            case LINK ->
                type.fields().stream().allMatch(field -> field.kind() != Field.Kind.QUANTITY || field.isFlow())
                        ? 7
                        : type.exchange() == ElementType.Exchange.SUPPLIES ? 2 : 5;
        };
        // A network was usually complete before the units were added to it.
        return 100 * kind + (isPort(variable) ? 0 : 50) + position(variable);
    }

    // A state fixed where no source holds it is the likeliest condition too many; demands are facts.
    private int rankToFree(int variable) {
        ElementType type = variables.place(variable).type();
        String element = variables.element(variable);
        int kind = switch (type.category()) {
            case NODE -> balancedNodes.contains(element) ? 4 : portNodes.contains(element) ? 1 : 0;
            case LINK -> 3;
            case TERMINAL ->
                system.isDemand(variable) && (isPort(variable) || type.exchange() == ElementType.Exchange.SUPPLIES)
                        ? 2
                        : 5;
            case UNIT -> 6;
        };
        return 100 * kind;
    }

    private boolean isPort(int variable) {
        return variables.owner(variable) >= system.carriers().size();
    }

    private int position(int variable) {
        List<Field> fields = variables.place(variable).type().fields();
        return (int) fields.stream()
                .takeWhile(field -> !field.name().equals(variables.name(variable)))
                .count();
    }
}
