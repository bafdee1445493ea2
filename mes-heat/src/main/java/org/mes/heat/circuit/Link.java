package org.mes.heat.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Table;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.fluid.hydraulics.NonReturn;

/**
 * A pipe, valve, pump or any other element that has a flow between two nodes.
 *
 * @param flow the variable of its mass flow
 * @param lift the variable of the pressure that it adds or takes away by itself; -1 if it has none
 * @param liftSign 1 if that is a rise, -1 if it is a drop
 * @param sections the number of pieces that each have their own properties of the liquid
 * @param cooling the heat that one line loses per kelvin above its surroundings, in W/K
 * @param curve the coefficients of a pump's rise by its flow; empty if it has none
 */
public record Link(
        Table table,
        int row,
        int from,
        int to,
        int flow,
        int lift,
        int liftSign,
        Resistance resistance,
        int sections,
        double cooling,
        double surroundings,
        List<Double> curve,
        boolean nonReturn) {

    /** Reads the rows of one type, from whichever fields that has, and makes their flows and lifts variables. */
    public static List<Link> read(Table table, Liquid liquid, double ambient, Assembly assembly) {
        int[] from = table.nodes(ElementType.FROM);
        int[] to = table.nodes(ElementType.TO);
        int[] flow = assembly.variables(table, LiquidFields.MASS_FLOW);
        boolean rises = table.type().field(liftName(true)).isPresent();
        int[] lift = Columns.variables(table, liftName(rises), assembly);
        if (flow.length == 0) {
            return List.of();
        }
        var resistance = Resistance.of(table, liquid.density().typical());
        double[] sections = Columns.numbers(table, "sections", 1);
        double[] length = Columns.numbers(table, LiquidFields.LENGTH.name(), 0);
        double[] loss = Columns.numbers(table, "heatLossCoefficient", 0);
        double[] surroundings = Columns.numbers(table, LiquidFields.AMBIENT.name(), ambient);
        Field curve = table.type().field("curve").orElse(null);
        boolean mayShut = table.type().field(NonReturn.FIELD.name()).isPresent();
        List<Link> links = new ArrayList<>(flow.length);
        for (int row = 0; row < flow.length; row++) {
            links.add(new Link(
                    table,
                    row,
                    from[row],
                    to[row],
                    flow[row],
                    lift[row],
                    rises ? 1 : -1,
                    resistance.apply(row),
                    liquid.varies() ? (int) sections[row] : 1,
                    loss[row] * length[row],
                    surroundings[row],
                    curve == null
                            ? List.of()
                            : Arrays.stream(table.values(row).numbers(curve))
                                    .boxed()
                                    .toList(),
                    mayShut && NonReturn.isSet(table, row)));
        }
        return links;
    }

    Link between(int first, int second) {
        return new Link(
                table,
                row,
                first,
                second,
                flow,
                lift,
                liftSign,
                resistance,
                sections,
                cooling,
                surroundings,
                curve,
                nonReturn);
    }

    public String id() {
        return table.id(row);
    }

    /** Whether it gives heat to the water or takes heat from it. */
    public boolean exchangesHeat() {
        return table.type().exchange() != ElementType.Exchange.NONE;
    }

    public boolean isPump() {
        return lift >= 0 && liftSign > 0 && !exchangesHeat();
    }

    /** Whether it is a control valve, by itself or in a consumer's substation. */
    public boolean isThrottle() {
        return lift >= 0 && liftSign < 0;
    }

    /** The rise or drop as the case gives it; NaN if it is solved for. */
    public double givenLift() {
        return table.numbers(table.type().field(liftName(liftSign > 0)).orElseThrow())[row];
    }

    private static String liftName(boolean rises) {
        return rises ? "pressureRise" : "pressureDrop";
    }

    public boolean hasCurve() {
        return !curve.isEmpty();
    }

    /** Whether it always ties the pressures at its ends, whatever its flow. */
    public boolean isLossless() {
        return lift < 0 && !nonReturn && resistance.isNone();
    }
}
