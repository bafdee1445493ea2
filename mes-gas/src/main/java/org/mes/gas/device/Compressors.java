package org.mes.gas.device;

import java.util.Arrays;
import java.util.function.Consumer;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.CarrierModel;
import org.mes.api.carrier.Formula;
import org.mes.api.carrier.Start;
import org.mes.api.carrier.Table;
import org.mes.api.carrier.Values;
import org.mes.api.model.Problem;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Field;
import org.mes.fluid.hydraulics.NoFlow;
import org.mes.fluid.hydraulics.NonReturn;
import org.mes.fluid.law.LawBlock;
import org.mes.fluid.law.Rows;
import org.mes.fluid.law.Term;
import org.mes.fluid.start.FallingCurve;
import org.mes.gas.network.Flows;
import org.mes.gas.network.GasNetwork;
import org.mes.gas.network.Headers;
import org.mes.gas.network.LinkLaws;
import org.mes.gas.network.LinkState;
import org.mes.gas.schema.GasTypes;

/**
 * The outlet's pressure, taken at the height of the inlet, is ratio times inlet pressure. Every other set point is a
 * condition on a quantity that is derived here, or a curve.
 */
public final class Compressors implements LinkLaws {
    private static final double USUAL_RATIO = 1.2;

    final Flows links;
    final SetPoint[] setPoints;
    final int[] ratio;
    final CompressorGroups groups;
    final YieldingSetPoints yielding;
    /** 1 while gas passes backwards with no lift, else 0. Empty unless a compressor allows that. */
    private final int[] bypassed;

    private final GasNetwork network;
    private final Formula curveRise;
    private final Formula volumePerMass;
    private final Formula usualPowerPerFlow;
    private final LinkState all;

    public Compressors(GasNetwork network, Assembly assembly) {
        this.network = network;
        links = network.compressors;
        Table table = links.table;
        setPoints = new SetPoint[links.size];
        Arrays.setAll(setPoints, row -> SetPoint.of(table.values(row)));
        ratio = assembly.variables(table, GasTypes.RATIO);
        groups = new CompressorGroups(links, setPoints, Headers.of(network));
        bindPressure(GasTypes.INLET_PRESSURE, links.from, assembly);
        bindPressure(GasTypes.OUTLET_PRESSURE, links.to, assembly);
        yielding = new YieldingSetPoints(network, setPoints, groups, ratio, assembly);
        bypassed = new int[Rows.where(links.size, this::mayBypass).size() > 0 ? links.size : 0];
        Arrays.setAll(bypassed, row -> assembly.mode(table, row, 0));
        groups.shareFlows(assembly);
        all = LinkState.of(network, links, Rows.all(links.size));
        declareCompression(assembly);
        Term acting = actingRatio(all.rows);
        assembly.derive(
                table, GasTypes.PRESSURE_RISE, acting.minus(1).times(all.inlet).formula());
        Term squaredRise = acting.squared().minus(1).times(all.inlet.squared());
        assembly.derive(table, GasTypes.SQUARED_PRESSURE_RISE, squaredRise.formula());
        assembly.derive(table, GasTypes.SHAFT_POWER, ShaftPower.of(all, acting).formula());

        double[][] curves = new double[links.size][];
        Arrays.setAll(curves, row -> table.values(row).numbers(GasTypes.CURVE));
        curveRise = (table.any(GasTypes.CURVE) ? CompressorCurve.rise(all, curves) : Term.ZERO).formula();
        volumePerMass = (table.any(GasTypes.CURVE) ? CompressorCurve.volumePerMass(all) : Term.ZERO).formula();
        usualPowerPerFlow =
                (table.any(GasTypes.SHAFT_POWER) ? ShaftPower.perFlow(all, Term.of(USUAL_RATIO)) : Term.ZERO).formula();
        declareCurves(curves, assembly);
    }

    private void bindPressure(Field quantity, int[] nodes, Assembly assembly) {
        int[] pressure = new int[nodes.length];
        Arrays.setAll(pressure, row -> network.pressure[nodes[row]]);
        assembly.alternative(links.table, quantity, pressure, Formula.of(pressure));
    }

    /** A follower with its leader's lift has that one's equation of compression. */
    private void declareCompression(Assembly assembly) {
        Rows rows = Rows.where(links.size, row -> !(groups.follows(row) && setPoints[row].isLift()));
        int[] equations = new int[links.size];
        all.rows.forEach(row -> assembly.initial(ratio[row], USUAL_RATIO));
        rows.forEach(row -> {
            equations[row] =
                    assembly.equation(links.table, row, "compression", Dimension.PRESSURE_DIFFERENCE, ratio[row]);
            if (setPoints[row].isLift() && isOneWay(row)) {
                assembly.limit(equations[row], NonReturn.shut(links.flow[row]));
            }
        });
        LinkState compressor = rows.size() == links.size ? all : LinkState.of(network, links, rows);
        Term law = compressor.outletAtInletHeight().minus(actingRatio(rows).times(compressor.inlet));
        assembly.block(new LawBlock(rows, equations, law));
    }

