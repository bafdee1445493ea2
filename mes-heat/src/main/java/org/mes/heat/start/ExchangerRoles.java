package org.mes.heat.start;

import java.util.List;
import java.util.function.Predicate;
import org.mes.api.carrier.Start;
import org.mes.heat.circuit.Circuit;
import org.mes.heat.circuit.Exchanger;
import org.mes.heat.circuit.Link;
import org.mes.heat.circuit.Nodes;

/** Decides, for the start, which exchangers take the flow that the hydraulics leave them. */
final class ExchangerRoles {
    private final Circuit circuit;
    private final Start start;
    private final boolean[] balancing;

    ExchangerRoles(Circuit circuit, Start start) {
        this.circuit = circuit;
        this.start = start;
        balancing = new boolean[circuit.exchangers().size()];
        boolean[] served = new boolean[circuit.nodes().islands];
        choose(served, exchanger -> !start.isKnown(exchanger.heat()) || isDrivenByPressure(exchanger));
        if (!circuit.nodes().isMirrored()) {
            int[] island = circuit.nodes().island;
            circuit.links().stream().filter(Link::isPump).forEach(pump -> served[island[pump.from()]] = true);
            circuit.terminals().forEach(terminal -> served[island[terminal.node()]] |= isOpen(terminal.flow()));
        }
        choose(served, exchanger -> !start.isKnown(exchanger.outflow()));
        choose(served, exchanger -> exchanger.supplies() && exchanger.given().lift());
        choose(served, Exchanger::supplies);
        if (circuit.nodes().isMirrored()) {
            openAtSurplusPressures();
        } else {
            openAtGivenRises();
        }
    }

    /** Where an island has more fixed pressures than its pumps can hold, they decide the flows of the plants there. */
    private void openAtSurplusPressures() {
        Nodes nodes = circuit.nodes();
        boolean[] open = new boolean[nodes.size()];
        for (int i = 0; i < balancing.length; i++) {
            open[nodes.ofPoint(circuit.exchangers().get(i).inlet())] |= balancing[i];
        }
        int[] surplus = new int[nodes.islands];
        boolean[] anchored = new boolean[nodes.islands];
        for (int node = 0; node < open.length; node++) {
            if (start.isFixed(nodes.pressure[node])) {
                surplus[nodes.island[node]] += open[node] ? 0 : 1;
                anchored[nodes.island[node]] |= open[node];
            }
        }
        for (Link pump : circuit.links()) {
            surplus[nodes.island[pump.from()]] -= pump.isPump() && !start.isFixed(pump.lift()) ? 1 : 0;
        }
        for (int i = 0; i < balancing.length; i++) {
            Exchanger plant = circuit.exchangers().get(i);
            int node = nodes.ofPoint(plant.inlet());
            balancing[i] |= plant.supplies()
                    && start.isFixed(nodes.pressure[node])
                    && !open[node]
                    && isOpen(plant.flow())
                    && surplus[nodes.island[node]] > (anchored[nodes.island[node]] ? 0 : 1);
        }
    }

    /** Likewise a plant's given rise decides its flow, whatever its unit expects, unless another's rise is open. */
    private void openAtGivenRises() {
        boolean[] yielding = new boolean[circuit.nodes().islands];
        List<Exchanger> exchangers = circuit.exchangers();
        for (int i = 0; i < balancing.length; i++) {
            yielding[circuit.island(exchangers.get(i))] |=
                    balancing[i] && !exchangers.get(i).given().lift();
        }
        for (int i = 0; i < balancing.length; i++) {
            Exchanger plant = exchangers.get(i);
            balancing[i] |= plant.supplies()
                    && plant.given().lift()
                    && !plant.given().heat()
                    && isOpen(plant.flow())
                    && !yielding[circuit.island(plant)];
        }
    }

    private boolean isDrivenByPressure(Exchanger exchanger) {
        return (exchanger.isTwoWay() || exchanger.given().lift()) && !start.isKnown(exchanger.outflow());
    }

    /** Lets the candidates balance the islands that nothing balances yet. */
    private void choose(boolean[] served, Predicate<Exchanger> candidate) {
        boolean[] before = served.clone();
        List<Exchanger> exchangers = circuit.exchangers();
        for (int i = 0; i < balancing.length; i++) {
            Exchanger exchanger = exchangers.get(i);
            int island = circuit.island(exchanger);
            if (!before[island] && !start.isKnown(exchanger.flow()) && candidate.test(exchanger)) {
                balancing[i] = true;
                served[island] = true;
            }
        }
    }

    /** Whether an exchanger's flow is the one that carries its known heat. */
    boolean carriesHeat(int exchanger) {
        return !balancing[exchanger]
                && !start.isKnown(circuit.exchangers().get(exchanger).flow());
    }

    boolean isOpen(int variable) {
        return !start.isKnown(variable);
    }

    boolean hasKnownFlow(Exchanger exchanger) {
        return start.isKnown(exchanger.flow());
    }

    boolean hasKnownHeat(Exchanger exchanger) {
        return start.isKnown(exchanger.heat());
    }

    boolean hasKnownDifference(Exchanger exchanger) {
        return exchanger.given().difference() && !exchanger.given().outflow();
    }

    boolean hasKnownOutflow(Exchanger exchanger) {
        return start.isKnown(exchanger.outflow()) && !hasKnownDifference(exchanger);
    }
}
