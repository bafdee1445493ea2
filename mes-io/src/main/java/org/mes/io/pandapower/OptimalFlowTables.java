package org.mes.io.pandapower;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.OptimizeBuilder;
import org.mes.api.model.Section;
import org.mes.io.pandas.PandasTable.Row;

/** Adds what pandapower's runopp reads beyond a load flow: limits, controllable elements with their ranges, and costs. */
final class OptimalFlowTables {
    private static final List<String> REGULATORS = List.of("ext_grid", "gen");
    private static final List<String> INJECTIONS = List.of("sgen", "load", "storage");
    private static final double NO_VOLTAGE_LIMIT = 2;
    private static final double OPEN = Double.POSITIVE_INFINITY;

    private final PowerNet net;
    private final Map<String, Element> elements = new HashMap<>();
    private final OptimizeBuilder block = OptimizeBuilder.create();

    /** The ids of what runopp treats as generators, which alone may have costs. */
    private final Set<String> dispatched = new LinkedHashSet<>();

    /** Per busbar, whether its voltage may be chosen. */
    private final Map<String, Boolean> regulated = new LinkedHashMap<>();

    private final Set<String> balanced = new HashSet<>();

    private OptimalFlowTables(PowerNet net, Section power) {
        this.net = net;
        Stream.of(power.nodes(), power.links(), power.terminals())
                .flatMap(List::stream)
                .forEach(element -> elements.put(element.id(), element));
    }

    /** Adds the section, and an {@code optimize} block if the file has costs or marks anything as controllable. */
    static void addTo(Case.Builder read, PowerNet net, Section power) {
        OptimalFlowTables tables = new OptimalFlowTables(net, power);
        CostTables costs = new CostTables(net);
        tables.addLimits();
        if (costs.hasAny() || tables.marksControllable()) {
            tables.addChoices();
            costs.of(tables.dispatched).forEach((id, cost) -> tables.put(id, "cost", cost));
            read.optimize(tables.block.build());
        }
        read.section(power.map(element -> tables.elements.getOrDefault(element.id(), element)));
    }

    /** The section with its limits alone. */
    static Section withLimits(PowerNet net, Section power) {
        OptimalFlowTables tables = new OptimalFlowTables(net, power);
        tables.addLimits();
        return power.map(element -> tables.elements.getOrDefault(element.id(), element));
    }

    private boolean marksControllable() {
        return Stream.concat(Stream.of("ext_grid"), INJECTIONS.stream())
                .flatMap(table -> net.table(table).rows().stream())
                .anyMatch(row -> isControllable(row, false));
    }

    private static boolean isControllable(Row row, boolean byDefault) {
        String text = row.text("controllable").toLowerCase(Locale.ROOT);
        return text.startsWith("t")
                || text.startsWith("1")
                || (byDefault && !text.startsWith("f") && !text.startsWith("0"));
    }

    private void put(String id, String field, Object value) {
        elements.computeIfPresent(id, (any, element) -> element.with(field, value));
    }

    private void addLimits() {
        net.eachForOptimum("bus", row -> {
            double min = row.number("min_vm_pu", 0);
            double max = row.number("max_vm_pu", NO_VOLTAGE_LIMIT);
            Fields ends = min > 0 ? Fields.EMPTY.with("min", min) : Fields.EMPTY;
            ends = max > 0 && max < NO_VOLTAGE_LIMIT ? ends.with("max", max) : ends;
            if (ends.size() > 0 && min <= max) {
                put(row.id(), "limits", Fields.EMPTY.with("voltagePu", ends));
            }
        });
        for (String table : List.of("line", "trafo", "trafo3w")) {
            net.eachForOptimum(table, row -> {
                double percent = row.number("max_loading_percent", 0);
                for (String id : ratedLinks(row)) {
                    if (percent > 0 && Double.isFinite(percent)) {
                        put(id, "limits", Fields.EMPTY.with("loading", Fields.EMPTY.with("max", percent / 100)));
                    } else {
                        block.waive(id + ".loading");
                    }
                }
            });
        }
    }

