package org.mes.io.gaslib;

import java.util.List;
import java.util.Map;
import java.util.Objects;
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
    private final List<Tag> entries;
    private final Tag slack;

    Nomination(Tag scenario, Map<String, Tag> networkNodes) {
        this.networkNodes = networkNodes;
        nodes = scenario.all("node").toList();
        for (Tag node : nodes) {
            if (!networkNodes.containsKey(node.id())) {
                throw node.mistake("is not in the network. Check that the scenario belongs to it");
            } else if (!isEntry(node) && !node.attribute("type").equalsIgnoreCase("exit")) {
                throw node.mistake("needs the type entry or exit");
            }
        }
        entries = nodes.stream()
                .filter(node -> isEntry(node) && volumeFlow(node) > 0)
                .toList();
        slack = entries.stream()
                .reduce((first, next) -> volumeFlow(next) > volumeFlow(first) ? next : first)
                .orElseThrow(() -> scenario.mistake("has no entry with a flow. Nominate one"));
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
        double sum = entries.stream()
                .mapToDouble(entry -> volumeFlow(entry)
                        * Objects.requireNonNull(networkNodes.get(entry.id())).quantity(property, dimension))
                .sum();
        return sum / entries.stream().mapToDouble(Nomination::volumeFlow).sum();
    }

    String slack() {
        return slack.id();
    }

    double slackPressure() {
        double highest =
                Objects.requireNonNull(networkNodes.get(slack.id())).quantity("pressureMax", Dimension.PRESSURE);
        return slack.all("pressure")
                .filter(bound -> !bound.attribute("bound").equals("lower"))
                .mapToDouble(bound -> slack.value(bound, Dimension.PRESSURE))
                .reduce(highest, Math::min);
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
            if (!node.id().equals(slack.id())) {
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
