package org.mes.io.gaslib;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.mes.api.carrier.NodeSets;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.Section;
import org.mes.api.schema.Dimension;

/** A scenario's entries and exits, with the one gas that the entries average to. */
final class Nomination {
    private static final double MOLAR_GAS_CONSTANT = 8.314462618;
    private static final double AIR_GAS_CONSTANT = 287.002;
    private static final double VISCOSITY = 1.1e-5;
    private static final Dimension MOLAR_MASS =
            Dimension.of("molar mass", "kg/mol", 1, 0, 0, 0, 0).unit("kg_per_kmol", 1e-3);

    private final Map<String, Tag> networkNodes;
    private final List<Tag> nodes;
    private final Map<String, Tag> nominations = new HashMap<>();
    private final List<Tag> entries;
    private final Set<String> slacks = new HashSet<>();

    Nomination(Tag scenario, Map<String, Tag> networkNodes, List<Tag> connections) {
        this.networkNodes = networkNodes;
        nodes = scenario.all("node").toList();
        for (Tag node : nodes) {
            if (!networkNodes.containsKey(node.id())) {
                throw node.mistake("is not in the network. Check that the scenario belongs to it");
            } else if (!isEntry(node) && !node.attribute("type").equalsIgnoreCase("exit")) {
                throw node.mistake("needs the type entry or exit");
            } else if (nominations.put(node.id(), node) != null) {
                throw node.mistake("is nominated twice. Keep one");
            }
        }
        entries = nodes.stream()
                .filter(node -> isEntry(node) && volumeFlow(node) > 0)
                .toList();
        if (entries.isEmpty()) {
            throw scenario.mistake("has no entry with a flow. Nominate one");
        }
        chooseSlacks(connections);
    }

    /** In each separate part, the largest entry. One without a flow will do if it has a pressure to hold. */
    private void chooseSlacks(List<Tag> connections) {
        Map<String, Integer> numbers = new HashMap<>();
        NodeSets parts = new NodeSets(0);
        Function<String, Integer> number = id -> numbers.computeIfAbsent(id, any -> parts.add());
        connections.forEach(
                link -> parts.join(number.apply(link.attribute("from")), number.apply(link.attribute("to"))));
        Map<Integer, Tag> largest = new HashMap<>();
        for (Tag node : nodes) {
            if (isEntry(node)
                    && (volumeFlow(node) > 0 || highest(inNetwork(node)).isPresent())) {
                largest.merge(
                        parts.first(number.apply(node.id())),
                        node,
                        (first, next) -> volumeFlow(next) > volumeFlow(first) ? next : first);
            }
        }
        largest.values().forEach(entry -> slacks.add(entry.id()));
    }

    private static boolean isEntry(Tag node) {
        return node.attribute("type").equalsIgnoreCase("entry");
    }

    private static double volumeFlow(Tag node) {
        double flow = node.quantity("flow", Dimension.VOLUME_FLOW);
        if (node.all("flow").anyMatch(bound -> node.value(bound, Dimension.VOLUME_FLOW) != flow)) {
            throw node.mistake("has a range of flows, and a load flow needs one value. Make the bounds equal");
        }
        return flow;
    }

    private double mean(String property, Dimension dimension) {
        // A scenario may feed in at a sink, which states no gas.
        List<Tag> sources = entries.stream()
                .filter(entry -> inNetwork(entry).name().equals("source"))
                .toList();
        if (sources.isEmpty()) {
            throw entries.get(0).mistake("is no source in the network, so its gas is not known. Nominate a source");
        }
        double sum = sources.stream()
                .mapToDouble(entry -> volumeFlow(entry) * inNetwork(entry).quantity(property, dimension))
                .sum();
        return sum / sources.stream().mapToDouble(Nomination::volumeFlow).sum();
    }

    private Tag inNetwork(Tag node) {
        return Objects.requireNonNull(networkNodes.get(node.id()));
    }

    boolean isSlack(Tag node) {
        return slacks.contains(node.id());
    }

    double slackPressure(Tag node) {
        return highest(node).orElseThrow(() -> node.mistake("balances the network and needs a <pressureMax>. Add it"));
    }

    /** The highest pressure that the network and the scenario allow at a node. */
    OptionalDouble highest(Tag node) {
        return bounds(node, "pressureMax", "lower").min();
    }

    OptionalDouble lowest(Tag node) {
        return bounds(node, "pressureMin", "upper").max();
    }

    private DoubleStream bounds(Tag node, String name, String otherBound) {
        Tag nominated = nominations.getOrDefault(node.id(), node);
        return DoubleStream.concat(
                node.all(name).mapToDouble(bound -> node.value(bound, Dimension.PRESSURE)),
                nominated
                        .all("pressure")
                        .filter(bound -> !bound.attribute("bound").equalsIgnoreCase(otherBound))
                        .mapToDouble(bound -> nominated.value(bound, Dimension.PRESSURE)));
    }

    void addTo(Section.Builder gas, double scale) {
        double density = mean("normDensity", Dimension.DENSITY);
        Fields.Builder properties = Fields.builder()
                .put("specificGravity", AIR_GAS_CONSTANT * mean("molarMass", MOLAR_MASS) / MOLAR_GAS_CONSTANT)
                .put("heatingValue", mean("calorificValue", Dimension.ENERGY_PER_VOLUME) / density + " J/kg")
                .put("dynamicViscosity", VISCOSITY)
                .put("criticalTemperature", mean("pseudocriticalTemperature", Dimension.TEMPERATURE))
                .put("criticalPressure", mean("pseudocriticalPressure", Dimension.PRESSURE));
        gas.setting("gases", Fields.EMPTY.with("natural-gas", properties.build()))
                .setting("temperature", mean("gasTemperature", Dimension.TEMPERATURE))
                .setting("compressibility", "papay");
        for (Tag node : nodes) {
            Fields.Builder terminal = Fields.builder().put("node", node.id());
            if (!isSlack(node)) {
                terminal.put("massFlow", scale * volumeFlow(node) * density);
            }
            gas.terminal(Element.of(
                    node.id() + (isEntry(node) ? "-entry" : "-exit"),
                    isEntry(node) ? "source" : "load",
                    terminal.build(),
                    node.origin()));
        }
    }
}
