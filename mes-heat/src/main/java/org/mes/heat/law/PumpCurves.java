package org.mes.heat.law;

import java.util.List;
import java.util.stream.IntStream;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.CarrierModel;
import org.mes.api.schema.Dimension;
import org.mes.fluid.hydraulics.MachineCurve;
import org.mes.fluid.law.LawBlock;
import org.mes.fluid.law.Rows;
import org.mes.fluid.law.Term;
import org.mes.heat.circuit.Circuit;
import org.mes.heat.circuit.Link;

/** A pump with a curve has the rise that the curve gives for its flow, and none while water passes it backwards. */
public final class PumpCurves {
    private final Circuit circuit;
    private final List<Link> pumps;
    /** The mode of each pump: 1 while it lifts, and 0 while it is overpowered. */
    private final int[] lifting;

    public PumpCurves(Circuit circuit, Assembly assembly) {
        this.circuit = circuit;
        pumps = circuit.links().stream().filter(Link::hasCurve).toList();
        lifting = pumps.stream()
                .mapToInt(pump -> assembly.mode(pump.table(), pump.row(), 1))
                .toArray();
        int[] equations = pumps.stream()
                .mapToInt(pump ->
                        assembly.equation(pump.table(), pump.row(), "pump curve", Dimension.PRESSURE, pump.flow()))
                .toArray();
        double[][] curves = pumps.stream().map(PumpCurves::coefficients).toArray(double[][]::new);
        if (!pumps.isEmpty()) {
            Rows rows = Rows.all(pumps.size());
            Term rise = MachineCurve.rise(
                    rows, curves, rows.variable(i -> pumps.get(i).flow()));
            Term lift = rows.variable(i -> pumps.get(i).lift());
            assembly.block(new LawBlock(rows, equations, lift.minus(rise.times(rows.mode(lifting)))));
        }
    }

    public static double[] coefficients(Link pump) {
        return pump.curve().stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Stops the lift of the pumps that the water passes backwards, and restarts the others. */
    public void adjust(double[] x, CarrierModel.Controls controls) {
        for (int i = 0; i < lifting.length; i++) {
            Link pump = pumps.get(i);
            if (!pump.nonReturn() && Math.abs(x[pump.flow()]) > circuit.noticeableFlow()) {
                controls.fix(lifting[i], x[pump.flow()] > 0 ? 1 : 0);
            }
        }
    }

    /** The pumps that the water passes backwards. */
    public List<Link> overpowered(double[] x) {
        return IntStream.range(0, lifting.length)
                .filter(i -> x[lifting[i]] == 0)
                .mapToObj(pumps::get)
                .toList();
    }
}
