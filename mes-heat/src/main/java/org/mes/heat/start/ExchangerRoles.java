package org.mes.heat.start;

import java.util.List;
import java.util.function.Predicate;
import org.mes.api.carrier.Start;
import org.mes.heat.circuit.Circuit;
import org.mes.heat.circuit.Exchanger;
import org.mes.heat.circuit.Link;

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
