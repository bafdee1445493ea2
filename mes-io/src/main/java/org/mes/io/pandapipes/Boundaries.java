package org.mes.io.pandapipes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.mes.api.model.Fields;
import org.mes.api.model.Problem;
import org.mes.io.pandas.PandasTable;

/** Translates the external grids, sinks, sources and storages, which are alike for every fluid. */
final class Boundaries {
    private final PipeNet net;
    private final Layout layout;
    private final Map<String, List<Double>> temperatures = new HashMap<>();

    Boundaries(PipeNet net, Layout layout) {
        this.net = net;
        this.layout = layout;
        for (PandasTable.Row grid : net.table("ext_grid").rows()) {
            if (grid.flag("in_service", true) && fixes(grid, "t", "t_k")) {
                temperatures
                        .computeIfAbsent(layout.junction(grid, "junction"), id -> new ArrayList<>())
                        .add(grid.number("t_k"));
            }
        }
    }

    /** Whether an external grid's or a circulation pump's type, such as {@code pt}, fixes a column's value. */
    static boolean fixes(PandasTable.Row row, String letter, String column, String... olderNames) {
        String type = row.text("type").toLowerCase(Locale.ROOT);
        return type.matches("p|t|pt|tp")
                ? type.contains(letter)
                : !row.get(column, olderNames).isMissing();
    }

    /** The mean temperature of the external grids on a junction. */
    OptionalDouble temperatureAt(String junction) {
        return temperatures.getOrDefault(junction, List.of()).stream()
                .mapToDouble(kelvin -> kelvin)
                .average();
    }

    /**
     * Adds the terminals, and returns the junctions whose pressure an external grid holds.
     *
     * @param thermal whether sources carry the temperature of the external grids on their junction
     */
    Set<String> translate(boolean thermal) {
        Set<String> held = new HashSet<>();
        for (PandasTable.Row grid : net.table("ext_grid").rows()) {
            String junction = layout.junction(grid, "junction");
            Fields.Builder fields = grid.commonFields();
            if (!fixes(grid, "p", "p_bar")) {
                fields.put("massFlow", 0);
            } else if (grid.flag("in_service", true)) {
                layout.holdPressure(junction, grid.number("p_bar"));
                layout.feedAt(junction);
                if (!held.add(junction)) {
                    fields.put("massFlow", 0);
                    String message = grid.id() + " shares " + junction
                            + " with another ext_grid, which is given the flow of both.";
                    net.report(Problem.warning("shared-junction", message, List.of(grid.id())));
                }
            }
            source(grid, junction, fields, thermal);
        }
        for (PandasTable.Row source : net.table("source").rows()) {
            source(source, layout.junction(source, "junction"), withFlow(source), thermal);
        }
        for (String table : List.of("sink", "mass_storage")) {
            for (PandasTable.Row sink : net.table(table).rows()) {
                layout.terminal(sink.id(), "load", layout.junction(sink, "junction"), withFlow(sink));
            }
        }
        return held;
    }

    private void source(PandasTable.Row row, String junction, Fields.Builder fields, boolean thermal) {
        if (thermal) {
            temperatureAt(junction).ifPresent(kelvin -> fields.put("temperature", kelvin));
        }
        layout.terminal(row.id(), "source", junction, fields);
    }

    private static Fields.Builder withFlow(PandasTable.Row row) {
        return row.commonFields().put("massFlow", row.number("mdot_kg_per_s", 0) * row.number("scaling", 1));
    }
}
