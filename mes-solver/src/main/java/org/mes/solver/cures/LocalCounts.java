package org.mes.solver.cures;

import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.mes.api.carrier.NodeSets;
import org.mes.api.model.Quantity;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.solver.checked.ColumnTable;
import org.mes.solver.checked.ValidSection;
import org.mes.solver.system.Binding;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.Place;
import org.mes.solver.system.Symbols;

/**
 * Counts unknowns against equations for each element, and for each site: a node with its terminals and their units, or
 * a link. In nearly every sound case each site is even by itself, as a slack's free flow is with its node's fixed
 * pressure. So a site that is not even is where the user forgot or added something.
 */
final class LocalCounts {
    private final IdentityHashMap<Place, Integer> firstIndex = new IdentityHashMap<>();
    private final List<EquationSystem.Reference> references;
    private final int[] lacking;
    private final NodeSets sites;
    private final int[] lackingAtSite;
    private final BitSet withSupply = new BitSet();
    private final BitSet atHeldNode = new BitSet();

    LocalCounts(EquationSystem system) {
        references = system.references();
        int elements = 0;
        Map<Integer, Integer> unitOfOwner = new HashMap<>();
        for (Place place : system.places()) {
            if (place.type().category() == ElementType.Category.UNIT && place.size() > 0) {
                unitOfOwner.putIfAbsent(place.owner(0), elements);
            }
            firstIndex.put(place, elements);
            elements += place.size();
        }
        lacking = new int[elements];
        lackingAtSite = new int[elements];
        sites = new NodeSets(elements);
        count(system);
        system.source().sections().forEach(section -> joinTerminals(system, section, unitOfOwner));
        for (int element = 0; element < elements; element++) {
            lackingAtSite[sites.first(element)] += lacking[element];
        }
        system.source().sections().forEach(section -> joinLinksThatHoldANode(system, section));
    }

    private void count(EquationSystem system) {
        Symbols variables = system.variables();
        BitSet inOtherForm = new BitSet();
        system.conditions().stream()
                .mapToInt(condition -> condition.cell().main())
                .filter(main -> main >= 0)
                .forEach(inOtherForm::set);
        Set<String> controlled = system.source().controls().stream()
                .flatMap(control -> control.decided().stream())
                .map(Quantity::element)
                .collect(Collectors.toSet());
        for (int variable = 0; variable < variables.size(); variable++) {
            // A given value that a control has released is paid for by the control's equation.
            boolean released = system.isPinned(variable) && system.isNamed(variable) && !inOtherForm.get(variable);
            if (!system.isFixed(variable) && !(released && controlled.contains(variables.element(variable)))) {
                add(variables.place(variable), variables.row(variable), 1);
            }
        }
        Symbols equations = system.equations();
        for (int equation = 0; equation < equations.size(); equation++) {
            add(equations.place(equation), equations.row(equation), -1);
        }
    }

    private void add(Place place, int row, int count) {
        if (firstIndex.containsKey(place)) {
            lacking[index(place, row)] += count;
        }
    }

    private void joinTerminals(EquationSystem system, ValidSection section, Map<Integer, Integer> unitOfOwner) {
        Place nodes = system.place(section.nodes());
        for (ColumnTable table : section.tables().subList(1, section.tables().size())) {
            Place place = system.place(table);
            int[] at = table.lastNodes();
            for (int row = 0; row < at.length; row++) {
                if (table.type().category() == ElementType.Category.TERMINAL) {
                    sites.join(index(place, row), index(nodes, at[row]));
                    atHeldNode.set(index(place, row), lacking(nodes, at[row]) < 0);
                }
                if (table.type().exchange() == ElementType.Exchange.SUPPLIES) {
                    withSupply.set(index(nodes, at[row]));
                }
                if (table.isPort(row)) {
                    sites.join(index(place, row), unitOfOwner.getOrDefault(place.owner(row), index(place, row)));
                }
            }
        }
    }

    /** A pump without a setting is even with a pressure that is fixed at its end. */
    private void joinLinksThatHoldANode(EquationSystem system, ValidSection section) {
        Place nodes = system.place(section.nodes());
        for (ColumnTable table : section.tables()) {
            if (table.type().category() != ElementType.Category.LINK) {
                continue;
            }
            for (int[] ends : new int[][] {table.lastNodes(), table.firstNodes()}) {
                for (int row = 0; row < ends.length; row++) {
                    int link = sites.first(index(system.place(table), row));
                    int node = sites.first(index(nodes, ends[row]));
                    if (lackingAtSite[link] > 0 && lackingAtSite[node] < 0) {
                        int sum = lackingAtSite[link] + lackingAtSite[node];
                        sites.join(link, node);
                        lackingAtSite[sites.first(link)] = sum;
                    }
                }
            }
        }
    }

    private int index(Place place, int row) {
        return firstIndex.getOrDefault(place, 0) + row;
    }

    /** The element's unknowns less its equations. */
    int lacking(Place place, int row) {
        return firstIndex.containsKey(place) ? lacking[index(place, row)] : 0;
    }

    /** The same for the element's site; negative where too much is fixed. */
    int lackingAtSite(Place place, int row) {
        return firstIndex.containsKey(place) ? lackingAtSite[sites.first(index(place, row))] : 0;
    }

    /** Whether a terminal's node has a fixed state, which one of its free flows may be holding. */
    boolean isAtHeldNode(Place terminals, int row) {
        return atHeldNode.get(index(terminals, row));
    }

    /** Whether a node's field is one that its supply usually holds: a form of its first quantity, or of a reference. */
    boolean isLevelAtSupply(Place nodes, int row, Field field) {
        Binding binding = nodes.binding(field.name());
        if (binding == null || !withSupply.get(index(nodes, row))) {
            return false;
        }
        int variable = binding.main().at(row);
        return nodes.type().fields().stream()
                        .filter(each -> each.kind() == Field.Kind.QUANTITY)
                        .limit(1)
                        .map(first -> nodes.binding(first.name()))
                        .anyMatch(first -> first != null && first.main().at(row) == variable)
                || references.stream()
                        .anyMatch(reference -> reference.section() == binding.section()
                                && reference.variables().at(row) == variable);
    }
}
