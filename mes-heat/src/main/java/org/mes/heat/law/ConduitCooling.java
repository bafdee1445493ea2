package org.mes.heat.law;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.mes.api.carrier.Formula;
import org.mes.fluid.hydraulics.NoFlow;
import org.mes.fluid.law.Rows;
import org.mes.fluid.law.Tangents;
import org.mes.fluid.law.Term;
import org.mes.fluid.mixing.Streams;
import org.mes.heat.circuit.Circuit;
import org.mes.heat.circuit.Conduit;
import org.mes.heat.circuit.Link;

/** Applies {@link PipeCooling} to the conduits of a circuit. */
public final class ConduitCooling {
    private final Circuit circuit;
    private final List<Conduit> conduits;
    private final List<Rows> groups;
    private final Streams.Transport transport;
    private final Formula[] losses;
    private final int[] positions;

    public ConduitCooling(Circuit circuit) {
        this.circuit = circuit;
        conduits = circuit.conduits();
        groups = new ArrayList<>(Rows.groupedBy(conduits.size(), i -> link(i).cooling() > 0 ? link(i).sections() : 0)
                .values());
        groups.removeIf(rows -> !(link(rows.row(0)).cooling() > 0));
        transport = circuit.liquid().heatCapacity().varies() ? byFormula() : new ConstantCapacityCooling(circuit);
        losses = new Formula[conduits.size()];
        positions = new int[losses.length];
        for (Rows rows : groups) {
            Formula loss = term(rows, (law, inlet) -> law.heatLoss(inlet, sections(rows)))
                    .formula();
            for (int position = 0; position < rows.size(); position++) {
                losses[rows.row(position)] = loss;
                positions[rows.row(position)] = position;
            }
        }
    }

    /** The temperature at the end of a link from which its water comes. Standing water counts as coming from the first. */
    public static Term upstream(Term flow, Term atFrom, Term atTo) {
        return flow.plus(NoFlow.LIMIT).ifNegative(atTo, atFrom);
    }

    /** Streams that have the conduits as their first links, in order. */
    public Streams streams() {
        Streams streams = new Streams();
        conduits.forEach(conduit ->
                streams.addLink(conduit.from(), conduit.to(), conduit.link().flow()));
        return streams;
    }

    /** Sets the outlets of those first links. */
    public Streams.Transport transport() {
        return transport;
    }

    /** The heat that a conduit loses. */
    public double heatLoss(int conduit, double[] x, Formula.Gradient gradient) {
        return link(conduit).cooling() > 0 ? losses[conduit].evaluate(positions[conduit], x, gradient) : 0;
    }

    private Streams.Transport byFormula() {
        int[] cooled = IntStream.range(0, conduits.size())
                .filter(i -> link(i).cooling() > 0)
                .toArray();
        Tangents outlets = new Tangents(
                conduits.stream().mapToInt(conduit -> conduit.link().flow()).toArray());
        groups.forEach(rows -> outlets.add(rows, term(rows, (law, inlet) -> law.outlet(inlet, sections(rows)))));
        return (x, into) -> {
            outlets.update(x);
            for (int conduit : cooled) {
                into.set(conduit, outlets.value(conduit), outlets.byFlow(conduit), outlets.byOthers(conduit));
            }
        };
    }

    /** A quantity of a group's conduits, from their law and their inlet temperature. */
    private Term term(Rows rows, BiFunction<PipeCooling, Term, Term> quantity) {
        int[] temperature = circuit.nodes().temperature;
        Term flow = rows.variable(i -> link(i).flow());
        Term inlet = upstream(
                flow,
                rows.variable(i -> temperature[conduits.get(i).from()]),
                rows.variable(i -> temperature[conduits.get(i).to()]));
        return quantity.apply(PipeCooling.of(circuit.liquid(), rows, this::link, flow), inlet);
    }

    private int sections(Rows rows) {
        return link(rows.row(0)).sections();
    }

    private Link link(int conduit) {
        return conduits.get(conduit).link();
    }
}