    private void declareCurves(double[][] curves, Assembly assembly) {
        Rows rows = Rows.where(links.size, row -> setPoints[row] == SetPoint.CURVE);
        if (rows.size() > 0) {
            int[] equations = new int[links.size];
            rows.forEach(row -> equations[row] =
                    assembly.equation(links.table, row, "curve", Dimension.PRESSURE_DIFFERENCE, links.flow[row]));
            LinkState compressor = LinkState.of(network, links, rows);
            Term rise = rows.variable(ratio).minus(1).times(compressor.inlet);
            assembly.block(new LawBlock(rows, equations, rise.minus(CompressorCurve.rise(compressor, curves))));
        }
    }

    private Term actingRatio(Rows rows) {
        Term set = rows.variable(ratio);
        return bypassed.length == 0 ? set : rows.mode(bypassed).ifPositive(Term.ONE, set);
    }

    private boolean mayBypass(int row) {
        return links.table.values(row).flag(GasTypes.REVERSE_BYPASS);
    }

    boolean isBypassed(int row, double[] x) {
        return bypassed.length > 0 && x[bypassed[row]] == 1;
    }

    /** Whether a compressor stands still rather than let gas flow back. */
    boolean isOneWay(int row) {
        return (setPoints[row].isLift() || setPoints[row].isPressure())
                && groups.anyHas(groups.leader(row), NonReturn.FIELD);
    }

    @Override
    public Flows links() {
        return links;
    }

    @Override
    public Tie tie(int row, Start start) {
        return start.isKnown(ratio[row]) || setPoints[row].isLift() ? Tie.BY_LIFT : Tie.NONE;
    }

    @Override
    public double across(int row, double pressure, int direction, double[] x) {
        Values given = links.table.values(row);
        return switch (setPoints[row]) {
            case CURVE -> pressure + direction * curveRise.evaluate(row, x, Formula.Gradient.NONE);
            case PRESSURE_RISE -> pressure + direction * given.number(GasTypes.PRESSURE_RISE);
            case SQUARED_PRESSURE_RISE ->
                Math.sqrt(Math.max(0, pressure * pressure + direction * given.number(GasTypes.SQUARED_PRESSURE_RISE)));
            default -> pressure * Math.pow(x[ratio[row]], direction);
        };
    }

    /** Later attempts leave the flows as they balance, which finds a machine that is drawn backwards. */
    @Override
    public void afterFlows(Start start) {
        for (int row = 0; row < links.size && start.attempt() == 0; row++) {
            if (setPoints[row] == SetPoint.CURVE) {
                startOnFallingCurve(row, start);
            } else if (setPoints[row] == SetPoint.SHAFT_POWER) {
                startForwards(row, start);
            }
        }
    }

    /** Moves a machine that stands, or is before the hump of its curve, to the falling part, where it runs stably. */
    private void startOnFallingCurve(int row, Start start) {
        double[] x = start.values();
        double perMass = volumePerMass.evaluate(row, x, Formula.Gradient.NONE);
        double volume = x[links.flow[row]] * perMass;
        FallingCurve curve = new FallingCurve(links.table.values(row).numbers(GasTypes.CURVE), volume);
        if (volume <= curve.peakFlow()) {
            start.set(links.flow[row], curve.usualFlow() / perMass);
        }
    }

    /** Shaft power is flow times head, so it has a false root with both below zero, to which a reverse flow leads. */
    private void startForwards(int row, Start start) {
        double[] x = start.values();
        double power = links.table.values(row).number(GasTypes.SHAFT_POWER);
        if (power > 0 && NoFlow.isBackward(x[links.flow[row]])) {
            start.set(links.flow[row], power / usualPowerPerFlow.evaluate(row, x, Formula.Gradient.NONE));
        }
    }

    @Override
    public void afterPressures(Start start, int[] origin) {
        double[] x = start.values();
        for (int row = 0; row < links.size; row++) {
            start.set(ratio[row], x[network.pressure[links.to[row]]] / x[network.pressure[links.from[row]]]);
        }
    }

    /** Keeps the ratios positive, without which shaft power has no value. */
    @Override
    public void restrain(double[] previous, double[] next) {
        for (int variable : ratio) {
            next[variable] = Math.max(next[variable], 0.1 * previous[variable]);
        }
    }

    /** The lift jumps up with the flow, so a reverse bypass is no limit: either direction can be a solution. */
    @Override
    public void adjust(double[] x, CarrierModel.Controls controls) {
        for (int row = 0; row < bypassed.length; row++) {
            if (mayBypass(row) && !NoFlow.isStanding(x[links.flow[row]])) {
                controls.fix(bypassed[row], x[links.flow[row]] < 0 ? 1 : 0);
            }
        }
    }

    @Override
    public void check(double[] x, Consumer<Problem> problems) {
        new CompressorChecks(network, this).check(x, problems);
    }

    @Override
    public void explainFailure(Consumer<Problem> problems) {
        new CompressorChecks(network, this).explainFailure(problems);
    }

    @Override
    public void physicalRanges(CarrierModel.PhysicalRanges ranges) {
        new CompressorChecks(network, this).physicalRanges(ranges);
    }
}
