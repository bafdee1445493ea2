package org.mes.heat.law;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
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

    public ConduitCooling(Circuit circuit) {
        this.circuit = circuit;
        conduits = circuit.conduits();
        groups = Rows.groupedBy(conduits.size(), i -> link(i).cooling() > 0 ? link(i).sections() : 0);
        groups.removeIf(rows -> !(link(rows.row(0)).cooling() > 0));
        transport = circuit.liquid().heatCapacity().varies() ? byFormula() : new ConstantCapacityCooling(circuit);
    }

    /** The temperature at the end of a link from which its water comes. Standing water counts as coming from the first. */
    public static Term upstream(Term flow, Term atFrom, Term atTo) {
        return flow.plus(NoFlow.LIMIT).ifNegative(atTo, atFrom);
    }

    /** Streams that have the conduits as their first links, in order, and room for so many more. */
    public Streams streams(int more) {
        Streams streams = new Streams(conduits.size() + more);
        conduits.forEach(conduit ->
                streams.addLink(conduit.from(), conduit.to(), conduit.link().flow()));
        return streams;
    }

    /** Sets the outlets of those first links. */
    public Streams.Transport transport() {
        return transport;
    }

    /**
     * The heat that the rows of a table lose.
     *
     * @param lines for each line of the pipes, the conduit of each row, or -1
     * @param withoutConduit the loss of a line that has none
     */
    public Formula heatLoss(double withoutConduit, int[]... lines) {
        HeatLoss loss = new HeatLoss(conduits.size(), lines, withoutConduit);
        for (Rows rows : groups) {
            loss.add(rows, term(rows, (law, inlet) -> law.heatLoss(inlet, sections(rows))));
        }
        return loss;
    }

    private Streams.Transport byFormula() {
        Rows cooled = Rows.where(conduits.size(), i -> link(i).cooling() > 0);
        int[] flows = new int[conduits.size()];
        Arrays.setAll(flows, i -> link(i).flow());
        Tangents outlets = new Tangents(flows);
        groups.forEach(rows -> outlets.add(rows, term(rows, (law, inlet) -> law.outlet(inlet, sections(rows)))));
        return (x, into, withSlopes) -> {
            if (withSlopes) {
                outlets.update(x);
            } else {
                outlets.updateValues(x);
            }
            for (int position = 0; position < cooled.size(); position++) {
                int conduit = cooled.row(position);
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