    /** The links that a branch became, as far as they have a loading. */
    private List<String> ratedLinks(Row branch) {
        return Stream.of("", "-mv", "-lv")
                .flatMap(leg -> Stream.of(branch.id() + leg, branch.id() + leg + Transformers.CHANGER))
                .map(elements::get)
                .filter(Objects::nonNull)
                .filter(link -> Stream.of("maxCurrent", "maxCurrentFrom", "maxCurrentTo")
                        .anyMatch(rating -> link.fields().get(rating) != null))
                .map(Element::id)
                .toList();
    }

    private void addChoices() {
        // The converters of a DC line regulate their voltages as generators do, but keep their active power.
        net.eachForOptimum("dcline", row -> {
            List.of("from", "to").forEach(end -> addRegulator(row.id() + "-" + end, row, true, "q_" + end + "_mvar"));
            net.warn("left-out", "mes optimize keeps the power of " + row.id() + " as it is given.", List.of(row.id()));
        });
        for (String table : REGULATORS) {
            net.eachForOptimum(table, row -> {
                boolean controllable = isControllable(row, table.equals("gen"));
                Element source = addRegulator(row.id(), row, controllable, "q_mvar");
                if (source != null) {
                    dispatched.add(row.id());
                    addActivePower(source, row, controllable || table.equals("ext_grid"));
                }
            });
        }
        for (String table : INJECTIONS) {
            net.eachForOptimum(table, row -> addInjection(row, table.equals("sgen")));
        }
        regulated.forEach((bus, free) -> {
            if (free) {
                block.choose(bus + ".voltage", -OPEN, OPEN);
            } else {
                block.waive(bus + ".voltagePu");
            }
        });
    }

    /** The first source at a busbar follows from its voltage; the others' reactive power is chosen. Null if it is off. */
    private @Nullable Element addRegulator(String id, Row row, boolean controllable, String reactive) {
        Element source = elements.get(id);
        if (source == null || source.fields().get("inService") != null) {
            return null;
        }
        String bus = String.valueOf(source.fields().get("node"));
        range(
                id + ".reactivePower",
                regulated.containsKey(bus),
                Columns.limit(row, "min_" + reactive),
                Columns.limit(row, "max_" + reactive));
        regulated.merge(bus, controllable, Boolean::logicalAnd);
        if (controllable) {
            range(bus + ".voltagePu", false, row.number("min_vm_pu", Double.NaN), row.number("max_vm_pu", Double.NaN));
        }
        return source;
    }

    private void addActivePower(Element source, Row row, boolean controllable) {
        boolean slack = source.fields().get("activePower") == null;
        String quantity = source.id() + ".activePower";
        boolean chosen = !slack || !balanced.add(String.valueOf(source.fields().get("node")));
        if (controllable) {
            range(quantity, chosen, Columns.limit(row, "min_p_mw"), Columns.limit(row, "max_p_mw"));
        } else if (slack) {
            range(quantity, chosen, Columns.power(row, "p_mw"), Columns.power(row, "p_mw"));
        }
    }

    private void addInjection(Row row, boolean generates) {
        Element terminal = elements.get(row.id());
        if (terminal == null || !isControllable(row, false)) {
            return;
        }
        dispatched.add(row.id());
        Map.of("Active", "p_mw", "Reactive", "q_mvar").entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(power -> {
                    String nominal = "nominal" + power.getKey() + "Power";
                    String name = terminal.fields().get(nominal) != null
                            ? nominal
                            : power.getKey().toLowerCase(Locale.ROOT) + "Power";
                    ToDoubleFunction<String> end = side -> generates
                            ? Columns.limit(row, side + power.getValue())
                            : 1e6 * row.number(side + power.getValue(), Double.NaN);
                    range(row.id() + "." + name, true, end.applyAsDouble("min_"), end.applyAsDouble("max_"));
                });
    }

    /** An end that is NaN is open. */
    private void range(String quantity, boolean chosen, double least, double most) {
        double min = Double.isNaN(least) ? -OPEN : least;
        double max = Double.isNaN(most) ? OPEN : most;
        if (chosen) {
            block.choose(quantity, min, max);
        } else if (Double.isFinite(min) || Double.isFinite(max)) {
            block.keep(quantity, min, max);
        }
    }
}
