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
    /** The exchangers that share one formula. */
    private record Shape(
            int sign, boolean twoWay, boolean reversible, boolean followsHeat, boolean openOutflow, boolean mayStarve) {
        static Shape of(Exchanger exchanger) {
            return new Shape(
                    exchanger.sign(),
                    exchanger.isTwoWay(),
                    exchanger.isReversible(),
                    exchanger.followsHeat(),
                    !exchanger.given().outflow() && !exchanger.given().difference(),
                    HottestSupply.mayStarve(exchanger));
        }
    }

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
        Rows.groupedBy(equations.length, i -> Shape.of(exchangers.get(i)))
                .forEach((shape, rows) -> assembly.block(new LawBlock(rows, equations, residual(shape, rows))));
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

    private Term residual(Shape shape, Rows rows) {
        int[] temperature = circuit.nodes().temperature;
        Term flow = rows.variable(i -> exchangers.get(i).flow());
        Term heat = rows.variable(i -> exchangers.get(i).heat());
        Term outflow = rows.variable(i -> exchangers.get(i).outflow());
        Term inlet = rows.variable(i -> temperature[exchangers.get(i).inlet()]);
        Term outlet = rows.variable(i -> temperature[exchangers.get(i).outlet()]);
        HeatExchange law = new HeatExchange(circuit.liquid().heatCapacity(), shape.sign, heat);
        Term backward = flow.plus(NoFlow.LIMIT);
        Term passing = shape.twoWay ? backward.ifNegative(flow.negated(), flow) : flow;
        Term arriving = shape.twoWay ? backward.ifNegative(outlet, inlet) : inlet;
        Term residual = shape.openOutflow && !shape.followsHeat
                ? law.balanceEvenAtRest(passing, arriving, outflow)
                : law.balance(passing, arriving, outflow);
        if (shape.reversible) {
            Term reverseOutflow = rows.constant(i -> exchangers.get(i).reverseOutflow());
            residual = backward.ifNegative(law.balance(flow, reverseOutflow, outlet), residual);
        }
        if (shape.followsHeat) {
            residual = law.shutWhenIdle(residual, flow, inlet, outflow);
        }
        return shape.mayStarve ? hottest.ifStarved(rows, heat, outflow, law.shut(flow), residual) : residual;
    }
}
