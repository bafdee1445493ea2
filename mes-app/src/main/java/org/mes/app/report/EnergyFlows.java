package org.mes.app.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.result.Result;
import org.mes.api.result.ResultTable;
import org.mes.api.result.StoreBalance;
import org.mes.api.schema.ElementType;
import org.mes.api.unit.UnitDefinition;
import org.mes.app.report.Sankey.Box;
import org.mes.app.report.Sankey.Role;
import org.mes.solver.Catalog;

/**
 * Follows a result's energy from sources through networks and units to loads and losses. An element counts by what it
 * does, not by its type: a load that feeds in is on the side of the sources.
 */
final class EnergyFlows {
    private static final int MOST_NAMED_UNITS = 8;
    private static final int MOST_NAMED_TERMINALS = 3;

    /** Flows below this share of all that a network or unit exchanges are the solver's round-off. */
    private static final double ROUND_OFF = 1e-7;

    /** What an element or a unit's port gives to its network, in watts; negative if it takes. */
    private record Exchange(String id, ResultTable table, Optional<String> unit, double watts) {
        String carrier() {
            return table.section();
        }
    }

    private final Sankey sankey = new Sankey();
    private final Map<String, Box> networks = new LinkedHashMap<>();
    private final Map<String, String> labels = new HashMap<>();

    private EnergyFlows(Case given) {
        given.elements().forEach(element -> {
            if (element.fields().get("label") instanceof String label && !label.isBlank()) {
                labels.put(element.id(), label);
            }
        });
    }

    static Sankey of(Case given, Result result, Catalog catalog) {
        EnergyFlows energy = new EnergyFlows(given);
        List<Exchange> exchanges = new ArrayList<>();
        for (List<Exchange> all : group(exchanges(result, catalog), Exchange::carrier)) {
            double least = roundOff(all);
            List<Exchange> real = all.stream()
                    .filter(each -> Math.abs(each.watts()) > least / all.size())
                    .toList();
            if (!real.isEmpty()) {
                energy.addNetwork(real);
                exchanges.addAll(real);
            }
        }
        energy.addUnits(given, exchanges, result.stores());
        energy.sankey.openLoops(energy.networks.values());
        return energy.sankey;
    }

    private static List<Exchange> exchanges(Result result, Catalog catalog) {
        List<Exchange> exchanges = new ArrayList<>();
        for (ResultTable table : result.tables()) {
            int column = ResultData.energyColumn(table, catalog);
            if (column >= 0 && table.type().exchange() != ElementType.Exchange.NONE) {
                for (int row = 0; row < table.size(); row++) {
                    double watts = supplies(table) ? table.value(row, column) : -table.value(row, column);
                    if (Double.isFinite(watts)) {
                        exchanges.add(new Exchange(table.id(row), table, table.unit(row), watts));
                    }
                }
            }
        }
        return exchanges;
    }

    private void addNetwork(List<Exchange> exchanges) {
        String carrier = exchanges.get(0).carrier();
        Box network = new Box(carrier + " network", carrier, Role.NETWORK);
        networks.put(carrier, network);
        List<Exchange> terminals =
                exchanges.stream().filter(each -> each.unit().isEmpty()).toList();
        group(terminals, each -> List.of(each.table().type().name(), each.watts() > 0))
                .forEach(alike -> addTerminals(alike, network));
        double lost = total(exchanges);
        if (Math.abs(lost) > roundOff(exchanges)) {
            connect(
                    new Box(carrier + (lost > 0 ? " network losses" : " network gains"), carrier, Role.BALANCE),
                    network,
                    -lost);
        }
    }

