package org.mes.io.pandapipes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.mes.api.model.Fields;
import org.mes.api.model.Problem;
import org.mes.io.pandas.PandasTable.Row;

/** Translates the external grids, sinks, sources and storages, which are alike for every fluid. */
final class Boundaries {
    /** No carrier takes a fluid that is colder, so a lower number is meant in degrees Celsius. */
    private static final double LOWEST_KELVIN = 100;
    /** In kelvin; less than this is the rounding of one temperature, such as 293 for 293.15. */
    private static final double NOTICEABLE_DIFFERENCE = 1;

    private static final double NO_FLOW = 1e-10;
    private static final String INLET = "-inlet";

    private final PipeNet net;
    private final Layout layout;
    private final Map<String, List<Double>> temperatures = new HashMap<>();
    /** Per junction, the number of external grids in service that hold its pressure. */
    private final Map<String, Integer> holders = new HashMap<>();
    /** The junctions with a source, or with a sink or storage that discharges. */
    private final Set<String> fed = new HashSet<>();
    /** Per junction, the given flows that leave less those that enter, in kg/s. */
    private final Map<String, Double> drawn = new HashMap<>();

    Boundaries(PipeNet net, Layout layout) {
        this.net = net;
        this.layout = layout;
        net.each("ext_grid", grid -> {
            String junction = layout.junction(grid, "junction");
            if (grid.flag("in_service", true) && fixesTemperature(grid, "t_k")) {
                temperatures.computeIfAbsent(junction, id -> new ArrayList<>()).add(kelvin(grid, "t_k"));
            }
            if (grid.flag("in_service", true) && fixesPressure(grid, "p_bar")) {
                layout.feedAt(junction, grid.number("p_bar"));
                holders.merge(junction, 1, Integer::sum);
            }
        });
    }

    /** Whether an external grid's or a circulation pump's type, such as {@code pt}, fixes a pressure. */
    static boolean fixesPressure(Row row, String column, String... olderNames) {
        return type(row).matches("p|pt|tp")
                || (!type(row).equals("t") && !row.get(column, olderNames).isMissing());
    }

    static boolean fixesTemperature(Row row, String column, String... olderNames) {
        return !type(row).equals("p") && !row.get(column, olderNames).isMissing();
    }

    private static String type(Row row) {
        return row.text("type").strip().toLowerCase(Locale.ROOT);
    }

    /** Per junction, the temperature at which the hydraulics alone are solved. */
    Map<String, Double> givenTemperatures() {
        Map<String, Double> given = new HashMap<>();
        net.each("junction", junction -> given.put(junction.id(), givenTemperature(junction)));
        return given;
    }

    double givenTemperature(Row junction) {
        return temperatureAt(junction.id()).orElseGet(() -> kelvin(junction, "tfluid_k"));
    }

    private static double kelvin(Row row, String column) {
        double kelvin = row.number(column);
        if (kelvin < LOWEST_KELVIN) {
            throw row.get(column).refusal("is " + row.text(column) + " K. Add 273.15 to degrees Celsius.");
        }
        return kelvin;
    }

    /**
     * Names the pipes that pandapipes solves at other temperatures: it sets those of a pipe's far end and inner sections
     * before it reads the external grids, if they come later in its list of components.
     */
    void reportLateGrids() {
        List<String> order = net.components();
        if (order.indexOf("ext_grid") <= order.indexOf("pipe")) {
            return;
        }
        List<String> pipes = net.table("pipe").rows().stream()
                .filter(pipe -> pipe.flag("in_service", true))
                .filter(pipe -> isOverruled(pipe, "to_junction")
                        || (pipe.number("sections", 1) > 1 && isOverruled(pipe, "from_junction")))
                .map(Row::id)
                .toList();
        if (!pipes.isEmpty()) {
            String message = "An external grid's t_k counts all along " + Problem.listed(pipes)
                    + ", where pandapipes keeps the junction's tfluid_k, so the pressures differ from its own."
                    + " Give the junction the grid's temperature to have both agree.";
            net.report(Problem.warning("grid-temperature", message, pipes));
        }
    }

    private boolean isOverruled(Row pipe, String end) {
        Row junction = pipe.reference(net.table("junction"), end);
        return temperatureAt(junction.id()).stream()
                .anyMatch(kelvin -> Math.abs(kelvin - junction.number("tfluid_k", kelvin)) > NOTICEABLE_DIFFERENCE);
    }

