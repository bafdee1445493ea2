package org.mes.io.pandapipes;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.mes.api.format.CaseSource;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;
import org.mes.api.pipe.PandapipesFriction;
import org.mes.io.pandas.PandasTable;
import org.mes.io.pandas.PandasValue;

/** One pandapipes network, of any version and fluid: its tables, its fluid and the options to solve it with. */
final class PipeNet {
    private static final double DEFAULT_AMBIENT = 293.15;

    private final PandasValue net;
    private final PandasValue fluid;
    private final PandasValue options;
    private final CaseSource source;
    private final Consumer<Problem> problems;
    private final Map<String, PandasTable> tables = new HashMap<>();

    PipeNet(PandasValue net, CaseSource source, Consumer<Problem> problems) {
        this.net = net;
        this.source = source;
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

    Section translate() {
        return isGas() ? new GasTranslation(this).translate() : new WaterTranslation(this).translate();
    }

    boolean isGas() {
        return fluid.get("is_gas").flag(fluid.get("fluid_type").text().equalsIgnoreCase("gas"));
    }

    FluidProperty property(String name) {
        return FluidProperty.of(fluid.get("all_properties").get(name));
    }

    boolean hasProperty(String name) {
        return !fluid.get("all_properties").get(name).isMissing();
    }

    String fluidName() {
        return fluid.get("name").text();
    }

    PandapipesFriction friction() {
        String own = options.get("friction_model").text();
        String word = source.option("friction").orElse(own.isEmpty() ? PandapipesFriction.NIKURADSE.word() : own);
        String message =
                "There is no friction law \"" + word + "\". Use -O friction=nikuradse, colebrook or swamee-jain.";
        return PandapipesFriction.named(word)
                .orElseThrow(() -> new InvalidCaseException(
                        Problem.error("bad-option", message, List.of()).at(origin())));
    }

    /** Whether temperatures are to be solved. */
    boolean isThermal() {
        String mode = options.get("mode").text();
        return source.flag("thermal", !mode.isEmpty() && !mode.equals("hydraulics"));
    }

    double ambientTemperature() {
        return options.get("ambient_temperature").number(DEFAULT_AMBIENT);
    }

    /** A pump's lift in bar as a polynomial of its flow in m3/h, the highest power first. */
    double[] pumpCurve(PandasTable.Row pump) {
        PandasValue types = net.get(net.get("std_types").isMissing() ? "std_type" : "std_types");
        double[] curve =
                types.get("pump").get(pump.text("std_type")).get("reg_par").numbers();
        if (curve.length == 0) {
            throw pump.get("std_type").refusal("names no pump type with a curve. Add the type to std_types.");
        }
        return curve;
    }

    /** The inner diameter in metres. */
    static double diameter(PandasTable.Row row) {
        PandasValue millimetres = row.get("inner_diameter_mm");
        return millimetres.isMissing() && !row.get("diameter_m").isMissing()
                ? row.number("diameter_m")
                : millimetres.number() / 1000;
    }

    /** Names every table that has elements but was never asked for. Call it after the translation. */
    void reportUnread() {
        Set<String> components = net.get("component_list").items().stream()
                .map(component -> component.text().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        for (String name : net.names()) {
            boolean data = name.startsWith("res_") || name.startsWith("_") || name.endsWith("_geodata");
            if (data || tables.containsKey(name) || !net.get(name).isTable()) {
                continue;
            }
            PandasTable table = net.table(name);
            List<String> ids = table.rows().stream()
                    .filter(row -> row.flag("in_service", true))
                    .map(PandasTable.Row::id)
                    .toList();
            if (ids.isEmpty()) {
                continue;
            }
            if (name.equals("controller")) {
                report(Problem.warning(
                        "left-out", "The controllers are not run, just as pipeflow does not run them.", ids));
            } else if (table.has("from_junction") || components.contains(name.replace("_", ""))) {
                String message = "The elements of the table " + name
                        + " cannot be represented in this network. Remove them, or take them out of service.";
                report(Problem.error("unsupported", message, ids));
            } else {
                report(Problem.warning(
                        "left-out",
                        "The table " + name + " is no part of pandapipes' model and is left out.",
                        List.of()));
            }
        }
    }

    void report(Problem problem) {
        problems.accept(problem.at(origin()));
    }

    Origin origin() {
        return net.origin();
    }
}
