package org.mes.io.pandapipes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;
import org.mes.io.json.References;
import org.mes.io.pandapower.PandapowerReader;
import org.mes.io.pandapower.SavedGrid;
import org.mes.io.pandas.PandasTable;
import org.mes.io.pandas.PandasTable.Row;
import org.mes.io.pandas.PandasTerms;
import org.mes.io.pandas.PandasValue;
import org.mes.io.pandas.ReaderOptions;
import org.mes.io.pandas.StoredResults;

/** One network of a multinet, translated as if it stood alone, whose terminals controllers may change or take over. */
final class MultinetPart {
    private static final String POWER_NET = "pandapowerNet";
    private static final String PIPE_NET = "pandapipesNet";
    /** The one table that both tools have. */
    private static final String SHARED_TABLE = "ext_grid-";

    private final String name;
    private final PandasValue net;
    private final String prefix;
    private final Section translated;
    private final double heatingValue;
    private final Map<String, PandasTable> tables = new HashMap<>();
    private final Map<String, Element> terminals = new LinkedHashMap<>();
    private final List<Element> controls = new ArrayList<>();

    private MultinetPart(
            String name,
            PandasValue net,
            String prefix,
            MultinetGases gases,
            ReaderOptions options,
            Consumer<Problem> problems) {
        this.name = name;
        this.net = net;
        this.prefix = prefix;
        Consumer<Problem> renaming = problem -> problems.accept(References.prefixed(problem, prefix));
        if (net.className().equals(POWER_NET)) {
            translated = PandapowerReader.translate(net, options, prefix, controls::add, renaming);
            heatingValue = 0;
        } else {
            PipeNet pipes = new PipeNet(net, options, renaming);
            translated = gases.aligned(pipes.translate(), name);
            heatingValue = pipes.isGas() ? GasTranslation.heatingValue(pipes) : 0;
        }
        translated.terminals().forEach(terminal -> terminals.put(terminal.id(), terminal));
    }

    /** The networks by their names. Where there are several of one tool, their ids begin with those names. */
    static Map<String, MultinetPart> allOf(PandasValue nets, ReaderOptions options, Consumer<Problem> problems) {
        if (nets.names().isEmpty()) {
            throw nets.refusal("is missing or empty. Add the networks with add_net_to_multinet, and save it again.");
        }
        Map<String, String> prefixes = prefixes(nets);
        MultinetGases gases = new MultinetGases();
        Map<String, MultinetPart> parts = new LinkedHashMap<>();
        for (String name : nets.names()) {
            PandasValue net = nets.get(name);
            if (!List.of(POWER_NET, PIPE_NET).contains(net.className())) {
                throw net.refusal("is neither a pandapower nor a pandapipes network. Remove it from the multinet.");
            }
            try {
                parts.put(name, new MultinetPart(name, net, prefixes.getOrDefault(name, ""), gases, options, problems));
            } catch (InvalidCaseException e) {
                throw new InvalidCaseException(e.problems().stream()
                        .map(error -> Problem.error(
                                        error.code(),
                                        "In the network " + name + ": " + error.message(),
                                        error.elements())
                                .at(error.origin()))
                        .map(error -> References.prefixed(error, prefixes.getOrDefault(name, "")))
                        .toList());
            }
        }
        return parts;
    }

    private static Map<String, String> prefixes(PandasValue nets) {
        Map<String, Long> perTool = nets.names().stream()
                .collect(Collectors.groupingBy(name -> nets.get(name).className(), Collectors.counting()));
        return nets.names().stream()
                .collect(Collectors.toMap(
                        name -> name,
                        name -> perTool.getOrDefault(nets.get(name).className(), 0L) == 1 ? "" : name + "/"));
    }

    static void addResults(PandasValue nets, StoredResults stored) {
        Map<String, String> prefixes = prefixes(nets);
        for (String name : nets.names()) {
            PandasValue net = nets.get(name);
            if (net.className().equals(POWER_NET)) {
                SavedGrid.addResults(net, prefixes.getOrDefault(name, ""), stored);
            } else {
                SavedPipes.addResults(net, prefixes.getOrDefault(name, ""), stored);
            }
        }
    }

    /** Gives the place of an element's field in whichever network holds it. */
    static BiFunction<String, String, String> terms(PandasValue nets) {
        Map<String, PandasTerms> terms = new ConcurrentHashMap<>();
        Function<String, PandasTerms> termsOf =
                name -> nets.get(name).className().equals(POWER_NET)
                        ? SavedGrid.terms(nets.get(name))
                        : SavedPipes.terms(nets.get(name));
        return (id, field) -> nets.names().stream()
                .filter(name -> !id.contains("/") || id.startsWith(name + "/"))
                .flatMap(name -> Stream.of(terms.computeIfAbsent(name, termsOf).apply(id, field))
                        .filter(place -> !place.isEmpty())
                        .map(place -> place + " in the network " + name))
                .findFirst()
                .orElse("");
    }

    /** The controls of its taps. Their ids begin with its name, since the multinet has controllers of its own. */
    Stream<Element> controls() {
        return controls.stream()
                .map(control ->
                        Element.of(name + "/" + control.id(), control.type(), control.fields(), control.origin()));
    }

    String name() {
        return name;
    }

    String carrier() {
        return translated.carrier();
    }

    /** The higher heating value of its gas in J/kg; 0 if it has none. */
    double heatingValue() {
        return heatingValue;
    }

    PandasTable table(String table) {
        return tables.computeIfAbsent(table, net::table);
    }

    /** The id that an element has in the case. */
    String id(Row row) {
        return prefix + row.id();
    }

    /** The fields of the terminal that a row became; none if it was left out. */
    Fields fields(Row row) {
        Element terminal = terminals.get(row.id());
        return terminal == null ? Fields.EMPTY : terminal.fields();
    }

    void set(Row row, String quantity, double value) {
        terminals.computeIfPresent(row.id(), (id, terminal) -> terminal.with(quantity, value));
    }

    /** Removes a terminal, and returns the fields of the port that takes its place. */
    Fields takeOver(Row row) {
        Element terminal = Objects.requireNonNull(terminals.remove(row.id()));
        Fields port = References.prefixed(terminal, prefix).fields();
        // The case may come to hold other gases, and then its first need not be this one.
        return terminal.type().equals("source") && translated.settings().get("gases") instanceof Fields gases
                ? port.with("gas", gases.name(0))
                : port;
    }

    Section section() {
        Section.Builder section =
                Section.builder(carrier()).settings(translated.settings()).origin(translated.origin());
        translated.nodes().forEach(section::node);
        translated.links().forEach(section::link);
        terminals.values().forEach(section::terminal);
        return section.build().map(this::renamed);
    }

    private Element renamed(Element element) {
        return prefix.isEmpty() && element.id().startsWith(SHARED_TABLE)
                ? Element.of(name + "/" + element.id(), element.type(), element.fields(), element.origin())
                : References.prefixed(element, prefix);
    }
}