    /** The mean temperature of the external grids on a junction. */
    private OptionalDouble temperatureAt(String junction) {
        return temperatures.getOrDefault(junction, List.of()).stream()
                .mapToDouble(kelvin -> kelvin)
                .average();
    }

    /**
     * Adds the terminals.
     *
     * @param thermal whether sources carry the temperature of the external grids on their junction
     */
    void translate(boolean thermal) {
        net.each("ext_grid", grid -> {
            String junction = layout.junction(grid, "junction");
            Fields.Builder fields = grid.commonFields();
            if (!fixesPressure(grid, "p_bar")) {
                fields.put("massFlow", 0);
            } else if (holders.getOrDefault(junction, 0) > 1) {
                fields.put("flowShare", 1);
            }
            source(grid, junction, fields, thermal);
        });
        net.each("source", source -> {
            String junction = layout.junction(source, "junction");
            fed.add(junction);
            drawn.merge(junction, -flow(source), Double::sum);
            source(source, junction, withFlow(source), thermal);
        });
        Set<String> inlets = new HashSet<>();
        for (String table : List.of("sink", "mass_storage")) {
            net.each(table, sink -> {
                String junction = layout.junction(sink, "junction");
                drawn.merge(junction, flow(sink), Double::sum);
                boolean tempered = thermal
                        && flow(sink) < 0
                        && temperatures.containsKey(junction)
                        && !holders.containsKey(junction);
                if (tempered && inlets.add(junction)) {
                    addInlet(junction);
                }
                layout.terminal(sink.id(), "load", tempered ? junction + INLET : junction, withFlow(sink));
            });
        }
    }

    /** A load has no temperature of its own, so what it discharges passes an exchanger that gives it the grid's. */
    private void addInlet(String junction) {
        Fields.Builder fields = Fields.builder()
                .put("outflowTemperature", temperatureAt(junction).orElseThrow());
        layout.copyNode(junction, junction + INLET);
        layout.link(
                junction + "-heating", "heat-exchanger", junction + INLET, junction, fields, Layout.Passage.BOTH_WAYS);
        fed.add(junction);
    }

    /** Refuses the grids that fix a temperature where no water enters. Call it once the links are there. */
    void refuseDryGrids() {
        Map<String, String> parts = layout.parts();
        Map<String, Double> demands = new HashMap<>();
        drawn.forEach((junction, flow) -> demands.merge(parts.getOrDefault(junction, ""), flow, Double::sum));
        Map<String, Long> feeders = layout.feeders().stream()
                .collect(Collectors.groupingBy(junction -> parts.getOrDefault(junction, ""), Collectors.counting()));
        net.each("ext_grid", grid -> {
            String junction = layout.junction(grid, "junction");
            String part = parts.getOrDefault(junction, "");
            // The only holder of a pressure takes up whatever the sources feed beyond the sinks.
            boolean takes = feeders.getOrDefault(part, 0L) == 1 && demands.getOrDefault(part, 0.0) < -NO_FLOW;
            boolean enters = fed.contains(junction) || (holders.containsKey(junction) && !takes);
            if (grid.flag("in_service", true) && fixesTemperature(grid, "t_k") && !enters) {
                String cure = holders.containsKey(junction)
                        ? "Water leaves there: make its type p, and give the sources their temperatures by grids of type t."
                        : "Move it to a source, or give a circulation pump that temperature.";
                String message = "t_k of " + grid.id() + " fixes the temperature of " + junction
                        + ", where no water enters. " + cure;
                net.report(Problem.error("unsupported", message, List.of(grid.id())));
            }
        });
    }

    /** Lets the fluid enter wherever only a circulation pump holds the pressure. */
    void addMakeUp() {
        layout.feeders().stream()
                .filter(junction -> !holders.containsKey(junction))
                .forEach(junction -> layout.terminal(junction + "-make-up", "source", junction, Fields.builder()));
    }

    private void source(Row row, String junction, Fields.Builder fields, boolean thermal) {
        if (thermal) {
            temperatureAt(junction).ifPresent(kelvin -> fields.put("temperature", kelvin));
        }
        layout.terminal(row.id(), "source", junction, fields);
    }

    /** In kg/s; 0 out of service. */
    private static double flow(Row row) {
        return row.flag("in_service", true) ? row.number("mdot_kg_per_s", 0) * row.number("scaling", 1) : 0;
    }

    private static Fields.Builder withFlow(Row row) {
        return row.commonFields().put("massFlow", row.number("mdot_kg_per_s", 0) * row.number("scaling", 1));
    }
}
