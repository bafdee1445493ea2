package org.mes.solver.study;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mes.api.result.Result;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.solver.checked.ColumnTable;
import org.mes.solver.checked.ValidCase;
import org.mes.solver.checked.ValidSection;
import org.mes.solver.checked.ValidUnit;
import org.mes.solver.result.SolveResult;

/**
 * What feeds and what balances each island of a case. A source whose flow is left free balances its island. A unit
 * balances as many islands as it has free flows beyond its equations, and which ones is a bipartite matching.
 */
final class Supply {
    /** A connected part of one network. */
    static final class Island {
        final ValidSection section;
        /** Its first node, by which it is named. */
        final String node;
        /** The sources and units that feed it. */
        final Set<String> supplies = new LinkedHashSet<>();
        /** Those that take up whatever the others leave. */
        final Set<String> balancedBy = new LinkedHashSet<>();

        private final List<Integer> unitsWithFreePort = new ArrayList<>();

        private Island(ValidSection section, String node) {
            this.section = section;
            this.node = node;
        }
    }

    private final ValidCase valid;
    private final List<Island> islands = new ArrayList<>();
    private final Map<String, Island> islandOfNode = new HashMap<>();
    private final Map<String, String> unitOfPort = new HashMap<>();
    private final Set<String> links = new HashSet<>();
    private final Set<String> stranded = new LinkedHashSet<>();
    private final int[] freedom;
    private final List<List<Island>> balancedByUnit = new ArrayList<>();

    private Supply(ValidCase valid, Predicate<String> servedFirst) {
        this.valid = valid;
        freedom = new int[valid.units().size()];
        for (int index = 0; index < freedom.length; index++) {
            ValidUnit unit = valid.units().get(index);
            freedom[index] = -unit.equations().size();
            for (int parameter = 0; parameter < unit.parameters().size(); parameter++) {
                freedom[index] += Double.isNaN(unit.value(parameter)) ? 1 : 0;
            }
            balancedByUnit.add(new ArrayList<>());
        }
        valid.sections().forEach(this::survey);
        islands.stream()
                .filter(island -> island.balancedBy.isEmpty())
                .sorted(Comparator.comparing(island -> !servedFirst.test(island.node)))
                .forEach(island -> match(island, new BitSet()));
        for (int index = 0; index < freedom.length; index++) {
            String unit = valid.units().get(index).id();
            balancedByUnit.get(index).forEach(island -> island.balancedBy.add(unit));
        }
    }

    /** The supply of the case behind a result that is not invalid. */
    static Supply of(Result result) {
        return new Supply(inOperation(result), node -> false);
    }

    /** The supply after a failure. Where units cannot balance all islands, they stay with those that they had. */
    Supply after(Result result) {
        return new Supply(inOperation(result), node -> {
            Island former = islandOf(node);
            return former != null && former.balancedBy.stream().anyMatch(this::isRunning);
        });
    }

    static ValidCase inOperation(Result result) {
        return ((SolveResult) result).source();
    }

    /** The quantities by which a case fixes how much an element supplies or draws. */
    static List<Field> flows(ElementType type) {
        return type.fields().stream()
                .filter(field -> field.kind() == Field.Kind.QUANTITY
                        && field.isFlow()
                        && !field.dimension().equals(Dimension.REACTIVE_POWER))
                .toList();
    }

    private void survey(ValidSection section) {
        Island[] own = new Island[section.islands()];
        for (int node = 0; node < section.nodes().size(); node++) {
            String id = section.nodes().id(node);
            if (own[section.island(node)] == null) {
                own[section.island(node)] = new Island(section, id);
                islands.add(own[section.island(node)]);
            }
            islandOfNode.put(id, own[section.island(node)]);
        }
        for (ColumnTable table : section.tables()) {
            boolean link = table.type().category() == ElementType.Category.LINK;
            if (table.type().exchange() != ElementType.Exchange.NONE) {
                surveyExchanges(
                        table,
                        row -> own[section.island(table.nodes(link ? ElementType.FROM : ElementType.NODE)[row])]);
            } else if (link) {
                IntStream.range(0, table.size()).mapToObj(table::id).forEach(links::add);
            }
        }
        stranded.addAll(Circulation.stranded(section));
    }

    private void surveyExchanges(ColumnTable table, IntFunction<Island> islandOfRow) {
        boolean supplies = table.type().exchange() == ElementType.Exchange.SUPPLIES;
        boolean terminal = table.type().category() == ElementType.Category.TERMINAL;
        List<double[]> flows = flows(table.type()).stream().map(table::numbers).toList();
        for (int row = 0; row < table.size(); row++) {
            Island island = islandOfRow.apply(row);
            String owner =
                    table.isPort(row) ? valid.units().get(table.unit(row)).id() : table.id(row);
            boolean free = !flows.isEmpty();
            for (double[] given : flows) {
                free &= Double.isNaN(given[row]);
            }
            if (supplies) {
                island.supplies.add(owner);
            }
            if (table.isPort(row)) {
                unitOfPort.put(table.id(row), owner);
                if (free) {
                    freedom[table.unit(row)]++;
                    island.unitsWithFreePort.add(supplies ? 0 : island.unitsWithFreePort.size(), table.unit(row));
                }
            } else if (free && (supplies || terminal)) {
                island.balancedBy.add(owner);
            }
        }
    }

    private boolean match(Island island, BitSet tried) {
        for (int unit : island.unitsWithFreePort) {
            if (tried.get(unit)) {
                continue;
            }
            tried.set(unit);
            List<Island> balanced = balancedByUnit.get(unit);
            if (balanced.size() < freedom[unit]) {
                return balanced.add(island);
            }
            for (int i = 0; i < balanced.size(); i++) {
                if (match(balanced.get(i), tried)) {
                    balanced.set(i, island);
                    return true;
                }
            }
        }
        return false;
    }

    List<Island> islands() {
        return islands;
    }

    /** The island of a node; null for any other id. */
    @Nullable
    Island islandOf(String node) {
        return islandOfNode.get(node);
    }

    /** Whether this is a node, or a link that only carries. */
    boolean isNetwork(String id) {
        return islandOfNode.containsKey(id) || links.contains(id);
    }

    boolean isRunning(String unit) {
        return unitOfPort.containsValue(unit);
    }

    /** The unit of a port; any other id as it is. */
    String owner(String id) {
        return unitOfPort.getOrDefault(id, id);
    }

    /** See {@link Circulation}. */
    Set<String> stranded() {
        return stranded;
    }
}
