package org.mes.heat.law;

import java.util.List;
import org.mes.api.carrier.Assembly;
import org.mes.api.schema.Dimension;
import org.mes.fluid.hydraulics.NoFlow;
import org.mes.fluid.law.LawBlock;
import org.mes.fluid.law.Rows;
import org.mes.fluid.law.Term;
import org.mes.heat.circuit.Circuit;
import org.mes.heat.circuit.Exchanger;

/** Gives each exchanger its {@link HeatExchange}. */
public final class ExchangerEquations {
    private final Circuit circuit;
    private final List<Exchanger> exchangers;
    private final HottestSupply hottest;

    public ExchangerEquations(Circuit circuit, HottestSupply hottest, Assembly assembly) {
        this.circuit = circuit;
        this.hottest = hottest;
        exchangers = circuit.exchangers();
        int[] equations = new int[exchangers.size()];
        for (int i = 0; i < equations.length; i++) {
            Exchanger exchanger = exchangers.get(i);
            int pivot = !exchanger.given().heat()
                    ? exchanger.heat()
                    : exchanger.followsHeat() ? exchanger.flow() : exchanger.outflow();
            equations[i] =
                    assembly.equation(exchanger.table(), exchanger.row(), "heat balance", Dimension.POWER, pivot);
        }
        for (Rows rows : Rows.groupedBy(equations.length, i -> shape(exchangers.get(i)))) {
            assembly.block(new LawBlock(rows, equations, residual(rows)));
        }
    }

    /** A number that is equal for exchangers of one formula. */
    private static int shape(Exchanger exchanger) {
        int shape = Rows.key(0, exchanger.supplies());
        shape = Rows.key(shape, exchanger.isTwoWay());
        shape = Rows.key(shape, exchanger.isReversible());
        shape = Rows.key(shape, exchanger.followsHeat());
        shape = Rows.key(shape, hasOpenOutflow(exchanger));
        return Rows.key(shape, HottestSupply.mayStarve(exchanger));
    }

    private static boolean hasOpenOutflow(Exchanger exchanger) {
        return !exchanger.given().outflow() && !exchanger.given().difference();
    }

    /** Keeps Newton from the false root in which both the flow and the temperature difference have the wrong sign. */
    public void restrain(double[] previous, double[] next) {
        for (int i = 0; i < exchangers.size(); i++) {
            Exchanger exchanger = exchangers.get(i);
            int flow = exchanger.flow();
            if (next[flow] < previous[flow] / 10
                    && previous[flow] > 0
                    && exchanger.followsHeat()
                    && exchanger.given().heat()
                    && !exchanger.isReversible()
                    && next[exchanger.heat()] * previous[exchanger.heat()] > 0
                    && !HeatExchange.isIdle(
                            next[exchanger.heat()], circuit.liquid().heatCapacity())
                    && !hottest.starves(exchanger, next)) {
                next[flow] = previous[flow] / 10;
            }
        }
    }

    private Term residual(Rows rows) {
        Exchanger first = exchangers.get(rows.row(0));
        int[] temperature = circuit.nodes().temperature;
        Term flow = rows.variable(i -> exchangers.get(i).flow());
        Term heat = rows.variable(i -> exchangers.get(i).heat());
        Term outflow = rows.variable(i -> exchangers.get(i).outflow());
        Term inlet = rows.variable(i -> temperature[exchangers.get(i).inlet()]);
        Term outlet = rows.variable(i -> temperature[exchangers.get(i).outlet()]);
        HeatExchange law = new HeatExchange(circuit.liquid().heatCapacity(), first.sign(), heat);
        Term backward = flow.plus(NoFlow.LIMIT);
        Term passing = first.isTwoWay() ? backward.ifNegative(flow.negated(), flow) : flow;
        Term arriving = first.isTwoWay() ? backward.ifNegative(outlet, inlet) : inlet;
        Term residual = hasOpenOutflow(first) && !first.followsHeat()
                ? law.balanceEvenAtRest(passing, arriving, outflow)
                : law.balance(passing, arriving, outflow);
        if (first.isReversible()) {
            Term reverseOutflow = rows.constant(i -> exchangers.get(i).reverseOutflow());
            residual = backward.ifNegative(law.balance(flow, reverseOutflow, outlet), residual);
        }
        if (first.followsHeat()) {
            residual = law.shutWhenIdle(residual, flow, inlet, outflow);
        }
        return HottestSupply.mayStarve(first)
                ? hottest.ifStarved(rows, heat, outflow, law.shut(flow), residual)
                : residual;
    }
}
