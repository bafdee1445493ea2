package org.mes.heat.law;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.mes.fluid.law.Rows;
import org.mes.fluid.law.Term;
import org.mes.heat.circuit.Circuit;
import org.mes.heat.circuit.Link;

/** Applies {@link PressureDrop} to the links of a circuit, section by section, at the temperatures along each. */
final class LinkDrops {
    private final Circuit circuit;
    private final List<Link> links;
    private final boolean followsTemperature;
    private final Map<Integer, Integer> outflowOfFlow = new HashMap<>();

    private LinkDrops(Circuit circuit) {
        this.circuit = circuit;
        links = circuit.links();
        followsTemperature = circuit.liquid().density().varies()
                || circuit.liquid().viscosity().varies();
        if (followsTemperature) {
            circuit.exchangers().forEach(exchanger -> outflowOfFlow.put(exchanger.flow(), exchanger.outflow()));
        }
    }

    /**
     * The links in groups that share one formula, each with the pressure that they lose apart from their lifts.
     *
     * @param apart marks links that must not share a group with the others
     */
    static Map<Rows, Term> inGroups(Circuit circuit, boolean[] apart) {
        LinkDrops drops = new LinkDrops(circuit);
        Map<Rows, Term> groups = new LinkedHashMap<>();
        for (Rows rows : Rows.groupedBy(apart.length, i -> drops.shape(drops.links.get(i), apart[i]))) {
            groups.put(rows, drops.drop(rows));
        }
        return groups;
    }

    /**
     * A number that is equal for links of one formula. Links are kept apart so that none has a slot that is always zero,
     * which would hide from the diagnosis that its flow and its temperatures are unrelated.
     */
    private int shape(Link link, boolean apart) {
        double[] height = circuit.nodes().height;
        int shape = followsTemperature ? link.sections() : 1;
        shape = Rows.key(shape, apart);
        shape = Rows.key(shape, link.lift() >= 0);
        shape = Rows.key(shape, link.resistance().perDarcy() > 0);
        shape = Rows.key(shape, link.resistance().fixed() > 0);
        shape = Rows.key(shape, followsTemperature && link.exchangesHeat());
        shape = Rows.key(shape, followsTemperature && link.cooling() > 0);
        return Rows.key(shape, followsTemperature && height[link.from()] != height[link.to()]);
    }

    private Term drop(Rows rows) {
        Link first = links.get(rows.row(0));
        Term flow = rows.variable(i -> links.get(i).flow());
        PressureDrop law = new PressureDrop(circuit, rows, flow);
        if (!followsTemperature) {
            return law.between(Term.ZERO, Term.ZERO);
        }
        int[] temperature = circuit.nodes().temperature;
        Term atFrom = rows.variable(i -> temperature[links.get(i).from()]);
        Term atTo = rows.variable(i -> temperature[links.get(i).to()]);
        Term upstream = ConduitCooling.upstream(flow, atFrom, atTo);
        if (!circuit.settings().thermal()) {
            Term rise = atTo.minus(atFrom).over(first.sections());
            return bySections(law, atFrom, inlet -> inlet.plus(rise), first.sections());
        }
        if (first.exchangesHeat()) {
            Term outflow = rows.variable(
                    i -> Objects.requireNonNull(outflowOfFlow.get(links.get(i).flow())));
            return law.between(first.lift() < 0 ? upstream : atFrom, outflow);
        }
        PipeCooling cooling = PipeCooling.of(circuit.liquid(), rows, links::get, flow);
        return bySections(law, upstream, cooling::outlet, first.sections());
    }

    private static Term bySections(PressureDrop law, Term first, UnaryOperator<Term> next, int sections) {
        Term sum = Term.ZERO;
        Term inlet = first;
        for (int section = 0; section < sections; section++) {
            Term outlet = next.apply(inlet);
            sum = sum.plus(law.between(inlet, outlet));
            inlet = outlet;
        }
        return sum.over(sections);
    }
}
