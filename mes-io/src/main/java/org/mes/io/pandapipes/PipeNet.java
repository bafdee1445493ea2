package org.mes.io.pandapipes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;
import org.mes.io.foreign.UnusedElements;
import org.mes.io.pandas.PandasTable;
import org.mes.io.pandas.PandasValue;
import org.mes.io.pandas.ReaderOptions;

/** One pandapipes network, of any version and fluid: its tables, its fluid and the options to solve it with. */
final class PipeNet {
    private static final double DEFAULT_AMBIENT = 293.15;
    private static final int HIGHEST_BAR = 300;
    private static final Map<String, String> FRICTION_LAWS =
            Map.of("nikuradse", "nikuradse", "colebrook", "colebrook-turbulent", "swamee-jain", "swamee-jain");
    /** The components whose table is not simply their class's name in snake case. */
    private static final Map<String, String> TABLES = Map.of(
            "CirculationPumpMass", "circ_pump_mass",
            "CirculationPumpPressure", "circ_pump_pressure",
            "FlowControlComponent", "flow_control",
            "PressureControlComponent", "press_control");

    private final PandasValue net;
    private final PandasValue fluid;
    private final PandasValue options;
    private final ReaderOptions given;
    private final Consumer<Problem> problems;
    private final Map<String, PandasTable> tables = new HashMap<>();
    /** The first mistake of each element. */
    private final Map<String, Problem> mistakes = new LinkedHashMap<>();

    private final Set<String> leftOut = new HashSet<>();

    PipeNet(PandasValue net, ReaderOptions given, Consumer<Problem> problems) {
        this.net = net;
        this.given = given;
        this.problems = problems;
        fluid = net.get("fluid");
        options = net.get("user_pf_options");
        if (table("junction").rows().isEmpty()) {
            throw net.get("junction").refusal("is missing or empty. A network needs junctions.");
        }
        if (fluid.get("all_properties").isMissing()) {
            throw fluid.refusal("is missing. Give the network one with create_fluid_from_lib, and save it again.");
        }
    }

    /** A table; empty if the file lacks it. */
    PandasTable table(String name) {
        return tables.computeIfAbsent(name, net::table);
    }

    /**
     * Handles every row of a table. Mistakes are collected, so that {@link #finishTables} can list them all. A faulty
     * element that is out of service is only left out.
     */
    void each(String name, Consumer<PandasTable.Row> action) {
        for (PandasTable.Row row : table(name).rows()) {
            try {
                action.accept(row);
            } catch (InvalidCaseException e) {
                Problem first = e.problems().get(0);
                if (!row.text(name.startsWith("valve") ? "opened" : "in_service")
                        .matches("(?i)false|0")) {
                    mistakes.putIfAbsent(
                            row.id(),
                            Problem.error(first.code(), first.message(), List.of(row.id()))
                                    .at(first.origin()));
                } else if (leftOut.add(row.id())) {
                    String message = row.id() + " is out of service, and left out: " + first.message();
                    report(Problem.warning("left-out", message, List.of(row.id())));
                }
            }
        }
    }

    Coordinates coordinates() {
        return new Coordinates(net.get("junction_geodata"));
    }

    Section translate() {
        Section section = isGas() ? new GasTranslation(this).translate() : new WaterTranslation(this).translate();
        return UnusedElements.withoutFaulty(section, this::report);
    }

    boolean isGas() {
        return fluid.get("is_gas").flag(fluid.get("fluid_type").text().equalsIgnoreCase("gas"));
    }

    FluidProperty property(String name) {
        return FluidProperty.of(fluid.get("all_properties").get(name));
    }

    /** Z by absolute pressure in bar. */
    FluidProperty compressibility() {
        return FluidProperty.of(fluid.get("all_properties").get("compressibility"), 0, HIGHEST_BAR);
    }

    boolean hasProperty(String name) {
        return !fluid.get("all_properties").get(name).isMissing();
    }

    String fluidName() {
        return fluid.get("name").text();
    }

    /** The native name of the friction law. */
    String friction() {
        String own = options.get("friction_model").text();
        String word = given.option("friction").orElse(own.isEmpty() ? "nikuradse" : own);
        String law = FRICTION_LAWS.get(word.strip().toLowerCase(Locale.ROOT).replace('_', '-'));
        if (law == null) {
            String message =
                    "There is no friction law \"" + word + "\". Use -O friction=nikuradse, colebrook or swamee-jain.";
            throw new InvalidCaseException(
                    Problem.error("bad-option", message, List.of()).at(origin()));
        }
        return law;
    }

