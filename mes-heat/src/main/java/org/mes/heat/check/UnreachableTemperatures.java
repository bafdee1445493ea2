package org.mes.heat.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.mes.api.carrier.Start;
import org.mes.api.model.Problem;
import org.mes.api.schema.Dimension;
import org.mes.heat.circuit.Circuit;
import org.mes.heat.circuit.Exchanger;
import org.mes.heat.circuit.Nodes;
import org.mes.heat.law.HottestSupply;

/** The fixed temperatures that no state can meet, because they lie above the hottest water of their island. */
public final class UnreachableTemperatures {
    private record Demand(int node, double wanted, double hottest) {}

    private final Circuit circuit;
    private final HottestSupply hottest;
    private final List<Demand> unmet = new ArrayList<>();

    public UnreachableTemperatures(Circuit circuit, HottestSupply hottest) {
        this.circuit = circuit;
        this.hottest = hottest;
    }

    /** Takes the fixed values from a start, since a failure leaves none. */
    public void note(Start start) {
        unmet.clear();
        Nodes nodes = circuit.nodes();
        double[] x = start.values();
        for (int node = 0; node < nodes.size(); node++) {
            double most = hottest.of(nodes.island[node], x);
            if (x[nodes.temperature[node]] > most && start.isFixed(nodes.temperature[node])) {
                unmet.add(new Demand(node, x[nodes.temperature[node]], most));
            }
        }
    }

    public void explain(Findings findings) {
        Nodes nodes = circuit.nodes();
        for (Demand demand : unmet) {
            String id = nodes.table.id(demand.node);
            List<String> plants = circuit.exchangers().stream()
                    .filter(plant -> plant.supplies() && circuit.island(plant) == nodes.island[demand.node])
                    .map(Exchanger::id)
                    .toList();
            findings.add(Problem.error(
                    "supply-too-cold",
                    id + " cannot have a " + (nodes.isMirrored() ? "supplyTemperature" : "temperature") + " of "
                            + Dimension.TEMPERATURE.format(demand.wanted) + ": the hottest "
                            + (plants.isEmpty() ? "source" : "of " + Problem.listed(plants)) + " gives "
                            + Dimension.TEMPERATURE.format(demand.hottest)
                            + ". Lower it, or raise a source's outflowTemperature.",
                    Stream.concat(Stream.of(id), plants.stream()).toList()));
        }
    }
}