    /** Names the few that matter, and sums the rest. All are of one type and flow the same way. */
    private void addTerminals(List<Exchange> alike, Box network) {
        List<Exchange> sorted = alike.stream()
                .sorted(Comparator.comparingDouble(each -> -Math.abs(each.watts())))
                .toList();
        double sum = total(sorted);
        int named = sorted.size() <= MOST_NAMED_TERMINALS
                ? sorted.size()
                : (int) sorted.stream()
                        .limit(MOST_NAMED_TERMINALS - 1)
                        .filter(each -> each.watts() / sum > 0.15)
                        .count();
        ResultTable table = sorted.get(0).table();
        String reversed = (sum > 0) == supplies(table) ? "" : sum > 0 ? ", feeding in" : ", drawing";
        for (Exchange one : sorted.subList(0, named)) {
            connect(new Box(nameOf(one.id()) + reversed, network.carrier, Role.TERMINAL), network, one.watts());
        }
        List<Exchange> rest = sorted.subList(named, sorted.size());
        String name = (named > 0 ? "other " : "") + table.section() + " "
                + table.type().name() + "s";
        connect(new Box(name + reversed, network.carrier, Role.TERMINAL, rest.size()), network, total(rest));
    }

    private void addUnits(Case given, List<Exchange> exchanges, List<StoreBalance> stores) {
        Map<String, Double> storing = new HashMap<>();
        stores.forEach(store -> storing.put(store.unit(), store.stored() / store.seconds()));
        Map<String, List<Exchange>> ports = new HashMap<>();
        exchanges.forEach(port -> port.unit()
                .ifPresent(unit ->
                        ports.computeIfAbsent(unit, id -> new ArrayList<>()).add(port)));
        List<Element> running = given.couplings().stream()
                .filter(unit -> ports.containsKey(unit.id()))
                .toList();
        for (List<Element> units : group(running, running.size() <= MOST_NAMED_UNITS ? Element::id : Element::type)) {
            Element first = units.get(0);
            Box box = new Box(units.size() == 1 ? nameOf(first.id()) : first.type(), null, Role.UNIT, units.size());
            List<Exchange> own = units.stream()
                    .flatMap(unit -> ports.getOrDefault(unit.id(), List.of()).stream())
                    .toList();
            for (List<Exchange> alike : group(own, port -> List.of(port.carrier(), port.watts() > 0))) {
                connect(box, Objects.requireNonNull(networks.get(alike.get(0).carrier())), total(alike));
            }
            double gained = total(own);
            for (List<Element> alike : group(units, unit -> storing.getOrDefault(unit.id(), 0.0) > 0)) {
                double stored = alike.stream()
                        .mapToDouble(unit -> storing.getOrDefault(unit.id(), 0.0))
                        .sum();
                if (Math.abs(stored) > roundOff(own)) {
                    connect(
                            box,
                            new Box(box.name + (stored > 0 ? ", stored" : ", released"), null, Role.BALANCE),
                            stored);
                    gained += stored;
                }
            }
            if (Math.abs(gained) > roundOff(own)) {
                boolean drives = IntStream.range(0, first.fields().size())
                        .anyMatch(i -> first.fields().name(i).equalsIgnoreCase(UnitDefinition.DRIVES));
                String use = box.name + (drives ? " work, losses" : " losses");
                connect(new Box(gained > 0 ? "ambient energy" : use, null, Role.BALANCE), box, gained);
            }
        }
    }

    private String nameOf(String id) {
        return labels.getOrDefault(id, id);
    }

    /** Adds a flow that runs backwards if it is negative. */
    private void connect(Box from, Box to, double watts) {
        sankey.add(from, to, watts);
        sankey.add(to, from, -watts);
    }

    private static boolean supplies(ResultTable table) {
        return table.type().exchange() == ElementType.Exchange.SUPPLIES;
    }

    private static double total(List<Exchange> exchanges) {
        return exchanges.stream().mapToDouble(Exchange::watts).sum();
    }

    private static double roundOff(List<Exchange> exchanges) {
        return Math.max(
                1e-6,
                ROUND_OFF
                        * exchanges.stream()
                                .mapToDouble(each -> Math.abs(each.watts()))
                                .sum());
    }

    private static <T> Collection<List<T>> group(List<T> items, Function<T, Object> key) {
        return items.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values();
    }
}
