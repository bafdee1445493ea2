package org.mes.heat.law;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.mes.fluid.law.Rows;
import org.mes.fluid.law.Term;
import org.mes.heat.circuit.Circuit;
import org.mes.heat.circuit.Exchanger;
import org.mes.heat.circuit.Link;
import org.mes.heat.circuit.Liquid;

/** Applies {@link PressureDrop} to the links of a circuit, section by section, at the temperatures along each. */
final class LinkDrops {
    /**
     * The links that share one formula. They are kept apart so that none has a slot that is always zero, which would
     * hide from the diagnosis that its flow and its temperatures are unrelated.
     */
    private record Shape(
            boolean rough, boolean fixedLoss, boolean climbs, boolean lifts, Course course, int sections) {}

    /** How the temperature runs along a link. */
    private enum Course {
        IRRELEVANT,
        BETWEEN_NODES,
        LEVEL,
        COOLING,
        ONE_WAY_EXCHANGE,
        TWO_WAY_EXCHANGE
    }

    private final Circuit circuit;
    private final List<Link> links;
    private final Map<Integer, Exchanger> exchangerOfFlow = new HashMap<>();

    private LinkDrops(Circuit circuit) {
        this.circuit = circuit;
        links = circuit.links();
        if (followsTemperature()) {
            circuit.exchangers().forEach(exchanger -> exchangerOfFlow.put(exchanger.flow(), exchanger));
        }
    }

    /** Hands over the chosen links in groups, each with the pressure that they lose apart from their lifts. */
    static void forEachGroup(Circuit circuit, IntPredicate chosen, BiConsumer<Rows, Term> action) {
        LinkDrops drops = new LinkDrops(circuit);
        Shape leftOut = new Shape(false, false, false, false, Course.IRRELEVANT, 0);
        Rows.groupedBy(drops.links.size(), i -> chosen.test(i) ? drops.shape(drops.links.get(i)) : leftOut)
                .forEach((shape, rows) -> {
                    if (shape.sections > 0) {
                        action.accept(rows, drops.drop(shape, rows));
                    }
                });
    }

    private boolean followsTemperature() {
        Liquid liquid = circuit.liquid();
        return liquid.density().varies() || liquid.viscosity().varies();
    }

    private Shape shape(Link link) {
        double[] height = circuit.nodes().height;
        Course course = course(link);
        return new Shape(
                link.resistance().perDarcy() > 0,
                link.resistance().fixed() > 0,
                course != Course.IRRELEVANT && height[link.from()] != height[link.to()],
                link.lift() >= 0,
                course,
                course == Course.COOLING || course == Course.BETWEEN_NODES ? link.sections() : 1);
    }

    private Course course(Link link) {
        if (!followsTemperature()) {
            return Course.IRRELEVANT;
        }
        if (!circuit.settings().thermal()) {
            return Course.BETWEEN_NODES;
        }
        if (link.exchangesHeat()) {
            return link.lift() < 0 ? Course.TWO_WAY_EXCHANGE : Course.ONE_WAY_EXCHANGE;
        }
        return link.cooling() > 0 ? Course.COOLING : Course.LEVEL;
    }

    private Term drop(Shape shape, Rows rows) {
        int[] temperature = circuit.nodes().temperature;
        Term flow = rows.variable(i -> links.get(i).flow());
        PressureDrop law = new PressureDrop(circuit, rows, flow);
        Term atFrom = rows.variable(i -> temperature[links.get(i).from()]);
        Term atTo = rows.variable(i -> temperature[links.get(i).to()]);
        Term upstream = ConduitCooling.upstream(flow, atFrom, atTo);
        return switch (shape.course) {
            case IRRELEVANT, LEVEL -> law.between(upstream, upstream);
            case ONE_WAY_EXCHANGE -> law.between(atFrom, outflow(rows));
            case TWO_WAY_EXCHANGE -> law.between(upstream, outflow(rows));
            case BETWEEN_NODES -> {
                Term rise = atTo.minus(atFrom).over(shape.sections);
                yield bySections(law, atFrom, inlet -> inlet.plus(rise), shape.sections);
            }
            case COOLING -> {
                PipeCooling cooling = new PipeCooling(
                        circuit.liquid().heatCapacity(),
                        flow,
                        rows.constant(i -> links.get(i).cooling() / shape.sections),
                        rows.constant(i -> links.get(i).surroundings()));
                yield bySections(law, upstream, cooling::outlet, shape.sections);
            }
        };
    }

    private Term outflow(Rows rows) {
        return rows.variable(i ->
                Objects.requireNonNull(exchangerOfFlow.get(links.get(i).flow())).outflow());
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
