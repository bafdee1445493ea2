package org.mes.solver.topology;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mes.api.schema.ElementType;
import org.mes.solver.checked.ColumnTable;
import org.mes.solver.checked.ValidCase;
import org.mes.solver.checked.ValidSection;
import org.mes.solver.checked.ValidUnit;
import org.mes.solver.lazy.Lazy;

/**
 * What feeds and what balances each island of a case. A source whose flow is left free balances its island. A unit
 * balances as many islands as it has free flows beyond its equations, and which ones is a bipartite matching.
 */
public final class Supply {
    /** A connected part of one network. */
    public static final class Island {
        public final ValidSection section;
        /** Its first node, by which it is named. */
        public final String node;
        /** The sources and units that feed it. */
        public final Set<String> supplies = new LinkedHashSet<>();
        /** Those that take up whatever the others leave. */
        public final Set<String> balancedBy = new LinkedHashSet<>();

        private final List<Integer> unitsWithFreePort = new ArrayList<>();

        /** The units that feed it and have a flow to choose. It needs one more than an island that they draw from. */
        private long freeOutputs;

        private Island(ValidSection section, String node) {
            this.section = section;
            this.node = node;
        }
    }

    private final ValidCase valid;
    private final List<Island> islands = new ArrayList<>();
    private final List<Island[]> islandsOfSections = new ArrayList<>();
    private final Lazy<Map<String, Island>> islandOfNode = new Lazy<>(this::findIslandsOfNodes);

    /** Of the ports, and of the terminals that balance. */
    private final Map<String, Island> islandOfExchange = new HashMap<>();

    private final Map<String, String> unitOfPort = new HashMap<>();
    private final Lazy<Set<String>> links = new Lazy<>(this::findLinks);
    private final Set<String> stranded = new LinkedHashSet<>();
    private final Map<String, List<String>> drives = new LinkedHashMap<>();
    private final int[] freedom;
    private final List<List<Island>> balancedByUnit = new ArrayList<>();

    private Supply(ValidCase valid, Predicate<String> servedFirst) {
        this.valid = valid;
        freedom = new int[valid.units().size()];
        for (int index = 0; index < freedom.length; index++) {
            ValidUnit unit = valid.units().get(index);
            freedom[index] = -unit.decidedFlows();
            unit.driven()
                    .forEach(id ->
                            drives.computeIfAbsent(id, any -> new ArrayList<>()).add(unit.id()));
            balancedByUnit.add(new ArrayList<>());
        }
        valid.sections().forEach(this::survey);
        for (Island island : islands) {
            island.freeOutputs = island.unitsWithFreePort.stream()
                    .distinct()
                    .filter(unit -> freedom[unit] > 0
                            && island.supplies.contains(valid.units().get(unit).id()))
                    .count();
        }
        islands.stream()
                .filter(island -> island.balancedBy.isEmpty())
                .sorted(Comparator.comparing((Island island) -> !servedFirst.test(island.node))
                        .thenComparing(island -> island.freeOutputs == 0))
                .forEach(island -> match(island, new BitSet()));
        for (int index = 0; index < freedom.length; index++) {
            String unit = valid.units().get(index).id();
            balancedByUnit.get(index).forEach(island -> island.balancedBy.add(unit));
        }
    }

    public static Supply of(ValidCase valid) {
        return new Supply(valid, node -> false);
    }

    /** The supply after a failure. Where units cannot balance all islands, they stay with those that they had. */
    public Supply after(ValidCase failed) {
        return new Supply(failed, node -> {
            Island former = islandOf(node);
            return former != null && former.balancedBy.stream().anyMatch(this::isRunning);
        });
    }

    private void survey(ValidSection section) {
        Island[] own = new Island[section.islands()];
        for (int node = 0; node < section.nodes().size(); node++) {
            if (own[section.island(node)] == null) {
                own[section.island(node)] = new Island(section, section.nodes().id(node));
                islands.add(own[section.island(node)]);
            }
        }
        for (ColumnTable table : section.tables()) {
            if (table.type().exchange() != ElementType.Exchange.NONE) {
                int[] nodes = table.firstNodes();
                surveyExchanges(table, row -> own[section.island(nodes[row])]);
            }
        }
        islandsOfSections.add(own);
        stranded.addAll(Circulation.stranded(section));
    }

    private Map<String, Island> findIslandsOfNodes() {
        Map<String, Island> found = new HashMap<>();
        for (Island[] own : islandsOfSections) {
            for (int node = 0; own.length > 0 && node < own[0].section.nodes().size(); node++) {
                found.put(own[0].section.nodes().id(node), own[own[0].section.island(node)]);
            }
        }
        return found;
    }

    private Set<String> findLinks() {
        return valid.sections().stream()
                .flatMap(section -> section.tables().stream())
                .filter(table -> table.type().category() == ElementType.Category.LINK
                        && table.type().exchange() == ElementType.Exchange.NONE)
                .flatMap(table -> IntStream.range(0, table.size()).mapToObj(table::id))
                .collect(Collectors.toSet());
    }

    private void surveyExchanges(ColumnTable table, IntFunction<Island> islandOfRow) {
        boolean supplies = table.type().exchange() == ElementType.Exchange.SUPPLIES;
        GivenFlows flows = new GivenFlows(table);
        for (int row = 0; row < table.size(); row++) {
            Island island = islandOfRow.apply(row);
            String owner =
                    table.isPort(row) ? valid.units().get(table.unit(row)).id() : table.id(row);
            if (supplies || table.isReversible(row)) {
                island.supplies.add(owner);
            }
            if (table.isPort(row)) {
                islandOfExchange.put(table.id(row), island);
                unitOfPort.put(table.id(row), owner);
                if (flows.isFree(row)) {
                    freedom[table.unit(row)]++;
                    island.unitsWithFreePort.add(supplies ? 0 : island.unitsWithFreePort.size(), table.unit(row));
                }
            } else if (flows.balances(row)) {
                islandOfExchange.put(owner, island);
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

    /** Per driven element, the units that drive it. */
    public Map<String, List<String>> drives() {
        return drives;
    }

    public List<Island> islands() {
        return islands;
    }

    /** The island of a node; null for any other id. */
    public @Nullable Island islandOf(String node) {
        return islandOfNode.get().get(node);
    }

    /** Whether a terminal or port takes up what the others of its island leave. */
    public boolean balances(String id) {
        Island island = islandOfExchange.get(id);
        return island != null && island.balancedBy.contains(owner(id));
    }

    /** Whether a terminal or port is all that is left to balance its island. */
    public boolean balancesAlone(String id) {
        Island island = islandOfExchange.get(id);
        return island != null && island.balancedBy.equals(Set.of(owner(id))) && island.freeOutputs <= 1;
    }

    /** Whether this is a node, or a link that only carries. */
    public boolean isNetwork(String id) {
        return islandOf(id) != null || links.get().contains(id);
    }

    private boolean isRunning(String unit) {
        return unitOfPort.containsValue(unit);
    }

    /** The unit of a port; any other id as it is. */
    public String owner(String id) {
        return unitOfPort.getOrDefault(id, id);
    }

    /** See {@link Circulation}. */
    public Set<String> stranded() {
        return stranded;
    }
}
