package org.mes.heat.law;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mes.api.carrier.Formula;
import org.mes.fluid.hydraulics.NoFlow;
import org.mes.fluid.law.Rows;
import org.mes.fluid.law.Term;
import org.mes.fluid.mixing.Streams;
import org.mes.heat.circuit.Circuit;
import org.mes.heat.circuit.Conduit;
import org.mes.heat.circuit.Link;

/** Applies {@link PipeCooling} to the conduits of a circuit. */
public final class ConduitCooling implements Streams.Transport {
    private final Circuit circuit;
    private final List<Conduit> conduits;
    private final int[] cooled;
    private final Tangents outlets;
    private final Formula[] losses;
    private final int[] positions;

    public ConduitCooling(Circuit circuit) {
        this.circuit = circuit;
        conduits = circuit.conduits();
        cooled = IntStream.range(0, conduits.size())
                .filter(i -> link(i).cooling() > 0)
                .toArray();
        outlets = new Tangents(
                conduits.stream().mapToInt(conduit -> conduit.link().flow()).toArray());
        losses = new Formula[conduits.size()];
        Arrays.fill(losses, (Formula) (row, x, gradient) -> 0);
        positions = new int[losses.length];
        Rows.groupedBy(conduits.size(), i -> link(i).cooling() > 0 ? link(i).sections() : 0)
                .forEach((sections, rows) -> {
                    if (sections > 0) {
                        addGroup(rows, sections);
                    }
                });
    }

    /** The temperature at the end of a link from which its water comes. Standing water counts as coming from the first. */
    public static Term upstream(Term flow, Term atFrom, Term atTo) {
        return flow.plus(NoFlow.LIMIT).ifNegative(atTo, atFrom);
    }

    private void addGroup(Rows rows, int sections) {
        int[] temperature = circuit.nodes().temperature;
        Term flow = rows.variable(i -> link(i).flow());
        Term inlet = upstream(
                flow,
                rows.variable(i -> temperature[conduits.get(i).from()]),
                rows.variable(i -> temperature[conduits.get(i).to()]));
        PipeCooling law = new PipeCooling(
                circuit.liquid().heatCapacity(),
                flow,
                rows.constant(i -> link(i).cooling() / sections),
                rows.constant(i -> link(i).surroundings()));
        outlets.add(rows, law.outlet(inlet, sections));
        Formula loss = law.heatLoss(inlet, sections).formula();
        for (int position = 0; position < rows.size(); position++) {
            losses[rows.row(position)] = loss;
            positions[rows.row(position)] = position;
        }
    }

    private Link link(int conduit) {
        return conduits.get(conduit).link();
    }

    /** Streams that have the conduits as their first links, in order. */
    public Streams streams() {
        Streams streams = new Streams();
        conduits.forEach(conduit ->
                streams.addLink(conduit.from(), conduit.to(), conduit.link().flow()));
        return streams;
    }

    @Override
    public void carry(double[] x, Streams.Outlets into) {
        outlets.update(x);
        for (int conduit : cooled) {
            into.set(conduit, outlets.value(conduit), outlets.byFlow(conduit), outlets.byOthers(conduit));
        }
    }

    /** The heat that a conduit loses. */
    public double heatLoss(int conduit, double[] x, Formula.Gradient gradient) {
        return losses[conduit].evaluate(positions[conduit], x, gradient);
    }
}