    /** Whether temperatures are to be solved. */
    boolean isThermal() {
        return given.flag("thermal", given.option("thermal").isEmpty() && !mode().equals("hydraulics"));
    }

    /** Whether it is the file's mode, and no option, that leaves the temperatures unsolved. */
    boolean isHydraulicByDefault() {
        return given.option("thermal").isEmpty() && !isThermal();
    }

    /** Whether the file wants the temperatures solved after the hydraulics, and no option overrules it. */
    boolean isSequential() {
        return given.option("thermal").isEmpty() && mode().matches("sequential|all|heat");
    }

    private String mode() {
        String mode = options.get("mode").text().strip().toLowerCase(Locale.ROOT);
        if (!mode.matches("hydraulics|bidirectional|sequential|all|heat|")) {
            throw options.get("mode").refusal("is no mode of pandapipes. Use -O thermal=true or -O thermal=false.");
        }
        return mode.isEmpty() ? "hydraulics" : mode;
    }

    double ambientTemperature() {
        return options.get("ambient_temperature").number(DEFAULT_AMBIENT);
    }

    PandasValue pumpType(String name) {
        return net.get(net.get("std_types").isMissing() ? "std_type" : "std_types")
                .get("pump")
                .get(name);
    }

    /** The tables of the file's components, in the order in which pandapipes reads them. */
    List<String> components() {
        return net.get("component_list").items().stream()
                .map(component -> component.className().isEmpty() ? component.text() : component.className())
                .map(name -> TABLES.getOrDefault(
                        name, name.replaceAll("(?<=[a-z])(?=[A-Z])", "_").toLowerCase(Locale.ROOT)))
                .toList();
    }

    /** Throws the mistakes that were collected, and names what was never read. Call it after the last table. */
    void finishTables() {
        Set<String> components = Set.copyOf(components());
        List<Problem> all = new ArrayList<>();
        new TreeMap<>(tables).forEach((name, table) -> {
            if (components.contains(name) && net.get(name).isBlank()) {
                all.addAll(net.get(name)
                        .refusal("is missing, though component_list names it. Save the network again with to_json.")
                        .problems());
            } else if (name.matches("sink|source|mass_storage")
                    && !table.rows().isEmpty()
                    && !table.has("mdot_kg_per_s")) {
                all.addAll(net.get(name)
                        .refusal("lacks the column mdot_kg_per_s. Add it, with the flows.")
                        .problems());
            }
        });
        all.addAll(mistakes.values());
        if (!all.isEmpty()) {
            throw new InvalidCaseException(all);
        }
        reportUnread(components);
    }

    private void reportUnread(Set<String> components) {
        for (String name : net.names()) {
            boolean data = name.startsWith("res_") || name.startsWith("_") || name.endsWith("_geodata");
            if (data || tables.containsKey(name) || !net.get(name).isTable()) {
                continue;
            }
            // A foreign table may have any layout, so it is not read as a table.
            boolean branches = net.get(name).get("columns").items().stream()
                    .anyMatch(column -> column.text().equals("from_junction"));
            if (name.equals("controller") || branches || components.contains(name)) {
                reportElements(net.table(name));
            } else if (!net.get(name).get("data").items().isEmpty()
                    || !net.get(name).get("features").items().isEmpty()) {
                String message = "The table " + name + " is no part of pandapipes' model and is left out.";
                report(Problem.warning("left-out", message, List.of()));
            }
        }
    }

    private void reportElements(PandasTable table) {
        List<String> ids = table.rows().stream()
                .filter(row -> row.flag("in_service", true))
                .map(PandasTable.Row::id)
                .toList();
        if (ids.isEmpty()) {
            return;
        }
        if (table.name().equals("controller")) {
            String message = "The controllers are not run, just as pipeflow does not run them.";
            report(Problem.warning("left-out", message, ids));
        } else {
            String message = "The elements of the table " + table.name()
                    + " cannot be represented in this network. Remove them, or take them out of service.";
            report(Problem.error("unsupported", message, ids));
        }
    }

    void report(Problem problem) {
        problems.accept(problem.at(origin()));
    }

    Origin origin() {
        return net.origin();
    }
}
