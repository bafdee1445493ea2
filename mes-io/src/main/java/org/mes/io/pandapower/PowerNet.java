package org.mes.io.pandapower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;
import org.mes.io.pandas.PandasTable;
import org.mes.io.pandas.PandasTable.Row;
import org.mes.io.pandas.PandasValue;
import org.mes.io.pandas.ReaderOptions;

/** One pandapower network: its tables and options, and the problems found in them. */
final class PowerNet {
    private static final Set<String> NOT_MODELLED = Set.of(
            "vsc", "b2b_vsc", "bi_vsc", "vsc_stacked", "vsc_bipolar", "bus_dc", "line_dc", "load_dc", "source_dc");
    private static final List<String> IN_EVERY_FILE = List.of("line", "load", "ext_grid");
    private static final Pattern BEFORE_VERSION_3 = Pattern.compile("[0-2](\\..*)?|3\\.0\\.0\\.dev.*");

    final RunOptions options;
    private final PandasValue net;
    private final Consumer<Problem> warnings;
    private final Map<String, PandasTable> tables = new HashMap<>();
    private final Map<String, Problem> errors = new LinkedHashMap<>();
    private final Set<String> said = new HashSet<>();

    PowerNet(PandasValue net, ReaderOptions given, boolean inMultinet, Consumer<Problem> warnings) {
        this.net = net;
        this.warnings = warnings;
        if (table("bus").rows().isEmpty()) {
            throw net.get("bus").refusal("is missing or empty. A network needs buses: save it again with to_json.");
        }
        options = RunOptions.of(net.get("user_pf_options"), given, inMultinet);
    }

    /** A single value, such as the frequency, which early files keep in a table of parameters. */
    static PandasValue parameter(PandasValue net, String name) {
        PandasValue early = net.get("parameters").get("parameter").get(name);
        return early.isMissing() ? net.get(name) : early;
    }

    double hertz() {
        PandasValue given = parameter(net, "f_hz");
        return given.isMissing() && !net.names().contains("f_hz") ? 50 : Columns.positive(given);
    }

    boolean isBeforeVersion3() {
        return Stream.of("version", "format_version")
                .anyMatch(name ->
                        BEFORE_VERSION_3.matcher(parameter(net, name).text()).matches());
    }

    /** A table; empty if the file lacks it, unless its results show that it was lost. */
    PandasTable table(String name) {
        return tables.computeIfAbsent(name, key -> {
            PandasValue results = net.get("res_" + name);
            if (!results.isMissing() && net.get(name).isBlank()) {
                String fault = "is missing, though the file has res_" + name + ".";
                boolean replaced = name.equals("ext_grid") && hasSlackGenerator();
                if (!replaced
                        && (IN_EVERY_FILE.contains(name)
                                || !results.asTable(name).rows().isEmpty())) {
                    throw net.get(name).refusal(fault + " Save the network again with to_json.");
                }
                warn("missing-table", "The table " + name + " " + fault + " It is taken to be empty.", List.of());
            }
            return net.table(name);
        });
    }

    private boolean hasSlackGenerator() {
        return net.table("gen").rows().stream().anyMatch(gen -> gen.flag("slack", false));
    }

    /** Translates every row, and goes on after a fault. A faulty element that is out of service is only left out. */
    void each(String table, Consumer<Row> translation) {
        for (Row row : table(table).rows()) {
            try {
                translation.accept(row);
            } catch (InvalidCaseException fault) {
                for (Problem problem : fault.problems()) {
                    if (table.equals("bus") || row.flag("in_service", true)) {
                        errors.putIfAbsent(problem.message(), problem);
                    } else {
                        String message = row.id() + " is out of service, and left out: " + problem.message();
                        warn("left-out", message, List.of(row.id()));
                    }
                }
            }
        }
    }

    /** Reads what only an optimal flow needs. A fault in it does not stop a load flow, so it is a warning. */
    void eachForOptimum(String table, Consumer<Row> reading) {
        for (Row row : table(table).rows()) {
            try {
                reading.accept(row);
            } catch (InvalidCaseException fault) {
                fault.problems()
                        .forEach(problem -> warn(
                                "left-out",
                                "The costs or bounds in " + row.id() + " are left out: " + problem.message(),
                                List.of(row.id())));
            }
        }
    }

    void stopOnErrors() {
        if (!errors.isEmpty()) {
            throw new InvalidCaseException(List.copyOf(errors.values()));
        }
    }

    void warn(String code, String message, List<String> ids) {
        warn(Problem.warning(code, message, ids));
    }

    void warn(Problem warning) {
        if (said.add(warning.message())) {
            warnings.accept(warning.at(net.origin()));
        }
    }

    /** The error for an element that cannot be represented, to be thrown. */
    static InvalidCaseException notModelled(Row row, String what, String cure) {
        String message = row.id() + " " + what + ", which cannot be represented. " + cure;
        return new InvalidCaseException(
                Problem.error("not-modelled", message, List.of(row.id())).at(row.origin()));
    }

    /** Names the tables that have rows but were never asked for. Call it after the translation. */
    void reportUnread() {
        List<String> unread = new ArrayList<>();
        for (String name : net.names()) {
            boolean data = name.startsWith("res_") || name.startsWith("_") || name.endsWith("_geodata");
            if (data || tables.containsKey(name) || !net.get(name).isTable()) {
                continue;
            }
            if (NOT_MODELLED.contains(name)) {
                each(name, row -> {
                    throw notModelled(row, "is part of a DC grid", "Take it out of service, or use a dcline.");
                });
            } else if (!net.get(name).get("index").items().isEmpty()) {
                unread.add(name);
            }
        }
        if (unread.remove("controller")) {
            List<String> ids = table("controller").rows().stream().map(Row::id).toList();
            warn(
                    "left-out",
                    "The controllers are not run, just as runpp does not run them. -O controllers=true runs tap controllers.",
                    ids);
        }
        if (!unread.isEmpty()) {
            String message = "These tables play no part in a load flow and are left out: " + String.join(", ", unread);
            warn("left-out", message + ".", List.of());
        }
    }
}
