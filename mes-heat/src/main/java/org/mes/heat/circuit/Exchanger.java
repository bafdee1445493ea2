package org.mes.heat.circuit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Table;
import org.mes.api.schema.ElementType;
import org.mes.fluid.hydraulics.NoFlow;

/**
 * A plant, a consumer or any other element that gives heat to the water that passes it, or takes heat from it.
 *
 * @param inlet the mixing point from which a positive flow comes
 * @param sign 1 if a positive heat goes into the water, -1 if it is taken from it
 * @param flow the variable of its mass flow; likewise {@code heat}, and {@code outflow} for a temperature
 * @param reverseOutflow the temperature at which it lets water out when it runs backwards; NaN if it cannot
 * @param link the link that it is; null for a terminal of the heat section
 */
public record Exchanger(
        Table table,
        int row,
        int inlet,
        int outlet,
        int sign,
        int flow,
        int heat,
        int outflow,
        double reverseOutflow,
        Given given,
        @Nullable Link link) {

    /** Which of its quantities the case gives. A control or a store may still move their values. */
    public record Given(boolean heat, boolean flow, boolean outflow, boolean difference, boolean lift) {}

    /** Where one row is connected. */
    public record Connection(
            int inlet, int outlet, int flow, @Nullable Link link) {}

    /**
     * Reads the rows of one type, and binds their heat and temperatures.
     *
     * @param temperature the variable of each mixing point
     */
    public static List<Exchanger> read(Table table, List<Connection> rows, int[] temperature, Assembly assembly) {
        int sign = table.type().exchange() == ElementType.Exchange.SUPPLIES ? 1 : -1;
        var differenceField = table.type().field("temperatureDifference").orElseThrow();
        double[] difference = table.numbers(differenceField);
        int[] heat = assembly.variables(table, LiquidFields.HEAT);
        int[] outflow = Columns.variables(table, "outflowTemperature", assembly);
        double[] reverse = Columns.numbers(table, LiquidFields.REVERSE_OUTFLOW.name(), Double.NaN);
        List<Exchanger> exchangers = new ArrayList<>(heat.length);
        for (int row = 0; row < heat.length; row++) {
            Connection at = rows.get(row);
            Link link = at.link;
            Given given = new Given(
                    assembly.isFixed(heat[row]),
                    assembly.isFixed(at.flow),
                    assembly.isFixed(outflow[row]),
                    !Double.isNaN(difference[row]),
                    link != null && link.lift() >= 0 && assembly.isFixed(link.lift()));
            exchangers.add(new Exchanger(
                    table,
                    row,
                    at.inlet,
                    at.outlet,
                    sign,
                    at.flow,
                    heat[row],
                    outflow[row],
                    reverse[row],
                    given,
                    link));
        }
        assembly.alternative(table, differenceField, outflow, (row, x, gradient) -> {
            Exchanger exchanger = exchangers.get(row);
            int upstream = exchanger.upstream(x);
            gradient.add(outflow[row], sign);
            gradient.add(temperature[exchanger.inlet], upstream == exchanger.inlet ? -sign : 0);
            if (exchanger.isTwoWay()) {
                gradient.add(temperature[exchanger.outlet], upstream == exchanger.inlet ? 0 : -sign);
            }
            return sign * (x[outflow[row]] - x[temperature[upstream]]);
        });
        return exchangers;
    }

    Exchanger between(int first, int second) {
        return new Exchanger(table, row, first, second, sign, flow, heat, outflow, reverseOutflow, given, link);
    }

    public String id() {
        return table.id(row);
    }

    public boolean supplies() {
        return sign > 0;
    }

    /** Whether it has no pump or valve of its own, and works alike in both directions. */
    public boolean isTwoWay() {
        return link != null && link.lift() < 0;
    }

    public boolean isReversible() {
        return !Double.isNaN(reverseOutflow);
    }

    /** Whether its own valve or pump sets its flow, to carry the heat that is asked of it. */
    public boolean followsHeat() {
        if (given.flow || isTwoWay()) {
            return false;
        }
        // A consumer's heat that is not given is set by its unit, where a plant's is set by the network.
        return given.heat ? !given.lift || given.outflow : !supplies() && !given.lift && given.outflow;
    }

    /** The mixing point whose water it brings to its outflow temperature. */
    public int upstream(double[] x) {
        return isTwoWay() && NoFlow.isBackward(x[flow]) ? outlet : inlet;
    }
}
