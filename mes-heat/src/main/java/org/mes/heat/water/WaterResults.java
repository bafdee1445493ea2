package org.mes.heat.water;

import java.util.Arrays;
import java.util.List;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Formula;
import org.mes.api.carrier.Table;
import org.mes.api.schema.ElementType;
import org.mes.fluid.hydraulics.Friction;
import org.mes.fluid.law.Rows;
import org.mes.fluid.law.Term;
import org.mes.heat.circuit.Circuit;
import org.mes.heat.circuit.Link;
import org.mes.heat.circuit.LiquidFields;
import org.mes.heat.law.ConduitCooling;

/** Binds the results that follow from the variables of a water section. */
final class WaterResults {
    private final Circuit circuit;
    private final Assembly assembly;
    private final int[] temperature;

    WaterResults(Circuit circuit, Assembly assembly) {
        this.circuit = circuit;
        this.assembly = assembly;
        temperature = circuit.nodes().temperature;
    }

    /** A source that runs backwards takes the water of its node. */
    void bindSources(Table sources, int[] flows, int[] temperatures) {
        Rows rows = Rows.all(sources.size());
        int[] node = sources.nodes(ElementType.NODE);
        Term flow = rows.variable(flows);
        Term passing = flow.ifNegative(rows.variable(row -> temperature[node[row]]), rows.variable(temperatures));
        assembly.derive(sources, WaterSchema.CARRIED_HEAT, carriedHeat(flow, passing));
    }

    void bindLoads(Table loads, int[] flows) {
        Rows rows = Rows.all(loads.size());
        int[] drawn = Arrays.stream(loads.nodes(ElementType.NODE))
                .map(node -> temperature[node])
                .toArray();
        assembly.derive(loads, WaterSchema.TEMPERATURE, Formula.of(drawn));
        assembly.derive(loads, WaterSchema.CARRIED_HEAT, carriedHeat(rows.variable(flows), rows.variable(drawn)));
    }

    private Formula carriedHeat(Term flow, Term passing) {
        Term ambient = Term.of(circuit.ambient());
        return flow.times(circuit.liquid().heatCapacity().mean(passing, ambient))
                .times(passing.minus(ambient))
                .formula();
    }

    /** The pipes are the first links, so a row is also the position of its link. */
    void bindPipes(Table pipes, ConduitCooling cooling) {
        List<Link> links = circuit.links();
        Rows rows = Rows.all(pipes.size());
        Term flow = rows.variable(row -> links.get(row).flow());
        Term inlet = ConduitCooling.upstream(
                flow,
                rows.variable(row -> temperature[links.get(row).from()]),
                rows.variable(row -> temperature[links.get(row).to()]));
        Term area =
                rows.constant(row -> Friction.area(links.get(row).resistance().diameter()));
        assembly.derive(
                pipes,
                LiquidFields.VELOCITY,
                flow.over(area).over(circuit.liquid().density().at(inlet)).formula());
        int[] conduit = new int[pipes.size()];
        Arrays.fill(conduit, -1);
        for (int i = 0; i < circuit.conduits().size(); i++) {
            Link link = circuit.conduits().get(i).link();
            if (link.table().equals(pipes)) {
                conduit[link.row()] = i;
            }
        }
        double withoutConduit = circuit.settings().thermal() ? 0 : Double.NaN;
        assembly.derive(pipes, WaterSchema.HEAT_LOSS, cooling.heatLoss(withoutConduit, conduit));
    }
}
