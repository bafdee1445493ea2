package org.mes.heat.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.mes.api.carrier.NodeSets;
import org.mes.api.carrier.Start;
import org.mes.api.model.Problem;
import org.mes.api.schema.Dimension;
import org.mes.fluid.hydraulics.NoFlow;
import org.mes.fluid.mixing.Mixing;
import org.mes.heat.circuit.Circuit;
import org.mes.heat.circuit.Exchanger;
import org.mes.heat.circuit.Link;
import org.mes.heat.circuit.Nodes;
import org.mes.heat.law.CircuitEquations;

/** Explains a failure by the conditions that no state can meet. A failure leaves no values, so it reads the start's. */
public final class Contradictions {
    private final Circuit circuit;
    private final CircuitEquations equations;
    private final Nodes nodes;
    private final List<Integer> heldNodes = new ArrayList<>();
    private double[] x = {};
    private IntPredicate fixed = variable -> false;

    public Contradictions(Circuit circuit, CircuitEquations equations) {
        this.circuit = circuit;
        this.equations = equations;
        nodes = circuit.nodes();
    }

    /** Takes the estimate that has just been made. */
    public void note(Start start) {
        fixed = start::isFixed;
        heldNodes.clear();
        for (int node = 0; node < nodes.size() && circuit.settings().thermal(); node++) {
            if (start.isFixed(nodes.temperature[node])) {
                heldNodes.add(node);
            }
        }
        x = heldNodes.isEmpty() ? x : start.values().clone();
    }

    public void explain(Findings findings) {
        List<Integer> reachable = new ArrayList<>();
        for (int node : heldNodes) {
            if (x[nodes.temperature[node]] > equations.hottest().of(nodes.island[node], x)) {
                findings.add(tooHot(node));
            } else {
                reachable.add(node);
            }
        }
        Mixing mixing = equations.mixing();
        if (mixing != null && !reachable.isEmpty()) {
            mixing.update(x);
            findings.error(
                    "no-flow",
                    reachable.stream()
                            .filter(node -> NoFlow.isStanding(mixing.inflow(node))
                                    && x[nodes.temperature[node]] != circuit.ambient()
                                    && demandDecidesFlows(nodes.island[node]))
                            .map(nodes.table::id)
                            .toList(),
                    () -> "No water flows to %s, so nothing can keep the " + temperatureName() + " that is fixed there."
                            + " Leave it out, or add a bypass that keeps the water warm.");
        }
        explainDirections(findings);
        if (circuit.settings().thermal() && !findings.hasError()) {
            new UnreachableHeat(circuit, fixed).explain(findings);
        }
    }

    private Problem tooHot(int node) {
        String id = nodes.table.id(node);
        List<String> plants = circuit.exchangers().stream()
                .filter(plant -> plant.supplies() && circuit.island(plant) == nodes.island[node])
                .map(Exchanger::id)
                .toList();
        return Problem.error(
                "supply-too-cold",
                id + " cannot have a " + temperatureName() + " of "
                        + Dimension.TEMPERATURE.format(x[nodes.temperature[node]]) + ": the hottest "
                        + (plants.isEmpty() ? "source" : "of " + Problem.listed(plants)) + " gives "
                        + Dimension.TEMPERATURE.format(equations.hottest().of(nodes.island[node], x))
                        + ". Lower it, or raise a source's outflowTemperature.",
                Stream.concat(Stream.of(id), plants.stream()).toList());
    }

    private String temperatureName() {
        return nodes.isMirrored() ? "supplyTemperature" : "temperature";
    }

    /** Whether one plant serves given demands, with no valve that could open to let more water through. */
    private boolean demandDecidesFlows(int island) {
        long open = circuit.exchangers().stream()
                .filter(exchanger -> circuit.island(exchanger) == island)
                .filter(exchanger -> exchanger.supplies()
                        || !(exchanger.given().heat() || exchanger.given().flow()))
                .count();
        return open == 1
                && circuit.links().stream()
                        .noneMatch(link ->
                                nodes.island[link.from()] == island && link.lift() >= 0 && !link.exchangesHeat());
    }

    /** A consumer that lies between the same two lines as a plant, and points the same way, cannot be supplied by it. */
    private void explainDirections(Findings findings) {
        NodeSets lines = new NodeSets(nodes.size());
        for (Link link : circuit.links()) {
            if (link.lift() < 0 || link.isPump()) {
                lines.join(link.from(), link.to());
            }
        }
        List<Exchanger> oneWay = circuit.exchangers().stream()
                .filter(exchanger -> !nodes.isMirrored() && !exchanger.isTwoWay() && !exchanger.isReversible())
                .filter(exchanger -> lines.first(exchanger.inlet()) != lines.first(exchanger.outlet()))
                .toList();
        Set<List<Integer>> ofPlants = new HashSet<>();
        oneWay.stream().filter(Exchanger::supplies).forEach(plant -> ofPlants.add(ends(plant, lines)));
        List<Exchanger> consumers = oneWay.stream()
                .filter(consumer -> !consumer.supplies() && ofPlants.contains(ends(consumer, lines)))
                .toList();
        if (consumers.isEmpty()) {
            return;
        }
        Set<List<Integer>> disputed = new HashSet<>();
        consumers.forEach(consumer -> disputed.add(ends(consumer, lines)));
        List<String> plants = oneWay.stream()
                .filter(plant -> plant.supplies() && disputed.contains(ends(plant, lines)))
                .map(Exchanger::id)
                .toList();
        List<String> ids = consumers.stream().map(Exchanger::id).toList();
        findings.add(Problem.error(
                "runs-backwards",
                Problem.listed(ids) + " would take water from the same line as " + Problem.listed(plants)
                        + ". A plant leads from the return to the supply, and a consumer from the supply to the return."
                        + " Swap from and to of whichever is drawn backwards.",
                Stream.concat(ids.stream(), plants.stream()).toList()));
    }

    private static List<Integer> ends(Exchanger exchanger, NodeSets lines) {
        return List.of(lines.first(exchanger.inlet()), lines.first(exchanger.outlet()));
    }
}
